import type { Mob } from "./types";

/** Makes `hp` and the engine's health agree. Whichever changed since they last did wins. */
export function settleHealth(self: Mob): void {
  if (self._linked_hp === undefined || !self.object.is_valid()) return;
  const changed = self.hp !== self._linked_hp;
  if (!changed) {
    const engine = self.object.get_hp();
    if (engine !== Math.ceil(self.hp)) self.hp = engine;
  }
  self._linked_hp = self.hp;
  if (changed) self.object.set_hp(Math.max(0, Math.ceil(self.hp)));
}

/** From now on punches lower `hp`, and `on_death` runs when it reaches 0. */
export function linkHealth(self: Mob): void {
  self.object.set_properties({ hp_max: Math.ceil(self.max_hp) });
  self._linked_hp = self.object.get_hp();
  settleHealth(self);
}

export function hurt(self: Mob, amount: number): void {
  settleHealth(self);
  self.hp = Math.min(self.max_hp, Math.max(0, self.hp - amount));
  settleHealth(self);
}

export function heal(self: Mob, amount: number): void {
  hurt(self, -amount);
}
