import { Call, every, guarded, must, optional } from "../../sub_core/index";
import { registered_blueprints } from "../../sub_crafts/index";
import { storage } from "../storage";
import { settledAmong } from "./order";
import { closeSignal, registered_signals, send_signal, wasSent } from "./signals";

// Objectives belong to the whole crew. All are watched all the time, so the order of doing them is free.

export interface ObjectiveDefinition {
  /** One short line, for the HUD. */
  title: string;
  /** For the journal. */
  text: string;
  /** Asked each second until it is true. Without it, only `complete_objective` ends the objective. */
  done?: (this: void) => boolean;
  /** A second line for the HUD. */
  progress?: (this: void, player: PlayerRef) => string | undefined;
  /** The objective that it follows. It goes last if this is left out. */
  after?: string;
  /** A later objective that makes this one needless. */
  passed_by?: string;
  /** Sent when it becomes the current objective. Their waypoints go when it is over. */
  signals?: readonly string[];
  /** The blueprint that it is about, which no data box then gives away. */
  blueprint?: string;
}

export interface Objective extends ObjectiveDefinition {
  readonly name: string;
}

export const registered_objectives: Registry<Objective> = {};
/** In the order of the story. */
export const objectives: Objective[] = [];

const listeners: ((this: void, name: string) => void)[] = [];
const checks: (() => void)[] = [];
let settled = new Set<string>();

function checkNames(call: Call, objective: Objective): void {
  const { passed_by, signals = [], blueprint } = objective;
  const later = objectives.slice(objectives.indexOf(objective) + 1);
  if (passed_by !== undefined && !later.some(({ name }) => name === passed_by))
    call.fail(`field "passed_by" names "${passed_by}", which is not a later objective`);
  const unknown = signals.find((signal) => registered_signals[signal] === undefined);
  if (unknown !== undefined)
    call.fail(`field "signals" names "${unknown}", which is not a registered signal`);
  if (blueprint !== undefined && registered_blueprints[blueprint] === undefined)
    call.fail(`field "blueprint" names "${blueprint}", which is not a registered blueprint`);
}

export function register_objective(givenName: string, definition: ObjectiveDefinition): void {
  const call = new Call("sub_story.register_objective", givenName);
  const name = call.expectNewName(givenName, registered_objectives);
  call.expectFields(definition, {
    title: must.name,
    text: must.text,
    done: optional(must.callback),
    progress: optional(must.callback),
    after: optional(must.name),
    passed_by: optional(must.name),
    signals: optional(must.listOf(must.name)),
    blueprint: optional(must.name),
  });
  const { after } = definition;
  const before = after === undefined ? objectives.length - 1 : objectives.findIndex((o) => o.name === after);
  if (after !== undefined && before < 0)
    call.fail(`field "after" names "${after}", which is not a registered objective`);
  const objective = { ...definition, name };
  registered_objectives[name] = objective;
  objectives.splice(before + 1, 0, objective);
  checks.push(() => checkNames(call, objective));
}

function isRecorded(name: string): boolean {
  return storage.contains(`objective ${name}`);
}

function expectObjective(api: string, name: string): void {
  if (registered_objectives[name] === undefined) new Call(api, name).fail("no objective has that name");
}

/** True too of one that was passed by. */
export function is_done(name: string): boolean {
  expectObjective("sub_story.is_done", name);
  return settled.has(name);
}

/** Nothing once the story is over. */
export function currentObjective(): Objective | undefined {
  return objectives.find(({ name }) => !settled.has(name));
}

export function register_on_objective_done(callback: (this: void, name: string) => void): void {
  new Call("sub_story.register_on_objective_done").expect("the argument", callback, must.callback);
  listeners.push(callback);
}

export function complete_objective(name: string): void {
  expectObjective("sub_story.complete_objective", name);
  if (isRecorded(name)) return;
  storage.set_int(`objective ${name}`, 1);
  const before = settled;
  settled = settledAmong(objectives, isRecorded);
  for (const fresh of [...settled].filter((other) => !before.has(other)).reverse())
    for (const listener of listeners) guarded(`A callback on the objective ${fresh}`, () => listener(fresh));
}

function updateSignals(): void {
  const wanted = objectives.flatMap(({ name, signals = [] }) => (settled.has(name) ? [] : signals));
  for (const { signals = [] } of objectives)
    for (const signal of signals) if (!wanted.includes(signal)) closeSignal(signal);
  for (const signal of currentObjective()?.signals ?? []) if (!wasSent(signal)) send_signal(signal);
}

core.register_on_mods_loaded(() => {
  checks.forEach((check) => check());
  settled = settledAmong(objectives, isRecorded);
});

every(1, () => {
  if (core.get_connected_players().length === 0) return;
  for (const { name, done } of objectives) {
    if (done === undefined || settled.has(name)) continue;
    // A Lua mod may answer with any true value.
    const answer: unknown = guarded(`The objective ${name}`, done);
    if (answer !== undefined && answer !== false) complete_objective(name);
  }
  updateSignals();
});
