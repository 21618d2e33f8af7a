import { Call, must, notify, optional } from "../../sub_core/index";
import { registered_blueprints, unlock_blueprint } from "../../sub_crafts/index";
import { add_databank_entry, fileEntry } from "../../sub_inv/index";
import { storage } from "../storage";
import { S } from "../text";
import { LOGS, NEXT_WRECK_LOG, WRECK_LOGS } from "./logs";

// Logs belong to the whole crew, late joiners too.

export interface LogDefinition {
  title: string;
  text: string;
  /** Its shelf in the databank. */
  place?: string;
  /** Unlocked with it. */
  blueprint?: string;
  /** Another log, with which this one is recovered. */
  found_with?: string;
}

/** Our own logs are stored by their numbers alone. */
const OWN = "sub_story:log_";

export const registered_logs: Registry<LogDefinition> = {};
const names: string[] = [];
const checks: (() => void)[] = [];
const listeners: (() => void)[] = [];

export function register_log(givenName: string, definition: LogDefinition): void {
  const call = new Call("sub_story.register_log", givenName);
  const name = call.expectNewName(givenName, registered_logs);
  call.expectFields(definition, {
    title: must.name,
    text: must.text,
    place: optional(must.text),
    blueprint: optional(must.name),
    found_with: optional(must.name),
  });
  const { blueprint, found_with } = definition;
  registered_logs[name] = { ...definition };
  names.push(name);
  checks.push(() => {
    if (blueprint !== undefined && registered_blueprints[blueprint] === undefined)
      call.fail(`field "blueprint" names "${blueprint}", which is not a registered blueprint`);
    if (found_with !== undefined && registered_logs[found_with] === undefined)
      call.fail(`field "found_with" names "${found_with}", which is not a registered log`);
  });
}

function keyOf(api: string, name: string): string {
  if (registered_logs[name] === undefined) new Call(api, name).fail("no log has that name");
  return `log ${name.startsWith(OWN) ? name.slice(OWN.length) : name}`;
}

export function has_log(name: string): boolean {
  return storage.contains(keyOf("sub_story.has_log", name));
}

function file(player: PlayerRef, name: string, add: typeof fileEntry): boolean {
  const { title, text, place } = registered_logs[name]!;
  return add(player, title, text, S("Logs"), place);
}

function grantWhatComesWith(name: string): void {
  const { blueprint } = registered_logs[name]!;
  if (blueprint !== undefined) unlock_blueprint(blueprint);
  for (const other of names) if (registered_logs[other]!.found_with === name) recover_log(other);
}

/** Returns whether the crew has gained it. */
export function recover_log(name: string): boolean {
  const key = keyOf("sub_story.recover_log", name);
  if (storage.contains(key)) return false;
  storage.set_int(key, 1);
  for (const player of core.get_connected_players()) file(player, name, add_databank_entry);
  grantWhatComesWith(name);
  for (const listener of listeners) listener();
  return true;
}

export function onLog(listener: () => void): void {
  listeners.push(listener);
}

export function logTally(): [found: number, all: number] {
  return [names.filter((name) => has_log(name)).length, names.length];
}

export function hasLog(number: number): boolean {
  return has_log(OWN + number);
}

/** For one of our own. Returns whether the crew has gained a log. */
export function recoverLog(number: number): boolean {
  const found = number === NEXT_WRECK_LOG ? WRECK_LOGS.find((log) => !hasLog(log.number))?.number : number;
  return found !== undefined && registered_logs[OWN + found] !== undefined && recover_log(OWN + found);
}

for (const { number, foundWith, ...log } of LOGS)
  register_log(OWN + number, { ...log, found_with: foundWith === undefined ? undefined : OWN + foundWith });

core.register_on_mods_loaded(() => {
  checks.forEach((check) => check());
  // A log may have been read before it came with anything. Players cannot be listed before the first step.
  core.after(0, () => {
    for (const name of names) if (has_log(name)) grantWhatComesWith(name);
  });
});

core.register_on_joinplayer((player) => {
  const missed = names.filter((name) => has_log(name) && file(player, name, fileEntry));
  if (missed.length > 0)
    notify(player, S("Logs that the crew found while you were away: @1", missed.length), "good");
});
