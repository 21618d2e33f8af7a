import { Call, guardedFor, must, optional, type Rules } from "../sub_core/index";
import { settleHealth } from "./health";
import { readSaved } from "./memory";
import { distanceToPlayers } from "./neighbours";
import { physics } from "./physics";
import { runQueues } from "./queues";
import { sense } from "./senses";
import type { Mob } from "./types";

const VIEW_RANGE = 16;
const SENSE_SECONDS = 1;
/** Within this distance of a player, or its view range, a creature thinks each step. */
const NEAR = 20;

const RULES: Rules = {
  logic: optional(must.callback),
  physics: optional(must.callback),
  max_hp: optional(must.between(1, 65535)),
  max_speed: optional(must.number),
  view_range: optional(must.between(0, 1000)),
  timeout: optional(must.number),
  buoyancy: optional(must.number),
  springiness: optional(must.number),
  armor_groups: optional(must.table),
  animation: optional(must.table),
  sounds: optional(must.table),
};

export function actfunc(self: Mob, staticdata?: string, inactiveSeconds: number = 0): void {
  const saved = readSaved(staticdata);
  self.max_hp ??= self.object.get_properties().hp_max;
  self.view_range ??= VIEW_RANGE;
  self.hp = Math.min(saved.hp ?? self.max_hp, self.max_hp);
  self.memory = saved.memory ?? {};
  self.hqueue = [];
  self.lqueue = [];
  self.nearby_objects = [];
  self.dtime = self.time_total = self._sense_at = self._think_every = self._unthought = 0;
  self._time_before = 0;
  self.isonground = self.isinliquid = false;
  if (self.armor_groups !== undefined) self.object.set_armor_groups(self.armor_groups);
  const { timeout = 0 } = self;
  if (timeout > 0 && inactiveSeconds > timeout && next(self.memory)[0] === undefined) self.object.remove();
}

/** A creature that is a speck in the haze may hold its course for a while. */
function secondsBetweenThoughts(self: Mob, distance: number): number {
  const remoteness = distance / Math.max(self._near ?? NEAR, self.view_range);
  if (remoteness < 1) return self._quickest ?? 0;
  if (remoteness < 1.75) return 0.15;
  return remoteness < 2.5 ? 0.3 : 0.6;
}

function lookAround(self: Mob): void {
  // Uneven, so that creatures born together do not all sense on one step.
  self._sense_at = self.time_total + SENSE_SECONDS * (0.6 + 0.4 * math.random());
  self._think_every = secondsBetweenThoughts(self, distanceToPlayers(self.object.get_pos()!));
  if (!self._senses_on_demand) sense(self);
}

function think(self: Mob): void {
  const { object } = self;
  settleHealth(self);
  if (object.is_valid()) (self.physics ?? physics)(self);
  if (self.time_total >= self._sense_at && object.is_valid()) lookAround(self);
  if (object.is_valid()) self.logic?.(self);
  if (object.is_valid()) runQueues(self);
}

export function stepfunc(self: Mob, dtime: number, moveresult?: MoveResult): void {
  if (self.hqueue === undefined) actfunc(self);
  self._unthought += dtime;
  if (moveresult?.collides || !self.moveresult?.collides) self.moveresult = moveresult;
  if (self._unthought < self._think_every) return;
  self.dtime = self._unthought;
  self._time_before = self.time_total;
  self.time_total += self.dtime;
  self._unthought = 0;
  // A task that throws would otherwise stay first for ever.
  if (!guardedFor("The thinking", self, think)) {
    self.hqueue = [];
    self.lqueue = [];
  }
  // A collision is kept through the steps that are skipped, and no longer.
  if (self.moveresult?.collides) self.moveresult = undefined;
}

export function timer(self: Mob, seconds: number): boolean {
  return Math.floor(self.time_total / seconds) > Math.floor(self._time_before / seconds);
}

core.register_on_mods_loaded(() => {
  for (const [name, definition] of pairs(core.registered_entities)) {
    if ((definition.on_step as unknown) === stepfunc)
      new Call("core.register_entity", name, definition.mod_origin).expectFields(definition, RULES);
  }
});
