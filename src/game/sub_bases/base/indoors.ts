import {
  everyPlayer,
  eyesOf,
  type Gauge,
  hideGauge,
  hudOf,
  INK,
  notify,
  perPlayer,
  playFor,
} from "../../sub_core/index";
import { registerStaleAir, seatOf, setPanel, showGauge } from "../../sub_core/index";
import { floodLayers, isWeak, OWN_STRENGTH } from "../rules/integrity";
import { S } from "../text";
import type { Base } from "./model";
import { roomAt } from "./queries";

// What a player sees and breathes inside a base.

const CORNER = { x: 1, y: 1 };
const POWER: Gauge = {
  name: "base_power",
  anchor: CORNER,
  offset: { x: -84, y: -84 },
  diameter: 128,
  glyph: "sub_vehicles_glyph_power.png",
  colour: INK.amber,
};
const HULL: Gauge = {
  name: "base_hull",
  anchor: CORNER,
  offset: { x: -189, y: -79 },
  diameter: 68,
  glyph: "sub_vehicles_glyph_hull.png",
  colour: INK.cyan,
};
const STATUS = "base_status";

/** As the player last knew their base. Nothing outdoors. */
const knownOf = perPlayer((): { state?: { powered: boolean; leaks: number } } => ({}));

registerStaleAir((eyes) => {
  const base = roomAt(eyes)?.base;
  return base !== undefined && (!base.powered || floodLayers(base.flood) === 2);
});

function troubleOf({ leaks, flood, powered, integrity }: Base): string | undefined {
  const percent = Math.ceil(flood * 100);
  if (leaks.length > 0) return S("Leaks: @1. Flooded: @2%", leaks.length, percent);
  if (!powered) return S("No power, no oxygen");
  if (flood > 0) return S("Draining: @1%", percent);
  return isWeak(integrity) ? S("The hull is weak") : undefined;
}

function show(player: PlayerRef, base: Base): void {
  const hud = hudOf(player);
  const { energy, capacity, integrity } = base;
  showGauge(hud, POWER, {
    fraction: energy / Math.max(1, capacity),
    text: `${Math.floor(energy)}`,
    low: !base.powered,
  });
  showGauge(hud, HULL, {
    fraction: integrity / OWN_STRENGTH,
    text: string.format("%.1f", integrity),
    low: isWeak(integrity),
  });
  const trouble = troubleOf(base);
  const row =
    trouble === undefined
      ? { text: S("Power: @1 of @2", Math.floor(energy), capacity), glyph: POWER.glyph }
      : { text: trouble, colour: INK.amber, glyph: "sub_core_glyph_warning.png" };
  setPanel(player, STATUS, { order: 30, rows: [row] });
}

everyPlayer(0.5, (player) => {
  const known = knownOf(player);
  const base = seatOf(player) === undefined ? roomAt(eyesOf(player))?.base : undefined;
  const before = known.state;
  known.state = base && { powered: base.powered, leaks: base.leaks.length };
  if (base === undefined) {
    if (before === undefined) return;
    for (const gauge of [POWER, HULL]) hideGauge(hudOf(player), gauge);
    return setPanel(player, STATUS, undefined);
  }
  show(player, base);
  if (base.leaks.length > (before?.leaks ?? 0)) {
    notify(player, S("Hull breach. Mend the leak in the ceiling with a repair tool."), "warning");
    playFor("sub_core_warning", player);
  }
  if (base.powered === (before?.powered ?? true)) return;
  if (base.powered) {
    notify(player, S("Power restored."), "good");
    playFor("sub_bases_power_up", player);
  } else {
    notify(player, S("This base has no power, and makes no oxygen."), "warning");
    playFor("sub_bases_power_down", player);
  }
});
