import { dockAt, openBuilderMenu, setBuilderTask } from "../../../game/sub_bases/index";
import { craftsIn } from "../../../game/sub_crafts/index";
import { removeVehicle, type Vehicle, vehicleOf } from "../../../game/sub_vehicles/index";
import type { Scene } from "../scene";
import type { Stage } from "../stage";
import { onSite, type Part, raise, raze } from "./seabase";

type Place = readonly [x: number, y: number, z: number];

/** A panel's place is the middle of its wall. */
const OUTPOST: Part[] = [
  ["room", 0, 0, 0],
  ["i_compartment", 10, 0, 0, 1],
  ["window", 10, 0, -2, 2],
  ["hatch", 0, 0, -7, 2],
  ["window", 0, 0, 7, 0],
  ["solar_panel", -2, 4, -2],
  ["solar_panel", 2, 4, -2],
];
const HOME: Part[] = [
  ...OUTPOST,
  ["t_compartment", 15, 0, 0],
  ["glass_compartment", 15, 0, -5],
  ["observatory", 15, 0, -10, 2],
  ["shaft", 20, 0, 0],
  ["shaft", 20, 6, 0],
  ["observatory", 20, 6, -5, 2],
  ["window", 18, 6, 0, 3],
  ["window", 20, 0, -2, 2],
  ["glass_compartment", -10, 0, 0, 1],
  ["moonpool", -20, 0, 0],
  ["window", -20, 0, -7, 2],
  ["reinforcement", -20, 0, 7, 0],
  ["reinforcement", 10, 0, 2, 0],
  ["reinforcement", 15, 0, 2, 0],
  ["reinforcement", 22, 0, 0, 1],
  ["fabricator", -3, 0, 6],
  ["locker", 2, 0, 6],
  ["locker", 3, 0, 6],
  ["aquarium", 6, -1, 3, 1],
  ["bed", -6, -1, 3, 3],
];
const OVERBUILT: Part[] = [
  ["room", 0, 0, 0],
  ["solar_panel", 0, 4, 0],
  ["window", 0, 0, -7, 2],
  ["window", 0, 0, 7, 0],
  ["glass_compartment", 10, 0, 0, 1],
  ["observatory", 15, 0, 0, 1],
  ["observatory", -10, 0, 0, 3],
];

let docked: Vehicle | undefined;

function scene(name: string, description: string, at: Place, look: Place, rest: Partial<Scene> = {}): Scene {
  return {
    name,
    description,
    view: () => ({ at: onSite(...at), look: onSite(...look) }),
    setUp: (stage) => raise(stage, HOME),
    delay: 3,
    cleanUp: (stage) => {
      if (docked !== undefined) removeVehicle(docked);
      docked = undefined;
      setBuilderTask(stage.player, undefined);
      raze(stage);
    },
    ...rest,
  };
}

function takeBuilder(stage: Stage): void {
  raise(stage, OUTPOST);
  for (const item of ["sub_bases:builder", "sub_core:titanium 8", "sub_crafts:glass"]) stage.give(item);
}

export const baseScenes: Scene[] = [
  scene("base", "A seabase on the reef", [-9, 8, -24], [1, 0, 0]),
  scene("base-night", "A seabase at night", [3, 3, -21], [4, 1, 0], { time: 0, fov: 80 }),
  scene("base-room", "In a multipurpose room", [-2, 0.1, -4], [1.5, 0, 6], { hud: true, fov: 80 }),
  scene("base-lookout", "Looking out from a glass corridor", [15.6, 0.1, -2.6], [11, -0.6, -11], { fov: 80 }),
  scene("base-moonpool", "A Seamoth in the moonpool", [-25, 0.1, -4.6], [-19, -0.4, 1], {
    setUp: (stage) => {
      raise(stage, HOME);
      docked = vehicleOf(stage.spawn("sub_vehicles:seamoth", onSite(-20, -2.5, 0)))!;
      docked.data.yaw = 2.9;
      dockAt(docked, onSite(-20, 0, 0));
    },
  }),
  scene("base-ghost", "The habitat builder shows where a piece will go", [19, 3.5, -6], [13.5, -0.6, -1], {
    hud: true,
    hand: true,
    setUp: (stage) => {
      takeBuilder(stage);
      setBuilderTask(
        stage.player,
        craftsIn("builder").find(({ output }) => output[0] === "sub_bases:t_compartment"),
      );
    },
  }),
  scene("base-builder", "The habitat builder's menu", [19, 3.5, -6], [13.5, -0.6, -1], {
    setUp: (stage) => {
      takeBuilder(stage);
      openBuilderMenu(stage.player);
    },
  }),
  scene("base-flood", "A weak hull leaks", [-1, 0.1, 1], [2, 0, -6], {
    hud: true,
    setUp: (stage) => raise(stage, OVERBUILT),
    delay: 19,
  }),
];
