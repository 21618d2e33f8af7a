import {
  describe,
  give,
  isWaterAt,
  Keeper,
  type Kept,
  type KeptView,
  mayChange,
  must,
  onRightClick,
  playAt,
  pointedKept,
  refuse,
  registerItem,
  WAVES,
} from "../../sub_core/index";
import { type Craft, openWorkstation, performCraft } from "../../sub_crafts/index";
import { remove_waypoint, set_waypoint } from "../../sub_nav/index";
import { PLATFORM_ITEM } from "../content/names";
import { storage } from "../storage";
import { S } from "../text";
import { isFlying, offerLaunch } from "./launch";
import { modelLooks } from "./prop";
import { RocketView } from "./rocket-view";
import { indexOfStage, STAGE_TYPE, STAGES } from "./stages";

interface Platform {
  waypoint: number;
  /** How many stages are built. */
  built: number;
}

export interface PlatformView extends KeptView<Platform> {
  rocket: RocketView;
}

const TITLE = S("Launch platform");
const HALF = 4.5;
const DECK: Box = [-HALF, -1, -HALF, HALF, 0.5, HALF];
const HEADROOM = 24;

function newPlatform(pos: Position): Platform {
  return { built: 0, waypoint: set_waypoint(pos, { name: TITLE, image: "waypoint_rocket.png", dist: 14 }) };
}

function build({ kept, rocket }: PlatformView, player: PlayerRef, craft: Craft): string | undefined {
  const [index, { built }] = [indexOfStage(craft), kept.data];
  if (index < built) return S("That is built already.");
  if (index > built) return S("Build this first: @1", STAGES[built]!.title);
  return performCraft(player, craft, kept.pos, [], () => {
    kept.data.built++;
    platforms.save(kept);
    rocket.grow(index);
  });
}

function use(view: PlatformView, player: PlayerRef): void {
  const { kept, rocket, object } = view;
  if (rocket.isGrowing()) return refuse(player, S("The platform is busy."));
  if (kept.data.built >= STAGES.length) return offerLaunch(player, rocket);
  // The deck is wider than a form's reach.
  const standing = player.get_pos();
  openWorkstation(player, {
    type: STAGE_TYPE,
    title: TITLE,
    // It closes when a stage begins, so that all can watch.
    place: () => (object.is_valid() && !rocket.isGrowing() ? standing : undefined),
    make: (maker, craft) => build(view, maker, craft),
  });
}

function hoverText({ data }: Kept<Platform>): string {
  const next = STAGES[data.built];
  if (next === undefined)
    return isFlying() ? S("Rocket\nRight click: get in, quickly") : S("Rocket\nRight click: launch");
  return data.built === 0
    ? S("@1\nRight click: build. Left click: pack up", TITLE)
    : S("@1\nRight click: build. Next: @2", TITLE, next.title);
}

export const platforms: Keeper<Platform, PlatformView> = new Keeper<Platform, PlatformView>({
  entity: "sub_story:platform",
  storage,
  version: 1,
  fields: { waypoint: must.number, built: must.whole(0, STAGES.length) },
  adopt: (_staticdata, pos) => newPlatform(pos),
  view: {
    initial_properties: {
      ...modelLooks("platform"),
      physical: true,
      collisionbox: DECK,
      selectionbox: DECK,
      glow: 4,
    },
    _hovertext: (_held, _player, pointed) => hoverText(pointedKept<Platform>(pointed)!),
    on_activate() {
      this.rocket = new RocketView(this.object, this.kept.pos);
    },
    on_deactivate() {
      // A second view of one record is removed before it has a rocket.
      (this.rocket as RocketView | undefined)?.hide();
    },
    on_step(seconds) {
      this.rocket.step(this.kept.data.built, seconds);
    },
    on_rightclick(player) {
      if (core.is_player(player) && player.get_hp() > 0 && mayChange(player, this.kept.pos))
        use(this, player);
    },
    on_punch(player) {
      const { kept } = this;
      if (!core.is_player(player) || kept.data.built > 0 || !mayChange(player, kept.pos)) return true;
      if (!give(player, PLATFORM_ITEM)) return true;
      remove_waypoint(kept.data.waypoint);
      platforms.remove(kept);
      return true;
    },
  },
});

/** On the crew's furthest platform, or -1 if they have none. */
export function stagesBuilt(): number {
  return Math.max(-1, ...platforms.all().map(({ data }) => data.built));
}

export function setOutPlatform(pos: Position): Kept<Platform> {
  return platforms.create(pos, newPlatform(pos));
}

function isClear(middle: Vector): boolean {
  if (platforms.near(middle, 3 * HALF).length > 0) return false;
  for (let x = -5; x <= 5; x++) {
    for (let z = -5; z <= 5; z++) {
      for (let y = -1; y <= HEADROOM; y++) {
        const pos = { x: middle.x + x, y, z: middle.z + z };
        const { name } = core.get_node(pos);
        const isSolid = name !== "ignore" && core.registered_nodes[name]?.walkable !== false;
        if (isSolid || (y === 0 && !isWaterAt(pos))) return false;
      }
    }
  }
  return true;
}

registerItem(PLATFORM_ITEM, {
  description: describe(TITLE, S("Right click at the surface, facing open water: set it out.")),
  stack_max: 1,
  ...onRightClick((stack, player) => {
    const feet = player.get_pos();
    const ahead = vector.multiply(core.yaw_to_dir(player.get_look_horizontal()), HALF + 3);
    const middle = vector.round(vector.add(feet, ahead));
    middle.y = WAVES;
    if (Math.abs(feet.y) > 6) refuse(player, S("The platform is set out at the surface."));
    else if (!isClear(middle))
      refuse(player, S("The platform needs 11 m of open water ahead, under open sky."));
    else if (mayChange(player, middle)) {
      stack.take_item();
      playAt("sub_vehicles_launch", middle, 40);
      setOutPlatform(middle);
    }
    return stack;
  }),
});
