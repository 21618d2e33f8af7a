import { register_craft, registerFragments } from "../../sub_crafts/index";
import { RECIPE_TYPE } from "../bay/record";
import { POWER_CELL } from "../fittings/power-cell";
import { S } from "../text";
import { register_vehicle } from "../vehicle/register";

const name = "sub_vehicles:angler";
const description = S("Angler");

register_vehicle(name, {
  description,
  mesh: "sub_vehicles_angler.glb",
  textures: ["sub_vehicles_angler_model.png"],
  hull: [-1.4, -1.5, -1.4, 1.4, 2.35, 1.4],
  // The lookout's dome is straight above the pilot, where a camera stays steady however the two turn.
  seats: [
    { x: 0, y: 0, z: 0 },
    { x: 0, y: 1.95, z: 0 },
  ],
  max_hp: 240,
  crush_depth: 400,
  storage: 24,
  endurance: 3000,
  speed: 6,
  inertia: 1.3,
  turn_rate: 1.5,
  max_pitch: 0.12,
  max_roll: 0.06,
  surface_y: -0.4,
  drill: { x: 0, y: -0.95, z: 2.9 },
  animations: { cruise: { x: 0, y: 1 }, drill: { x: 1.5, y: 2.5 } },
  engine_sound: "sub_vehicles_engine_heavy",
  waypoint_image: "waypoint_angler.png",
});

register_craft({
  type: RECIPE_TYPE,
  category: "vehicles",
  blueprint: name,
  output: [name],
  output_icon: "sub_vehicles_angler.png",
  output_tooltip: description,
  recipe: [
    "sub_crafts:titanium_ingot 3",
    POWER_CELL,
    "sub_crafts:glass 4",
    "sub_crafts:computer_chip",
    "sub_core:hull_alloy 6",
    "sub_core:magnetite 2",
  ],
});

// Most of the deep plateaus takes a Seamoth with a depth module.
registerFragments(name, description, 4, [["sub_core:deep_grassland", 0.0004]]);
