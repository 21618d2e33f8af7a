import { publish } from "../sub_core/index";
import { update, update_all } from "./waypoints/markers";
import {
  move_waypoint,
  register_on_load,
  registered_on_loads,
  remove_waypoint,
  set_waypoint,
  waypoint_pairs,
} from "./waypoints/store";

export const sub_nav = publish("sub_nav", {
  set_waypoint,
  remove_waypoint,
  move_waypoint,
  waypoint_pairs,
  registered_on_loads,
  register_on_load,
  update,
  update_all,
});
