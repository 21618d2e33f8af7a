import { animate } from "./expression";
import type { Mob, Task } from "./types";

export function queue_high<Self extends Mob>(self: Self, task: Task<Self>, priority: number): void {
  const goals = self.hqueue;
  let place = 0;
  while (place < goals.length && goals[place]!.prty >= priority) place++;
  table.insert(goals, place + 1, { func: task as Task, prty: priority });
  if (place === 0) clear_queue_low(self);
}

export function clear_queue_high(self: Mob): void {
  self.hqueue = [];
}

export function is_queue_empty_high(self: Mob): boolean {
  return self.hqueue.length === 0;
}

export function get_queue_priority(self: Mob): number {
  return self.hqueue[0]?.prty ?? 0;
}

export function queue_low(self: Mob, task: Task): void {
  self.lqueue.push(task);
}

export function clear_queue_low(self: Mob): void {
  self.lqueue = [];
}

export function is_queue_empty_low(self: Mob): boolean {
  return self.lqueue.length === 0;
}

export function lq_idle(self: Mob, seconds: number, animation: string = "stand"): void {
  let left = seconds;
  queue_low(self, () => {
    animate(self, animation);
    left -= self.dtime;
    return left <= 0;
  });
}

/** A task may change the queues while it runs, so it is looked up again before it is taken out. */
function drop<T>(queue: T[], entry: T): void {
  const place = queue.indexOf(entry);
  if (place >= 0) table.remove(queue, place + 1);
}

export function runQueues(self: Mob): void {
  const goal = self.hqueue[0];
  if (goal?.func(self)) drop(self.hqueue, goal);
  const action = self.lqueue[0];
  if (action !== undefined && self.object.is_valid() && action(self)) drop(self.lqueue, action);
}
