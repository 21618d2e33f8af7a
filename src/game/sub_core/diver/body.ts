import { touch_interaction } from "../items/register";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { boostOf } from "./boosts";
import { EYE_HEIGHT, isWaterAt } from "./place";
import { seatOf } from "./seat";

export const FULL_HEALTH = 20;

/** Ranges of the model's one animation, in seconds. */
const POSES = {
  stand: { x: 0, y: 2 },
  walk: { x: 2.5, y: 3.5 },
  tread: { x: 4, y: 6 },
  swim: { x: 6.5, y: 7.7 },
  sit: { x: 8, y: 11 },
};

/** As a share of the engine's walking speed. */
const SWIM_SPEED = 1.1;

const poseOf = perPlayer((): { current?: Position2D; speed?: number } => ({}));

// The empty hand is drawn as this node, which is the only way to give it a model.
core.register_node("sub_core:hand", {
  drawtype: "mesh",
  mesh: "sub_core_hand.glb",
  tiles: ["sub_core_hand.png"],
  paramtype: "light",
  node_placement_prediction: "",
  range: 5,
  touch_interaction,
  groups: { not_in_creative_inventory: 1 },
  tool_capabilities: { full_punch_interval: 0.8, damage_groups: { normal: 1, fleshy: 1 } },
});

core.register_on_joinplayer((player) => {
  player.set_properties({
    hp_max: FULL_HEALTH,
    visual: "mesh",
    mesh: "sub_core_diver.glb",
    textures: ["sub_core_diver.png"],
    visual_size: { x: 1, y: 1, z: 1 },
    eye_height: EYE_HEIGHT,
    // The sea floor is all steps, and a swimmer should glide over them.
    stepheight: 1.1,
    zoom_fov: 0,
  });
  player.set_armor_groups({ ...player.get_armor_groups(), normal: 100, gas: 100, fire: 100 });
  // A diver is neutrally buoyant.
  player.set_physics_override({ liquid_sink: 0 });
  const inventory = player.get_inventory();
  inventory.set_size("hand", 1);
  inventory.set_stack("hand", 1, "sub_core:hand");
  player.hud_set_flags({ healthbar: false, breathbar: false, minimap: false, minimap_radar: false });
  player.hud_set_hotbar_itemcount(6);
  player.hud_set_hotbar_image("sub_core_hotbar.png");
  player.hud_set_hotbar_selected_image("sub_core_hotbar_selected.png");
});

// A client could otherwise take the hand out as an item, or put a tool in its place.
core.register_allow_player_inventory_action((...[, action, , info]) => {
  const lists = action === "move" ? [info.from_list, info.to_list] : [info.listname];
  return lists.includes("hand") ? 0 : undefined;
});

everyPlayer(0.25, (player) => {
  const { up, down, left, right } = player.get_player_control();
  const moving = up || down || left || right;
  const swimming = isWaterAt(vector.offset(player.get_pos(), 0, 0.5, 0));
  const unseated = swimming ? (moving ? POSES.swim : POSES.tread) : moving ? POSES.walk : POSES.stand;
  const pose = seatOf(player) === undefined ? unseated : POSES.sit;
  const state = poseOf(player);
  if (state.current !== pose) player.set_animation(pose, 1, 0.2);
  state.current = pose;
  const speed = swimming ? SWIM_SPEED * (1 + boostOf(player, "swim_speed")) : 1;
  if (state.speed !== speed) player.set_physics_override({ speed_walk: speed });
  state.speed = speed;
});
