const reported: Registry<boolean> = {};

function report(what: string, fault: unknown): void {
  if (reported[what] === undefined) core.log("error", `${what} failed: ${tostring(fault)}`);
  reported[what] = true;
}

/** Runs another mod's callback. If it throws, the fault is logged, once, and the game goes on. */
export function guarded<Result>(what: string, callback: () => Result): Result | undefined {
  // The handler adds the traceback, and is where a compiled mod names its own source lines.
  const [succeeded, result] = xpcall(callback, core.error_handler);
  if (succeeded) return result;
  report(what, result);
  return undefined;
}

/** The same for what many entities do each step: it makes no garbage. Returns whether all went well. */
export function guardedFor<Entity extends LuaEntity>(
  what: string,
  entity: Entity,
  act: (this: void, entity: Entity) => void,
): boolean {
  const [succeeded, fault] = xpcall(act, core.error_handler, entity);
  if (!succeeded) report(`${what} of ${entity.name}`, fault);
  return succeeded;
}
