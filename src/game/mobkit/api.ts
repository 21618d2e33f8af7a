import { publish } from "../sub_core/index";
import { animate, make_sound } from "./expression";
import { heal, hurt } from "./health";
import { actfunc, stepfunc, timer } from "./life";
import { forget, recall, remember, statfunc } from "./memory";
import { physics, world } from "./physics";
import * as places from "./places";
import * as queues from "./queues";
import { get_closest_entity, get_nearby_entity, get_nearby_player } from "./senses";
import { get_spawn_pos_abr } from "./spawning";
import { exists, get_stand_pos, is_alive } from "./things";

export const mobkit = publish(
  "mobkit",
  Object.assign(world, places, {
    actfunc,
    stepfunc,
    statfunc,
    physics,
    timer,
    queue_high: queues.queue_high,
    clear_queue_high: queues.clear_queue_high,
    is_queue_empty_high: queues.is_queue_empty_high,
    get_queue_priority: queues.get_queue_priority,
    queue_low: queues.queue_low,
    clear_queue_low: queues.clear_queue_low,
    is_queue_empty_low: queues.is_queue_empty_low,
    lq_idle: queues.lq_idle,
    remember,
    recall,
    forget,
    exists,
    is_alive,
    hurt,
    heal,
    get_nearby_player,
    get_nearby_entity,
    get_closest_entity,
    animate,
    make_sound,
    get_stand_pos,
    get_spawn_pos_abr,
  }),
);
