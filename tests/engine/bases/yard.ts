import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { diverAt, give, offset } from "../vehicles/garage";

export const YARD = { yard: fileURLToPath(new URL("../../fixtures/mods/yard", import.meta.url)) };
export const BUILDER = "sub_bases:builder";
export const TITANIUM = "sub_core:titanium";

const TABS = {
  hatch: "panels",
  window: "panels",
  reinforcement: "panels",
  solar_panel: "power",
  locker: "interior",
  pile: "interior",
};

/** The centre of a cell in open water, with the map round it made. Each number gives another. */
export async function openSite(server, number = 0) {
  const centre = { x: 3040, y: -10, z: 80 * number };
  await server.lua("probe.emerge((...):offset(-30, -16, -30), (...):offset(30, 9, 30))", centre);
  return (x = 0, y = 0, z = 0) => offset(centre, x, y, z);
}

export async function builderAt(server, pos, items, name?) {
  const diver = await diverAt(server, pos, name);
  await give(server, diver, BUILDER, ...items);
  await diver.wield(BUILDER);
  return diver;
}

export async function press(diver, ...buttons) {
  await diver.wield(BUILDER);
  await diver.secondaryUse();
  await diver.untilForm(BUILDER);
  for (const button of buttons) await diver.click(button);
}

export function choose(diver, name, mod = "sub_bases") {
  return press(diver, `category_${TABS[name] ?? "hull"}`, `${mod}--${name}`);
}

/** Puts the diver's eyes at one place, looking at another. */
export async function aim(diver, eyes, target) {
  await diver.moveTo(offset(eyes, 0, -1.625, 0));
  await diver.lookAt(target);
}

export async function useFrom(diver, eyes, target) {
  await aim(diver, eyes, target);
  await diver.use();
}

export const ghostOf = (diver) => diver.objects.find(({ name }) => name === "sub_bases:ghost");
export const nodeAt = (server, pos) => server.lua("return core.get_node(...).name", pos);

export const baseAt = (server, pos) =>
  server.lua(
    `local base = sub_bases.get_base_at(...)
     return base and { energy = base.energy, capacity = base.capacity, powered = base.powered, integrity = base.integrity,
       flood = base.flood, pieces = #base.pieces, leaks = #base.leaks, fittings = #base.fittings }`,
    pos,
  );

/** Each part is a name, a place and a turn. */
export async function build(server, ...parts) {
  for (const [name, pos, turn = 0] of parts) {
    const whole = name.includes(":") ? name : `sub_bases:${name}`;
    expect(await server.lua("return sub_bases.build(...)", whole, pos, turn), name).toBeUndefined();
  }
}
