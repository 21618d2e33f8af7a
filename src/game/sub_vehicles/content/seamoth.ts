import { register_craft, registerFragments } from "../../sub_crafts/index";
import { RECIPE_TYPE } from "../bay/record";
import { POWER_CELL } from "../fittings/power-cell";
import { S } from "../text";
import { register_vehicle } from "../vehicle/register";

const name = "sub_vehicles:seamoth";
const description = S("Seamoth");

register_vehicle(name, {
  description,
  mesh: "sub_vehicles_seamoth.glb",
  textures: ["sub_vehicles_seamoth_model.png"],
  hull: [-0.95, -1.15, -0.95, 0.95, 0.7, 0.95],
  max_hp: 60,
  crush_depth: 200,
  storage: 12,
  speed: 12,
  inertia: 0.75,
  turn_rate: 3.2,
  max_pitch: 1.15,
  max_roll: 0.42,
  // With the sill above the waves, which would otherwise show inside the cockpit.
  surface_y: 1.2,
  animations: { cruise: { x: 0, y: 1 } },
  waypoint_image: "waypoint_seamoth.png",
});

register_craft({
  type: RECIPE_TYPE,
  category: "vehicles",
  blueprint: name,
  output: [name],
  output_icon: "sub_vehicles_seamoth.png",
  output_tooltip: description,
  recipe: [
    "sub_crafts:titanium_ingot",
    POWER_CELL,
    "sub_crafts:glass 2",
    "sub_crafts:lubricant",
    "sub_core:lead",
  ],
});

registerFragments(name, description, 3, [
  ["sub_core:forest", 0.00012],
  ["sub_core:grassland", 0.0003],
]);
