import {
  aimOf,
  clearNode,
  describe,
  type Gauge,
  give,
  hideGauge,
  hudOf,
  INK,
  mayChange,
  notify,
  playAt,
  playFor,
  registerTool,
  showGauge,
} from "../../sub_core/index";
import { add_databank_entry } from "../../sub_inv/index";
import { countFragment, isUnlocked } from "../recipes/blueprints";
import { S } from "../text";
import { onUse, startJob } from "../tools/jobs";
import { drawPower, POWERED } from "../tools/power";
import { type Scannable, scannableAt } from "./subjects";

const BATTERY_SECONDS = 400;
/** A fish may slip from the crosshair for this long without ending the scan. */
const PATIENCE = 2;
const SALVAGE = "sub_core:titanium 2";

const PROGRESS: Gauge = {
  name: "scan",
  anchor: { x: 0.5, y: 0.5 },
  offset: { x: 0, y: -50 },
  diameter: 72,
  glyph: "sub_core_glyph_scan.png",
  colour: INK.cyan,
};

const listeners: ((player: PlayerRef) => void)[] = [];

export function onScanned(listener: (player: PlayerRef) => void): void {
  listeners.push(listener);
}

/** From 0 to 1. It is the player's own, but for a fragment, which carries its progress for anyone. */
function progressStore(player: PlayerRef, subject: Scannable, pointed: PointedThing): [MetaDataRef, string] {
  return subject.blueprint !== undefined && pointed.type === "node"
    ? [core.get_meta(pointed.under), "scanned"]
    : [player.get_meta(), `sub_crafts:scanned ${subject.name}`];
}

function progressOf(player: PlayerRef, subject: Scannable, pointed: PointedThing): number {
  const [store, key] = progressStore(player, subject, pointed);
  return store.get_float(key);
}

/** False if the scan cannot be finished now. */
function finish(player: PlayerRef, subject: Scannable, pointed: PointedThing): boolean {
  const { blueprint, text } = subject;
  if (blueprint !== undefined) {
    if (pointed.type === "node" && !mayChange(player, pointed.under)) return false;
    if (!isUnlocked(blueprint)) countFragment(blueprint, player);
    else if (!give(player, SALVAGE)) return false;
    if (pointed.type === "node") clearNode(pointed.under);
  }
  if (text !== undefined)
    add_databank_entry(player, subject.title, text, subject.category, subject.subcategory);
  playFor("sub_crafts_scan_done", player);
  for (const listener of listeners) listener(player);
  return true;
}

/** Returns whether there is more to scan. */
function advance(player: PlayerRef, subject: Scannable, hit: RaycastHit, seconds: number): boolean {
  const [store, key] = progressStore(player, subject, hit);
  const before = store.get_float(key);
  if (before >= 1 || !drawPower(player, seconds / BATTERY_SECONDS)) return false;
  const progress = Math.min(1, before + seconds / subject.seconds);
  if (progress >= 1) {
    const usedUp = subject.blueprint !== undefined && hit.type === "node";
    if (finish(player, subject, hit) && !usedUp) store.set_float(key, 1);
    return false;
  }
  store.set_float(key, progress);
  showGauge(hudOf(player), PROGRESS, {
    fraction: progress,
    text: `${Math.floor(progress * 100)}%`,
    low: false,
  });
  playAt("sub_crafts_scan", hit.intersection_point, 10);
  core.add_particlespawner({
    amount: 8,
    time: seconds,
    pos: hit.intersection_point,
    radius: { min: 0.1, max: 0.5 },
    exptime: 0.4,
    size: 0.6,
    glow: 14,
    texture: "sub_crafts_scan.png",
  });
  return true;
}

function startScan(player: PlayerRef): void {
  const first = aimOf(player);
  const subject = scannableAt(first);
  if (subject === undefined)
    return notify(player, S("Point the scanner at a plant, a creature or a fragment."));
  if (progressOf(player, subject, first!) >= 1)
    return notify(player, S("@1 is in your databank already.", subject.title));
  let lostFor = 0;
  startJob(player, {
    step: (seconds) => {
      const hit = aimOf(player);
      const inSight = scannableAt(hit) === subject;
      lostFor = inSight ? 0 : lostFor + seconds;
      return inSight ? advance(player, subject, hit!, seconds) : lostFor < PATIENCE;
    },
    stop: () => hideGauge(hudOf(player), PROGRESS),
  });
}

registerTool("sub_crafts:scanner", {
  _held: "sub_crafts_scanner_held.png",
  ...POWERED,
  description: describe(
    S("Scanner"),
    S("Left click: scan, and keep pointing. Right click: swap the battery."),
  ),
  range: 9,
  pointabilities: { nodes: { "group:flora": true } },
  on_use: onUse(startScan, true),
  _hovertext: (_held, player, pointed) => {
    const subject = scannableAt(pointed);
    if (subject === undefined) return undefined;
    return progressOf(player, subject, pointed) >= 1
      ? S("@1\nScanned", subject.title)
      : S("@1\nLeft click: scan", subject.title);
  },
});
