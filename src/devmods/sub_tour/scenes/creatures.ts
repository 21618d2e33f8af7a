import { registered_creatures } from "../../../game/sub_mobs/index";
import type { Scene, View } from "../scene";
import { directionOf } from "../view";
import { overBiome } from "./ocean";
import { holdInPose } from "./reef-life";

const FOV = 50;
/** From the camera's line of sight, so that both the face and the flank show. */
const THREE_QUARTERS = 2.25;

export function portrait(name: string, view: () => View): Scene {
  const { title, size } = registered_creatures[`sub_mobs:${name}`]!;
  return {
    name: name.split("_").join("-"),
    description: core.get_translated_string("en", title),
    view,
    fov: FOV,
    setUp: (stage) => {
      // A long body is set nearer and to the right, as its head looms and its tail trails into the distance.
      const isLong = size.z > 3.6;
      const distance = 0.3 + Math.max(size.x * 1.15, size.y * 1.9, size.z * (isLong ? 0.8 : 1));
      const sight = directionOf(stage.view);
      const right = core.yaw_to_dir(core.dir_to_yaw(sight) - Math.PI / 2);
      const place = vector.add(stage.view.at, vector.multiply(sight, distance));
      const object = stage.spawn(
        `sub_mobs:${name}`,
        vector.add(place, vector.multiply(right, isLong ? 0.11 * size.z : 0)),
      );
      // A dive shows the back, where a flat animal has its markings.
      const pitch = size.x > 2 * size.y ? -0.35 : -0.05;
      object.set_rotation({ x: pitch, y: core.dir_to_yaw(sight) + THREE_QUARTERS, z: pitch });
      holdInPose(object);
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
