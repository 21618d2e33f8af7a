import { perPlayer, playAt, refuse } from "../sub_core/index";
import { S } from "./text";

// A hatch never stands open, so that no water gets in. A moving door is shown over it, and the player is put through.

const IRIS = "sub_bases:iris";
const CYCLE_SECONDS = 1.4;
const OPEN_AFTER = 0.45;

/** A side of a hatch. */
export interface Door {
  readonly pos: Position;
  readonly facing: Position;
  /** 1 is as large as a base's. */
  readonly size: number;
}

const passageOf = perPlayer(() => ({ underWay: false }));

core.register_entity(IRIS, {
  initial_properties: {
    visual: "mesh",
    mesh: "sub_bases_iris.glb",
    textures: ["sub_bases_iris.png"],
    pointable: false,
    static_save: false,
    shaded: false,
    glow: 10,
  },
  on_activate() {
    const { object } = this;
    object.set_armor_groups({ immortal: 1 });
    object.set_animation({ x: 0, y: CYCLE_SECONDS }, 1, 0, false);
    // Clients get it in the next step, however long that is in coming.
    core.after(0, () => core.after(CYCLE_SECONDS, () => object.remove()));
  },
});

function swing({ pos, facing, size }: Door): void {
  for (const object of core.get_objects_inside_radius(pos, 0.1))
    if (object.get_luaentity()?.name === IRIS) object.remove();
  const object = core.add_entity(pos, IRIS);
  object?.set_rotation(vector.dir_to_rotation(facing));
  object?.set_properties({ visual_size: { x: size, y: size, z: size } });
}

export function isOpen(pos: Position): boolean {
  const { name } = core.get_node(pos);
  return name !== "ignore" && core.registered_nodes[name]?.walkable === false;
}

/** `exit` is the place for the player's feet on the far side, if there is room. */
export function passThrough(player: PlayerRef, doors: readonly Door[], exit: Position | undefined): void {
  const passage = passageOf(player);
  const isFree = (): boolean =>
    player.is_valid() && player.get_hp() > 0 && player.get_attach()[0] === undefined;
  if (passage.underWay || !isFree()) return;
  if (exit === undefined) return refuse(player, S("The hatch is blocked."));
  const start = player.get_pos();
  for (const door of doors) swing(door);
  playAt("sub_bases_hatch", doors[0]!.pos);
  passage.underWay = true;
  core.after(OPEN_AFTER, () => {
    passage.underWay = false;
    if (isFree() && vector.distance(start, player.get_pos()) < 4) player.set_pos(exit);
  });
}
