import { Call } from "../../runtime/checks";

const callByDefinition = new LuaTable<object, Call | undefined>();
let closed = false;

/** Starts checking a call that adds to world generation. */
export function worldCall(api: string, subject?: unknown): Call {
  const call = new Call(`sub_core.${api}`, subject);
  if (closed) call.fail("it must be called while mods load, before world generation starts");
  return call;
}

export function rememberCall(definition: object, call: Call): void {
  callByDefinition.set(definition, call);
}

/** The call that registered a definition, for faults that show only when all mods have loaded. */
export function callOf(definition: object): Call {
  return callByDefinition.get(definition) ?? new Call("A definition written straight into a sub_core table");
}

export function closeRegistration(): void {
  closed = true;
}

export function isRegistrationClosed(): boolean {
  return closed;
}
