import { Call, every, guarded, INK, must, optional, readTable, writeTable } from "../../sub_core/index";
import { move_waypoint, remove_waypoint, set_waypoint } from "../../sub_nav/index";
import { storage } from "../storage";

export interface SignalDefinition {
  /** Also the name of its waypoint. */
  title: string;
  /** A few sentences, as they show on the HUD. */
  text: string;
  /** Asked each second, and the waypoint follows. There is none while it returns nothing. */
  place?: (this: void) => Position | undefined;
  /** Takes the waypoint away for good. */
  done?: (this: void) => boolean;
  /** Arrives even while the crew has no working radio. */
  direct?: boolean;
}

interface Sent {
  readonly name: string;
  state: "waiting" | "open" | "closed";
  waypoint?: number;
}

const SENT = must.have({
  name: must.name,
  state: must.oneOf(["waiting", "open", "closed"]),
  waypoint: optional(must.number),
});

const KEY = "signals";
const RADIO_KEY = "radio works";

export const registered_signals: Registry<SignalDefinition> = {};

/** Oldest first. */
const sent = readTable<Sent[]>(storage, KEY, "The list of radio signals", must.listOf(SENT)) ?? [];
const listeners: ((signal: SignalDefinition) => void)[] = [];

export function register_signal(givenName: string, definition: SignalDefinition): void {
  const call = new Call("sub_story.register_signal", givenName);
  const name = call.expectNewName(givenName, registered_signals);
  call.expectFields(definition, {
    title: must.name,
    text: must.text,
    place: optional(must.callback),
    done: optional(must.callback),
    direct: optional(must.flag),
  });
  registered_signals[name] = { ...definition };
}

export function radioWorks(): boolean {
  return storage.contains(RADIO_KEY);
}

export function switchRadioOn(): void {
  storage.set_int(RADIO_KEY, 1);
}

export function onSignal(listener: (signal: SignalDefinition) => void): void {
  listeners.push(listener);
}

function recordOf(name: string): Sent | undefined {
  return sent.find((signal) => signal.name === name);
}

export function wasSent(name: string): boolean {
  return recordOf(name) !== undefined;
}

/** Newest first. */
export function heardSignals(): SignalDefinition[] {
  return sent
    .filter(({ name, state }) => state !== "waiting" && registered_signals[name] !== undefined)
    .map(({ name }) => registered_signals[name]!)
    .reverse();
}

function save(): void {
  writeTable(storage, KEY, sent);
}

function mark(record: Sent, title: string, pos: Position | undefined): void {
  const { waypoint } = record;
  if (waypoint === undefined ? pos === undefined : pos !== undefined && move_waypoint(waypoint, pos)) return;
  if (waypoint !== undefined) remove_waypoint(waypoint);
  record.waypoint =
    pos && set_waypoint(pos, { name: title, image: "waypoint_signal.png", color: INK.amber, dist: 3 });
  save();
}

export function closeSignal(name: string): void {
  const record = recordOf(name);
  if (record === undefined || record.state === "closed") return;
  mark(record, "", undefined);
  // One that was never heard has nothing left to say.
  if (record.state === "waiting") sent.splice(sent.indexOf(record), 1);
  record.state = "closed";
  save();
}

function placeOf(name: string, { place }: SignalDefinition): Position | undefined {
  return guarded(`The place of the signal ${name}`, () => {
    const pos = place?.();
    new Call("sub_story.register_signal", name).expect("its place", pos, optional(must.position));
    return pos;
  });
}

function tend(record: Sent): void {
  const { name } = record;
  const signal = registered_signals[name];
  // Its mod is gone.
  if (signal === undefined) return mark(record, "", undefined);
  if (record.state === "waiting" && (signal.direct === true || radioWorks())) {
    record.state = "open";
    save();
    for (const listener of listeners) listener(signal);
  }
  if (record.state !== "open") return;
  const done: unknown = signal.done && guarded(`The signal ${name}`, signal.done);
  if (done !== undefined && done !== false) closeSignal(name);
  else mark(record, signal.title, placeOf(name, signal));
}

/** A signal that is over may be sent again. */
export function send_signal(name: string): void {
  if (registered_signals[name] === undefined)
    new Call("sub_story.send_signal", name).fail("no signal has that name");
  const record = recordOf(name);
  if (record === undefined) sent.push({ name, state: "waiting" });
  else if (record.state === "closed") record.state = "waiting";
  save();
}

every(1, () => {
  if (core.get_connected_players().length > 0) for (const record of [...sent]) tend(record);
});
