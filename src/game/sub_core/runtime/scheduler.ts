interface Task<Run> {
  readonly interval: number;
  readonly run: Run;
}

interface Clock {
  due: number;
  last: number;
}

type WorldWork = (this: void, elapsed: number) => void;
type PlayerWork = (this: void, player: PlayerRef, elapsed: number) => void;

const worldTasks: (Task<WorldWork> & Clock)[] = [];
const playerTasks: Task<PlayerWork>[] = [];
const sessions: Record<string, unknown>[] = [];
/** Asking the engine for a name is slow enough to show. */
const names = new LuaTable<PlayerRef, string | undefined>();
let now = 0;

/** Seconds that the server has run since it started. It stands still while a single player pauses. */
export function uptime(): number {
  return now;
}

/** Runs `run` about every `interval` seconds; 0 means each step. */
export function every(interval: number, run: WorldWork): void {
  worldTasks.push({ interval, run, due: interval, last: 0 });
}

/** The same for each player, starting with the step after they join, so that players fall due on different steps. */
export function everyPlayer(interval: number, run: PlayerWork): void {
  playerTasks.push({ interval, run });
}

/** State that is made on first use and forgotten when the player leaves. */
export function perPlayer<State>(make: (player: PlayerRef) => State): (player: PlayerRef) => State {
  const states: Record<string, State | undefined> = {};
  sessions.push(states);
  return (player) => {
    const name = names.get(player) ?? player.get_player_name();
    // A player who has left has no name, and must not leave state behind.
    return name === "" ? make(player) : (states[name] ??= make(player));
  };
}

const clocksOf = perPlayer((): Clock[] => playerTasks.map(() => ({ due: now, last: now })));

/** The seconds since the clock last fell due, or nothing if it is not due. */
function tick(clock: Clock, interval: number): number | undefined {
  if (now < clock.due) return undefined;
  const elapsed = now - clock.last;
  clock.last = now;
  // After a long step it does not run twice to catch up.
  clock.due = Math.max(clock.due + interval, now + interval / 2);
  return elapsed;
}

core.register_globalstep((dtime) => {
  now += dtime;
  for (const task of worldTasks) {
    const elapsed = tick(task, task.interval);
    if (elapsed !== undefined) task.run(elapsed);
  }
  for (const player of core.get_connected_players()) {
    const clocks = clocksOf(player);
    for (let i = 0; i < playerTasks.length; i++) {
      const task = playerTasks[i]!;
      const elapsed = tick((clocks[i] ??= { due: now, last: now }), task.interval);
      if (elapsed !== undefined) task.run(player, elapsed);
    }
  }
});

core.register_on_joinplayer((player) => names.set(player, player.get_player_name()));

// Registered last, so that every other mod's leave callback still finds its state.
core.register_on_mods_loaded(() =>
  core.register_on_leaveplayer((player) => {
    names.delete(player);
    for (const states of sessions) delete states[player.get_player_name()];
  }),
);

/** How many states `perPlayer` holds in all, which a benchmark watches. */
export function countPlayerStates(): number {
  return sessions.reduce((sum, states) => sum + Object.keys(states).length, 0);
}
