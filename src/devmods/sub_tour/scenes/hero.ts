import { registered_creatures } from "../../../game/sub_mobs/index";
import { admire, inView } from "../admire";
import type { Scene, View } from "../scene";
import type { Stage } from "../stage";
import { directionOf } from "../view";
import { STAND_IN, SWIMMING } from "./crew";
import { REEF_GIANTS } from "./ocean";
import { stagePassersBy } from "./reef-life";

const PROP = "sub_tour:prop";

core.register_entity(PROP, { initial_properties: { visual: "mesh", static_save: false, glow: 3 } });

/** Views from the south-west that have Lifepod 5 near the top of the picture. */
function towardThePod(): View[] {
  const views: View[] = [];
  for (const degrees of [120, 127.5, 135]) {
    const outward = core.yaw_to_dir(math.rad(degrees));
    for (const distance of [24, 28, 32, 36, 40]) {
      for (const y of [-8, -10, -12, -14]) {
        const at = vector.round(vector.offset(vector.multiply(outward, distance), 0, y, 0));
        const pitch = Math.atan(-y / distance) - 0.46;
        views.push({ at, look: vector.new(outward.z * 4, y + Math.tan(pitch) * distance, -outward.x * 4) });
      }
    }
  }
  return views;
}

function stageTheDive(stage: Stage): void {
  const { view } = stage;
  // Wild shoals would swim across the picture.
  for (const object of core.get_objects_inside_radius(view.at, 24))
    if (registered_creatures[object.get_luaentity()?.name ?? ""] !== undefined) object.remove();
  const heading = core.dir_to_yaw(directionOf(view));
  const seamoth = stage.spawn(PROP, inView(view, 4.4, 1.5, 5.8));
  const { mesh, textures } = core.registered_entities["sub_vehicles:seamoth"]!.initial_properties!;
  seamoth.set_properties({ mesh, textures });
  seamoth.set_rotation({ x: -0.15, y: heading + 2.1, z: -0.15 });
  const diver = stage.spawn(STAND_IN, inView(view, -1.95, -0.1, 3.3));
  diver.set_yaw(heading - 1.25);
  diver.set_animation(SWIMMING, 1);
  stagePassersBy(stage, [
    ["peeper", 2, -0.2, 0.3, 4.4, 1.9],
    ["boomerang", 5, 2.6, 3.6, 9, -1.8],
    ["hoopfish_shoal", 2, 2, 2.5, 13, 1.5],
    ["rabbitray", 1, 3, -1.9, 5, 2.1],
    ["reefback_baby", 1, -7, 11, 21, -1.8],
  ]);
}

const overTheReef: Pick<Scene, "view" | "reframe" | "delay"> = {
  view: () => towardThePod()[0]!,
  reframe: () => admire(towardThePod(), REEF_GIANTS),
  delay: 6,
};

export const heroScenes: Scene[] = [
  { ...overTheReef, name: "hero", description: "A dive under Lifepod 5", time: 0.46, setUp: stageTheDive },
  { ...overTheReef, name: "reef-night", description: "The reef at night", time: 0 },
];
