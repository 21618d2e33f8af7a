import { eyesOf, isWaterAt } from "../diver/place";
import { seatOf } from "../diver/seat";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { playFor } from "../runtime/sounds";
import { shareOf } from "../vitals/meters";

const FADE = 1.5;

const earsOf = perPlayer((): { wet?: boolean; playing?: string; bed?: number } => ({}));

everyPlayer(0.25, (player) => {
  const ears = earsOf(player);
  const seat = seatOf(player);
  const wet = seat === undefined && isWaterAt(eyesOf(player));
  const bed = seat?.soundBed ?? (wet ? "sub_core_bed_underwater" : "sub_core_bed_surface");
  if (bed === ears.playing) return;
  if (ears.bed !== undefined) {
    core.sound_fade(ears.bed, FADE, 0);
    if (wet) playFor("sub_core_splash", player);
    else if (ears.wet === true && shareOf(player, "breath") < 0.5) playFor("sub_core_gasp", player);
  }
  ears.wet = wet;
  ears.playing = bed;
  ears.bed = core.sound_play(bed, { to_player: player.get_player_name(), loop: true, fade: FADE });
});

core.register_on_leaveplayer((player) => {
  const { bed } = earsOf(player);
  if (bed !== undefined) core.sound_stop(bed);
});
