import { playAt } from "../../sub_core/index";
import { modelLooks, Prop, registerProp } from "./prop";
import { STAGES } from "./stages";

const GROWING_SECONDS = 5;
/** From the platform's origin to the foot of each stage, and to the tip of the last. */
const HEIGHTS = [0.5, 0.5, 6, 13, 19.5];
const BODY: Box = [-1.7, 0.5, -1.7, 1.7, 6, 1.7];

interface Part extends LuaEntity {
  /** The platform, which takes its clicks. */
  platform?: LuaEntity;
}

for (const { name, model } of STAGES) {
  const solid =
    model === "rocket_engine"
      ? { pointable: true, physical: true, selectionbox: BODY, collisionbox: BODY }
      : {};
  registerProp(
    name,
    { ...modelLooks(model), ...solid, collide_with_objects: true, glow: 4 },
    {
      _hovertext: (held, player, pointed) => {
        const { platform } = ((pointed.type === "object" ? pointed.ref.get_luaentity() : undefined) ??
          {}) as Part;
        const text = platform?._hovertext;
        return typeof text === "function"
          ? text(held, player, { type: "object", ref: platform!.object })
          : text;
      },
      on_rightclick(this: Part, player: ObjectRef) {
        if (this.platform?.object.is_valid() === true)
          core.registered_entities[this.platform.name]!.on_rightclick?.call(this.platform, player);
      },
    },
  );
}

/** The stages that stand on one platform. */
export class RocketView {
  private readonly parts = STAGES.map(({ name }) => new Prop(name));
  private growing?: { index: number; seconds: number };
  private isAway = false;

  constructor(
    readonly platform: ObjectRef,
    readonly pos: Position,
  ) {}

  isGrowing(): boolean {
    return this.growing !== undefined;
  }

  /** The stage rises as a hologram, and then turns solid. */
  grow(index: number): void {
    this.growing = { index, seconds: 0 };
    playAt("sub_vehicles_build", this.pos, 50);
    core.add_particlespawner({
      amount: 260,
      time: GROWING_SECONDS,
      pos_tween: [
        vector.offset(this.pos, 0, HEIGHTS[index]!, 0),
        vector.offset(this.pos, 0, HEIGHTS[Math.max(2, index + 1)]!, 0),
      ],
      radius: vector.new(2, 0, 2),
      vel: { min: -0.6, max: 0.6 },
      exptime: 0.7,
      size: { min: 1, max: 3 },
      glow: 14,
      texture: "sub_crafts_spark.png",
    });
  }

  step(built: number, seconds: number): void {
    if (this.isAway) return;
    for (const part of this.parts.slice(0, built)) {
      part.show(this.pos, 0);
      const entity: Part | undefined = part.current()?.get_luaentity();
      if (entity !== undefined) entity.platform = this.platform.get_luaentity();
    }
    const { growing } = this;
    if (growing === undefined) return;
    growing.seconds += seconds;
    const share = Math.min(1, growing.seconds / GROWING_SECONDS);
    const object = this.parts[growing.index]!.current();
    // A model's origin is the platform's, so it is lifted as it is squashed, to grow from its own foot.
    object?.set_properties({ visual_size: vector.new(1, Math.max(0.02, share), 1) });
    object?.set_pos(vector.offset(this.pos, 0, HEIGHTS[growing.index]! * (1 - share), 0));
    object?.set_texture_mod(share < 1 ? `^[colorize:#5fe3f5:${220 - 40 * Math.floor(share * 5)}` : "");
    if (share >= 1) this.growing = undefined;
  }

  /** Returns the engine, for the flame to follow. */
  liftOff(acceleration: number): ObjectRef | undefined {
    this.isAway = true;
    const flying = this.parts.filter((_, index) => STAGES[index]!.flies);
    for (const part of flying) {
      part.current()?.set_properties({ physical: false, pointable: false, glow: 10 });
      part.current()?.set_acceleration(vector.new(0, acceleration, 0));
    }
    return flying[0]!.current();
  }

  /** After a flight, they are made again on the deck. */
  hide(): void {
    this.isAway = false;
    for (const part of this.parts) part.hide();
  }
}
