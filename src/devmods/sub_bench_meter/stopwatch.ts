type Callback = (this: void, ...args: unknown[]) => LuaMultiReturn<unknown[]>;

/** Microseconds since it was last cleared, by what they were spent on. */
export const spent: Record<string, number> = {};

declare const thread_clock: { read?: (this: void) => number };

/** In microseconds: of the server's thread where the system tells that, and else of all its threads. */
export function processorTime(): number {
  return thread_clock.read?.() ?? os.clock() * 1e6;
}

let running: string | undefined;
let wallStart = 0;
let processorStart = 0;

/**
 * The wall clock also counts other programs' turns, and the processor's clock the cost of reading it,
 * so the lesser of the two is the nearer.
 */
function stop(...results: unknown[]): LuaMultiReturn<unknown[]> {
  const wall = core.get_us_time() - wallStart;
  spent[running!] = (spent[running!] ?? 0) + Math.min(wall, processorTime() - processorStart);
  running = undefined;
  return $multi(...results);
}

/** Has a member of `holder` timed, if it is a function. `label` is given its first argument. Whatever it calls in turn counts as its own. */
export function time(holder: object, member: string, label: (first: unknown) => string): void {
  const members = holder as Record<string, unknown>;
  const callback = members[member] as Callback;
  if (typeof callback !== "function") return;
  const timed: Callback = (...args) => {
    if (running !== undefined) return callback(...args);
    running = label(args[0]);
    processorStart = processorTime();
    wallStart = core.get_us_time();
    return stop(...callback(...args));
  };
  members[member] = timed;
}
