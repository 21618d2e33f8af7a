import { animate, make_sound, statfunc, stepfunc } from "../../mobkit/index";
import { become_corpse, Call, guardedFor, registered_subtitles } from "../../sub_core/index";
import { register_scannable } from "../../sub_crafts/index";
import { between } from "../chance";
import { actfunc, checkAttacks, deathfunc, punchfunc } from "../combat/wounds";
import { isReady } from "../instincts/urges";
import { isHeld } from "../motion/swimming";
import { check_in_water } from "../motion/water";
import { register_spawn } from "../spawning/registry";
import { S } from "../text";
import { catchHint, tryCatch } from "./catching";
import {
  type Creature,
  CREATURE_RULES,
  type CreatureDefinition,
  SIZE_RULES,
  VOICE_RULES,
} from "./definition";
import { clipsOf, propertiesOf, soundsOf } from "./looks";

export const registered_creatures: Registry<CreatureDefinition> = {};

const DECIDE_SECONDS = 0.4;
const CALL_SECONDS = 30;
/** A voice that carries further than this is raised as soon as its owner appears, to be heard before it is seen. */
const FAR_CARRYING = 80;

let born = 0;
const itemChecks: (() => void)[] = [];

core.register_on_mods_loaded(() => itemChecks.forEach((check) => check()));

function followInstincts(self: Creature): void {
  for (const instinct of self.species.instincts) instinct(self);
}

function think(self: Creature): void {
  const { species } = self;
  if (self._falling && !check_in_water(self)) return;
  if (self.time_total < self.decide_at || isHeld(self)) return;
  self.decide_at = self.time_total + Math.max(DECIDE_SECONDS, 2 * self._think_every) * between(0.7, 1.3);
  guardedFor("An instinct", self, followInstincts);
  self.attacker = undefined;
  if (species.voice !== undefined && isReady(self, "call")) {
    self.sated.call = self.time_total + (species.voice.every ?? CALL_SECONDS) * between(0.6, 1.4);
    make_sound(self, "call");
  }
}

function check(givenName: string, definition: CreatureDefinition): string {
  const call = new Call("sub_mobs.register_creature", givenName);
  const name = call.expectNewName(givenName, core.registered_entities);
  call.expectFields(definition, CREATURE_RULES).expectFields(definition.size, SIZE_RULES, "size.");
  if (definition.voice !== undefined) call.expectFields(definition.voice, VOICE_RULES, "voice.");
  checkAttacks(call, definition);
  const { item } = definition;
  itemChecks.push(() => {
    if (item !== undefined && !ItemStack(item).is_known())
      call.fail(`field "item" names "${item}", which is not a registered item`);
  });
  return name;
}

export function register_creature(givenName: string, definition: CreatureDefinition): void {
  const name = check(givenName, definition);
  const species = { sprint: 2 * definition.speed, ...table.copy(definition) };
  const { title, size, item, voice, scan } = species;
  const bleed = punchfunc(Math.min(size.y / 2, 1.5), 1.5);
  registered_creatures[name] = species;
  if (voice?.warn !== undefined) registered_subtitles[voice.warn] ??= S("@1 threatens", title);
  core.register_entity<Creature>(givenName, {
    initial_properties: propertiesOf(name, species),
    species,
    max_hp: species.hp,
    view_range: species.view_range ?? 10,
    attack: species.attack,
    explosion: species.explosion,
    carnivore: species.carnivore,
    armor_groups: species.armor_groups,
    corpse_despawn: true,
    animation: clipsOf(species),
    sounds: soundsOf(species),
    logic: (self) => think(self as Creature),
    // Swimming sees to all that the usual physics would.
    physics: () => undefined,
    _senses_on_demand: true,
    // A single player's server steps with each frame, far more often than clients are told of moves.
    _quickest: 0.04,
    _near: 12,
    _flies: species.flies,
    _level: species.level,
    _turn: species.turn,
    _mouth: size.z * 0.42,
    _clearance: species.burrows ? 0 : size.y / 2,
    _small: item !== undefined,
    _catchable: item !== undefined,
    _hovertext: item === undefined ? title : catchHint(title),
    on_activate(staticdata, inactiveSeconds) {
      actfunc(this, staticdata, inactiveSeconds);
      this.home = this.object.get_pos()!;
      this.serial = ++born;
      this.wounds = this.decide_at = 0;
      const announces = (voice?.range ?? 0) > FAR_CARRYING;
      this.sated = { call: announces ? 0 : between(0, voice?.every ?? CALL_SECONDS) };
      animate(this, "idle");
    },
    on_step(dtime, move) {
      stepfunc(this, dtime, move);
    },
    get_staticdata() {
      return statfunc(this);
    },
    on_punch(puncher, sinceLast, capabilities, direction, damage) {
      if (item !== undefined && core.is_player(puncher)) {
        tryCatch(this, puncher, item);
        return true;
      }
      bleed(this, puncher, sinceLast, capabilities, direction, damage);
      if (damage <= 0) return false;
      this.attacker = puncher;
      this.wounds++;
      return false;
    },
    // Without one, a right click is left to the item in the hand.
    on_rightclick:
      item === undefined
        ? undefined
        : function (this: Creature, clicker: ObjectRef): void {
            tryCatch(this, clicker, item);
          },
    on_death(killer) {
      if (item === undefined) become_corpse(this);
      else deathfunc(this, killer);
    },
  });
  for (const habitat of species.habitats ?? []) register_spawn({ ...habitat, name });
  if (scan !== undefined)
    register_scannable(name, { title, text: scan, category: S("Creatures"), subcategory: species.family });
}
