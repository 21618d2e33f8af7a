/** @noSelfInFile */

/** @noSelf */
interface Core {
  /** `job` runs in another Lua state, so it can use no local from outside itself. */
  handle_async<Args extends unknown[], Result>(
    job: (...args: Args) => Result,
    done: (result: Result) => void,
    ...args: Args
  ): void;
  register_async_dofile(path: string): void;
  /** Lets tables keep this metatable between Lua states. Call it in each state. */
  register_portable_metatable(name: string, metatable: object): void;

  /** Returns a copy of a value that all Lua states share. */
  ipc_get(key: string): unknown;
  ipc_set(key: string, value: unknown): void;
  /** Sets the value only if it still equals `expected`. */
  ipc_cas(key: string, expected: unknown, value: unknown): boolean;
  /** Blocks until the key has a value. */
  ipc_poll(key: string, timeout_ms: number): boolean;
}
