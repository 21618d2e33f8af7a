import { actfunc as activate, linkHealth, make_sound } from "../../mobkit/index";
import { become_corpse, Call, clamp, must, optional, type Rule } from "../../sub_core/index";
import type { Swimmer } from "../types";
import { puff } from "./effects";

const ARMOUR: Groups = { normal: 100, gas: 100, fire: 100, fleshy: 100 };

/** Also ties `hp` to the engine's health, and makes the creature feel the game's kinds of damage. */
export function actfunc(self: Swimmer, staticdata?: string, inactiveSeconds?: number): void {
  activate(self, staticdata, inactiveSeconds);
  if (!self.object.is_valid()) return;
  self.object.set_armor_groups({ ...ARMOUR, ...self.armor_groups });
  linkHealth(self);
}

export type OnPunch = (
  this: void,
  self: Swimmer,
  puncher: ObjectRef | undefined,
  sinceLast: number,
  capabilities: ToolCapabilities,
  direction: Vector,
  damage: number,
) => void;

export function punchfunc(radius: number = 0.3, strength: number = 1): OnPunch {
  new Call("sub_mobs.punchfunc")
    .expect("the radius", radius, must.number)
    .expect("the strength", strength, must.number);
  return (self, _puncher, _sinceLast, _capabilities, _direction, damage) => {
    const pos = self.object.get_pos();
    if (pos === undefined || (damage ?? 0) <= 0) return;
    const [amount, size] = [Math.min(3 * damage, 60), clamp(8 * radius, 2, 12)];
    puff("sub_mobs_blood.png", pos, { amount, radius, speed: strength, size, seconds: 2 });
    make_sound(self, "hurt");
  };
}

/** Leaves a corpse, unless a carnivore has eaten it. */
export function deathfunc(self: LuaEntity, killer?: ObjectRef): void {
  if ((killer?.get_luaentity() as Swimmer | undefined)?.carnivore) self.object.remove();
  else become_corpse(self);
}

const DAMAGE: Rule = must.be(
  "a table of numbers",
  (value) =>
    must.table.accepts(value) && Object.values(value as object).every((entry) => must.number.accepts(entry)),
);

export function checkAttacks(call: Call, definition: Pick<Swimmer, "attack" | "explosion">): void {
  for (const field of ["attack", "explosion"] as const) {
    call.expectFields(
      definition[field] ?? {},
      {
        range: optional(must.positive),
        full_punch_interval: optional(must.number),
        damage_groups: optional(DAMAGE),
      },
      `${field}.`,
    );
  }
}

core.register_on_mods_loaded(() => {
  for (const [name, definition] of pairs(core.registered_entities)) {
    if ((definition.on_activate as unknown) === actfunc)
      checkAttacks(
        new Call("core.register_entity", name, definition.mod_origin),
        definition as Partial<Swimmer>,
      );
  }
});
