import { eyesOf, isWaterAt } from "../diver/place";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { playFor } from "../runtime/sounds";
import { shareOf } from "../vitals/meters";

const FADE = 1.5;

const earsOf = perPlayer((): { wet?: boolean; bed?: number } => ({}));

everyPlayer(0.25, (player) => {
  const ears = earsOf(player);
  const wet = isWaterAt(eyesOf(player));
  if (wet === ears.wet) return;
  if (ears.bed !== undefined) {
    core.sound_fade(ears.bed, FADE, 0);
    if (wet) playFor("sub_core_splash", player);
    else if (shareOf(player, "breath") < 0.5) playFor("sub_core_gasp", player);
  }
  ears.wet = wet;
  const bed = wet ? "sub_core_bed_underwater" : "sub_core_bed_surface";
  ears.bed = core.sound_play(bed, { to_player: player.get_player_name(), loop: true, fade: FADE });
});

core.register_on_leaveplayer((player) => {
  const { bed } = earsOf(player);
  if (bed !== undefined) core.sound_stop(bed);
});
