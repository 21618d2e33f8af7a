import "./api";

export { animate, make_sound } from "./expression";
export { distanceSquared } from "./grid";
export { linkHealth } from "./health";
export { actfunc, stepfunc, timer } from "./life";
export { statfunc } from "./memory";
export { distanceToPlayers, entitiesOf, type Kind, playersWithin, type Sighting } from "./neighbours";
export { dir_to_rot, get_terrain_height, rot_to_dir } from "./places";
export { clear_queue_high, get_queue_priority, queue_high } from "./queues";
export { bearingFrom, crowdedChance } from "./spawning";
export { is_alive } from "./things";
export type { Clip, Cry, Mob, Task } from "./types";
