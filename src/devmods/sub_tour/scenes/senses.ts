import { notify, playAt, playFor } from "../../../game/sub_core/index";
import { leaveCache } from "../../../game/sub_nav/index";
import type { Scene } from "../scene";
import type { Stage } from "../stage";
import { directionOf } from "../view";
import { reef, scene } from "./survival";

const MIDNIGHT = 0;
const PLAYING = { hud: true, hand: true };
const NOTHING: PointedThing = { type: "nothing" };

/** A point that is measured from the camera, on the level. */
function before({ view }: Stage, right: number, up: number, forward: number): Vector {
  const ahead = vector.normalize({ ...directionOf(view), y: 0 });
  return vector.offset(view.at, ahead.x * forward + ahead.z * right, up, ahead.z * forward - ahead.x * right);
}

function wield({ player }: Stage, item: string): void {
  player.set_wielded_item(item);
}

function use({ player }: Stage): void {
  const tool = player.get_wielded_item();
  tool.get_definition().on_use!(tool, player, NOTHING);
}

function holding(name: string, item: string): Scene {
  return scene(`held-${name}`, `Holding ${item}`, reef, (stage) => wield(stage, item), PLAYING);
}

function warn(stage: Stage): void {
  playAt("sub_mobs_reaper_warn", before(stage, -20, 0, 3), 64);
  playFor("sub_core_warning", stage.player);
  notify(stage.player, "Blueprint found: Seaglide", "good");
  notify(stage.player, "Oxygen low. Swim for the surface.", "warning");
}

export const sensesScenes: Scene[] = [
  holding("seaglide", "sub_vehicles:seaglide"),
  holding("flare", "sub_crafts:item_flare"),
  holding("quartz", "sub_core:quartz"),
  scene(
    "hud-full",
    "A scan, notices, subtitles and a pinned recipe, all at once",
    reef,
    (stage) => {
      stage.player.get_meta().set_string("sub_crafts:pinned", "sub_crafts--double_o2_tank");
      stage.setNode(
        vector.add(stage.view.at, vector.multiply(directionOf(stage.view), 4)),
        "sub_core:brain_coral",
      );
      use(stage);
    },
    {
      ...PLAYING,
      eachStep: (stage) => {
        warn(stage);
        stage.player.get_meta().set_float("sub_crafts:scanned sub_core:brain_coral", 0.6);
      },
    },
  ),
  scene("drowning", "Sight fails as the last air goes", reef, () => undefined, {
    ...PLAYING,
    eachStep: ({ player }) => player.get_meta().set_float("breath", 1),
  }),
  scene(
    "flashlight",
    "The flashlight on the reef at night",
    () => {
      const { at, look } = reef();
      return { at, look: { ...look, y: at.y - 0.7 * vector.distance(at, look) } };
    },
    (stage) => {
      wield(stage, "sub_crafts:flashlight");
      use(stage);
    },
    { hand: true, time: MIDNIGHT, delay: 2 },
  ),
  scene(
    "lights",
    "A flare, a light stick, pathfinder arrows and a lost diver's cache, at night",
    reef,
    (stage) => {
      wield(stage, "sub_crafts:pathfinder");
      stage.setNode(before(stage, -2, -1, 3), "sub_crafts:flare");
      stage.setNode(before(stage, -1, 0, 4), "sub_crafts:light_stick");
      for (const forward of [3, 6, 9, 12])
        stage.setNode(before(stage, 1 + forward / 4, -1, forward), "sub_crafts:path_node");
      leaveCache(before(stage, 0, -1.6, 4.5), "Cache of Ren", ["sub_core:gold"]);
    },
    {
      ...PLAYING,
      time: MIDNIGHT,
      delay: 3,
      cleanUp: ({ player, view }) => {
        for (const object of core.get_objects_inside_radius(view.at, 8))
          if (object.get_luaentity()?.name === "sub_nav:cache") object.right_click(player);
      },
    },
  ),
];
