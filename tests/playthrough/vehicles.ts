import { visit } from "./building";
import { freeHand } from "./gathering";
import { choose, noteMade, prepare, WORKSTATION } from "./making";
import { goToVehicle, see } from "./travel";
import type { Voyage } from "./voyage";

export const BAY = "sub_vehicles:constructor";

export async function buildVehicle(voyage: Voyage, name: string): Promise<void> {
  const { diver, memory } = voyage;
  await prepare(voyage, name);
  await diver.rightClick(await visit(voyage, BAY));
  await diver.untilForm(WORKSTATION);
  await choose(voyage, name);
  await see(voyage, name);
  noteMade(voyage, name);
  memory.vehicle = name;
}

/** Opens a vehicle's console, and moves something to or from its first module slot. */
async function atConsole(
  voyage: Voyage,
  vehicle: string,
  move: (slot: { detached: string; slot: number }) => Promise<void>,
): Promise<void> {
  const { diver } = voyage;
  await freeHand(diver);
  await diver.punch(await goToVehicle(voyage, vehicle));
  const { formspec } = await diver.untilForm("sub_vehicles:console");
  await move({ detached: /list\[detached:([^;]+);/.exec(formspec)![1]!, slot: 0 });
  await diver.closeForm();
}

export function fitModule(voyage: Voyage, module: string): Promise<void> {
  return atConsole(voyage, voyage.memory.vehicle!, (slot) => voyage.diver.moveItem(module, slot));
}

export function takeModule(voyage: Voyage, vehicle: string): Promise<void> {
  return atConsole(voyage, vehicle, (slot) => voyage.diver.moveItem(slot, { list: "main" }));
}
