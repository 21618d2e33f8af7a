import { putInHand } from "../../../game/sub_core/index";
import type { Scene } from "../scene";
import { overBiome } from "./ocean";

export const STAND_IN = "sub_tour:stand_in";
export const SWIMMING = { x: 6.5, y: 7.7 };
const CREW = [
  { name: "Ada", item: "sub_crafts:scanner", pose: { x: 4, y: 6 }, side: -1.6, turn: 2.4 },
  { name: "Imre", item: "sub_crafts:knife", pose: { x: 4, y: 6 }, side: 0.2, turn: 1.6 },
  { name: "Noor", item: "sub_crafts:flashlight", pose: SWIMMING, side: 2, turn: 1.9 },
];

let held: (ObjectRef | undefined)[] = [];

// The camera is the only player, so these wear the diver's model for it.
core.register_entity(STAND_IN, {
  initial_properties: { visual: "mesh", mesh: "sub_core_diver.glb", textures: ["sub_core_diver.png"] },
});

export const crewScenes: Scene[] = [
  {
    name: "crew",
    description: "Three divers with their tools",
    view: () => overBiome("sub_core:shallows"),
    setUp: (stage) => {
      const yaw = core.dir_to_yaw(vector.direction(stage.view.at, stage.view.look));
      held = CREW.map(({ name, item, pose, side, turn }) => {
        const offset = vector.rotate(vector.new(side, -1.4, 3.4), vector.new(0, yaw, 0));
        const diver = stage.spawn(STAND_IN, vector.add(stage.view.at, offset));
        diver.set_yaw(yaw + turn);
        diver.set_animation(pose, 1);
        diver.set_properties({ nametag: name });
        return putInHand(diver, item);
      });
    },
    cleanUp: () => held.forEach((object) => object?.remove()),
  },
  {
    name: "death",
    description: "The screen that a drowned diver sees",
    view: () => overBiome("sub_core:shallows"),
    setUp: ({ player }) => core.show_death_screen(player, { type: "drown", from: "mod" }),
  },
];
