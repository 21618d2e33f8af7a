import { framesOf, type Frame } from "../places/frame";
import { storage } from "../storage";

// What the crew has done at the gates. The flight key is theirs as knowledge, so it cannot be lost.

export function gates(): Frame[] {
  return framesOf("sub_story:ruins");
}

function keyOf(gate: Frame): string {
  return `gate ${gates().indexOf(gate) + 1}`;
}

export function isAwake(gate: Frame): boolean {
  return storage.contains(keyOf(gate));
}

export function wake(gate: Frame): void {
  storage.set_int(keyOf(gate), 1);
}

export function sleepingGates(): Frame[] {
  return gates().filter((gate) => !isAwake(gate));
}

export function isSignedOut(): boolean {
  return storage.contains("signed out");
}

export function signOut(): void {
  storage.set_int("signed out", 1);
}

/** On the dais, before the ring. */
export function lecternOf(gate: Frame): Vector {
  return gate.at(0, 4.5, -7);
}

export function ringOf(gate: Frame): Vector {
  return gate.at(0, 16, 0);
}
