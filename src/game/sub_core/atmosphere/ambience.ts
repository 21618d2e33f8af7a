import { eyesOf, isWaterAt } from "../diver/place";
import { seatOf } from "../diver/seat";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { playFor } from "../runtime/sounds";
import { shareOf } from "../vitals/meters";
import { registered_waters } from "../water/registry";
import { SIDES } from "../world/generator/plan";
import { waterAround } from "./surroundings";

const FADE = 1.5;
const WELL_INSIDE = 5;

const earsOf = perPlayer((): { wet?: boolean; playing?: string; bed?: number } => ({}));

function bedAt(pos: Position): string {
  return registered_waters[waterAround(pos)]?.sound ?? "sub_core_bed_underwater";
}

/** Borders are frayed, so the bed changes only once the diver is well inside another water. */
function bedUnderWater(player: PlayerRef, wasWet: boolean): string {
  const eyes = eyesOf(player);
  const { playing } = earsOf(player);
  const bed = bedAt(eyes);
  if (!wasWet || bed === playing) return bed;
  return SIDES.every((side) => bedAt(vector.add(eyes, vector.multiply(side, WELL_INSIDE))) !== playing)
    ? bed
    : playing!;
}

everyPlayer(0.25, (player) => {
  const ears = earsOf(player);
  const seat = seatOf(player);
  const wet = seat === undefined && isWaterAt(eyesOf(player));
  const bed = seat?.soundBed ?? (wet ? bedUnderWater(player, ears.wet === true) : "sub_core_bed_surface");
  if (bed === ears.playing) return;
  if (ears.bed !== undefined) {
    core.sound_fade(ears.bed, FADE, 0);
    if (wet && ears.wet !== true) playFor("sub_core_splash", player);
    else if (!wet && ears.wet === true && shareOf(player, "breath") < 0.5) playFor("sub_core_gasp", player);
  }
  ears.wet = wet;
  ears.playing = bed;
  ears.bed = core.sound_play(bed, { to_player: player.get_player_name(), loop: true, fade: FADE });
});

core.register_on_leaveplayer((player) => {
  const { bed } = earsOf(player);
  if (bed !== undefined) core.sound_stop(bed);
});
