import { animate } from "../../../game/mobkit/index";
import { type Creature, registered_creatures } from "../../../game/sub_mobs/index";
import type { Scene, View } from "../scene";
import { directionOf } from "../view";
import { overBiome } from "./ocean";

const FOV = 50;
/** From the camera's line of sight, so that both the face and the flank show. */
const THREE_QUARTERS = 2.15;

function portrait(name: string, view: () => View): Scene {
  const { title, size } = registered_creatures[`sub_mobs:${name}`]!;
  return {
    name: name.split("_").join("-"),
    description: core.get_translated_string("en", title),
    view,
    fov: FOV,
    setUp: (stage) => {
      const distance = 0.3 + 1.05 * Math.max(size.x * 1.3, size.y * 1.8, size.z);
      const sight = directionOf(stage.view);
      const object = stage.spawn(
        `sub_mobs:${name}`,
        vector.add(stage.view.at, vector.multiply(sight, distance)),
      );
      const sitter = object.get_luaentity() as Creature;
      sitter._held_until = math.huge;
      // Leaning toward the camera shows the back, where a flat animal has its markings.
      const roll = size.x > 1.4 * size.y ? 0.35 : 0;
      object.set_rotation({ x: 0, y: core.dir_to_yaw(sight) + THREE_QUARTERS, z: roll });
      animate(sitter, "swim");
    },
  };
}

const SITTINGS: [view: () => View, species: string[]][] = [
  [
    () => overBiome("sub_core:shallows"),
    [
      "peeper",
      "bladderfish",
      "boomerang",
      "garryfish",
      "crashfish",
      "rabbitray",
      "gasopod",
      "boomerang_shoal",
      "hoopfish_shoal",
    ],
  ],
  [() => ({ at: { x: 14, y: 9, z: -22 }, look: { x: 8, y: 7, z: 0 } }), ["skyray"]],
  [() => overBiome("sub_core:forest", 8), ["hoopfish", "hoverfish", "eyeye", "mesmer", "stalker"]],
  [() => overBiome("sub_core:grassland"), ["spadefish", "reginald", "biter", "sandshark"]],
  [
    () => raised(overBiome("sub_core:grassland"), 14),
    ["reefback", "reefback_baby", "reaper", "peeper_leviathan"],
  ],
  [() => ({ at: { x: 2600, y: -50, z: 0 }, look: { x: 2600, y: -52, z: 20 } }), ["ghost"]],
];

function raised({ at, look }: View, height: number): View {
  return { at: vector.offset(at, 0, height, 0), look: vector.offset(look, 0, height, 0) };
}

export const creatureScenes: Scene[] = SITTINGS.flatMap(([view, species]) =>
  species.map((name) => portrait(name, view)),
);
