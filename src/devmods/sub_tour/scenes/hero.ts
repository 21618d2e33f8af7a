import { putInHand } from "../../../game/sub_core/index";
import { admire, inView } from "../admire";
import type { Scene, View } from "../scene";
import type { Stage } from "../stage";
import { directionOf } from "../view";
import { STAND_IN, SWIMMING } from "./crew";
import { REEF_GIANTS, underThePod } from "./ocean";
import { stagePassersBy } from "./reef-life";

const PROP = "sub_tour:prop";

core.register_entity(PROP, { initial_properties: { visual: "mesh", static_save: false, glow: 3 } });

/** Every view that has Lifepod 5 near the top of the picture. */
function roundThePod(): View[] {
  const views: View[] = [];
  for (let turn = 0; turn < 48; turn++) {
    const outward = core.yaw_to_dir((turn * 2 * Math.PI) / 48);
    for (const distance of [22, 27, 32, 37]) {
      for (const y of [-9, -11, -13, -15]) {
        const at = vector.round(vector.offset(vector.multiply(outward, distance), 0, y, 0));
        const pitch = Math.atan(-y / distance) - 0.42;
        views.push({ at, look: vector.new(outward.z * 4, y + Math.tan(pitch) * distance, -outward.x * 4) });
      }
    }
  }
  return views;
}

let scanner: ObjectRef | undefined;

function stageTheDive(stage: Stage): void {
  const { view } = stage;
  const heading = core.dir_to_yaw(directionOf(view));
  const seamoth = stage.spawn(PROP, inView(view, 4.3, 0.9, 6.4));
  const { mesh, textures } = core.registered_entities["sub_vehicles:seamoth"]!.initial_properties!;
  seamoth.set_properties({ mesh, textures });
  seamoth.set_rotation({ x: -0.15, y: heading + 2.1, z: -0.15 });
  const diver = stage.spawn(STAND_IN, inView(view, -2.3, -1, 3.8));
  diver.set_yaw(heading - 1.25);
  diver.set_animation(SWIMMING, 1);
  scanner = putInHand(diver, "sub_crafts:scanner");
  stagePassersBy(stage, [
    ["peeper", 3, 0.3, -0.5, 4.6, 1.9],
    ["boomerang", 6, -6.5, 3.2, 8.5, -1.8],
    ["hoopfish_shoal", 2, 2, 2.5, 13, 1.5],
    ["rabbitray", 1, 3, -1.9, 5, 2.1],
    ["reefback_baby", 1, -14, 5, 22, -2],
  ]);
}

export const heroScene: Scene = {
  name: "hero",
  description: "A dive under Lifepod 5",
  time: 0.46,
  view: underThePod,
  reframe: (first) => admire([first, ...roundThePod()], REEF_GIANTS),
  setUp: stageTheDive,
  delay: 4,
  cleanUp: () => scanner?.remove(),
};
