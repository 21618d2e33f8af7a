import "./api";
import "./waypoints/page";
import "./chart/page";
import "./beacon";
import "./crew";

export { explore } from "./chart/explored";
export { leaveCache } from "./cache";
export { editableName, rename } from "./waypoints/naming";
export {
  changeWaypoint,
  move_waypoint,
  register_on_load,
  remove_waypoint,
  set_waypoint,
  waypoint_pairs,
  waypointName,
} from "./waypoints/store";
