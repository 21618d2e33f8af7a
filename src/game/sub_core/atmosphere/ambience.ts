import { depthOf, eyesOf, isWaterAt, WAVES } from "../diver/place";
import { seatOf } from "../diver/seat";
import { isIndoors } from "../diver/shelter";
import { smoothstep } from "../maths";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { playFor } from "../runtime/sounds";
import { Loop } from "../sound/loop";
import { readMeter, shareOf } from "../vitals/meters";
import { registered_waters } from "../water/registry";
import { SIDES } from "../world/generator/plan";
import { openSkyAt, waterAround } from "./surroundings";

const WELL_INSIDE = 5;
/** Shares of the open sky. They differ, so that the bed does not flicker in a cave's mouth. */
const CAVE = { begins: 0.4, ends: 0.7 };
/** The depths between which the sea's weight is heard to grow. */
const WEIGHT = { from: 50, to: 350 };
const LAST_BREATHS = 6;

interface Ears {
  wet?: boolean;
  inCave: boolean;
  readonly bed: Loop;
  readonly weight: Loop;
  readonly heart: Loop;
}

const earsOf = perPlayer((player): Ears => ({
  inCave: false,
  bed: new Loop(player),
  weight: new Loop(player),
  heart: new Loop(player),
}));

function bedAt(pos: Position, inCave: boolean): string {
  const water = registered_waters[waterAround(pos)];
  return (inCave ? water?.cave_sound : water?.sound) ?? "sub_core_bed_underwater";
}

/** Borders are frayed, so the bed changes only once the diver is well inside another water. */
function bedUnderWater(eyes: Position, ears: Ears): string {
  ears.inCave = openSkyAt(eyes) < (ears.inCave ? CAVE.ends : CAVE.begins);
  const playing = ears.bed.sound;
  const bed = bedAt(eyes, ears.inCave);
  if (ears.wet !== true || bed === playing) return bed;
  const isNear = (side: Position): boolean =>
    bedAt(vector.add(eyes, vector.multiply(side, WELL_INSIDE)), ears.inCave) === playing;
  return SIDES.some((side) => isNear(side)) ? playing! : bed;
}

function bedInAir(eyes: Position): string {
  if (!isIndoors(eyes)) return "sub_core_bed_surface";
  return eyes.y < WAVES ? "sub_core_bed_indoors" : "sub_core_bed_afloat";
}

everyPlayer(0.25, (player) => {
  const ears = earsOf(player);
  const seat = seatOf(player);
  const eyes = eyesOf(player);
  const wet = seat === undefined && isWaterAt(eyes);
  ears.bed.set(seat?.soundBed ?? (wet ? bedUnderWater(eyes, ears) : bedInAir(eyes)));
  const weight = Math.round(smoothstep(WEIGHT.from, WEIGHT.to, depthOf(player)) * 8) / 10;
  ears.weight.set("sub_core_bed_depths", wet ? weight : weight / 2);
  const isChoking = wet && player.get_hp() > 0 && readMeter(player, "breath") < LAST_BREATHS;
  ears.heart.set(isChoking && shareOf(player, "breath") < 1 ? "sub_core_heartbeat" : undefined);
  if (wet && ears.wet === false) playFor("sub_core_splash", player);
  else if (!wet && ears.wet === true && shareOf(player, "breath") < 0.5) playFor("sub_core_gasp", player);
  ears.wet = wet;
});

core.register_on_leaveplayer((player) => {
  const { bed, weight, heart } = earsOf(player);
  for (const loop of [bed, weight, heart]) loop.set(undefined);
});
