const reported: Registry<boolean> = {};

/** Runs another mod's callback. If it throws, the fault is logged, once, and the game goes on. */
export function guarded<Result>(what: string, callback: () => Result): Result | undefined {
  // The handler adds the traceback, and is where a compiled mod names its own source lines.
  const [succeeded, result] = xpcall(callback, core.error_handler);
  if (succeeded) return result;
  if (reported[what] === undefined) core.log("error", `${what} failed: ${tostring(result)}`);
  reported[what] = true;
  return undefined;
}
