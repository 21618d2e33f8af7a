import { everyPlayer, type Gauge, hideGauge, hudOf, INK, isMortal, notify } from "../../sub_core/index";
import { perPlayer, playFor, showGauge } from "../../sub_core/index";
import { S } from "../text";
import { distanceFromLeak } from "./leak";
import { nextDose, RADIATION, radiationAt } from "./rules";
import { wornRating } from "./worn";

const HARM = 2;

const DOSE: Gauge = {
  name: "radiation",
  anchor: { x: 0.5, y: 0 },
  offset: { x: -200, y: 48 },
  diameter: 68,
  glyph: "sub_story_glyph_radiation.png",
  colour: INK.amber,
};

const stateOf = perPlayer(() => ({ dose: 0, warned: false }));

everyPlayer(1, (player, elapsed) => {
  const state = stateOf(player);
  const isExposed = isMortal(player) && wornRating(player, "body", "radiation_suit") === 0;
  const distance = isExposed ? distanceFromLeak(player.get_pos()) : math.huge;
  const [radiation, isNear] = [radiationAt(distance), distance < RADIATION.warning];
  state.dose = player.get_hp() > 0 ? nextDose(state.dose, radiation, elapsed) : 0;
  if (isNear && !state.warned)
    notify(player, S("Radiation ahead. The ship needs a radiation suit."), "warning");
  state.warned = isNear;
  if (!isNear && state.dose === 0) return hideGauge(hudOf(player), DOSE);
  showGauge(hudOf(player), DOSE, {
    fraction: state.dose,
    text: `${Math.floor(state.dose * 100)}`,
    low: state.dose >= 1,
  });
  if (radiation === 0) return;
  playFor("sub_story_geiger", player);
  notify(player, S("Radiation. Swim away from the ship."), "warning");
  if (state.dose >= 1) player.set_hp(player.get_hp() - HARM, { type: "set_hp", cause: "radiation" });
});
