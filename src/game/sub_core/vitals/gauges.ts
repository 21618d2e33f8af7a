import { type Gauge, showGauge } from "../hud/gauge";
import { hudOf } from "../hud/layer";
import { INK } from "../hud/style";
import { hasAppetite } from "../modes/mode";
import { everyPlayer } from "../runtime/scheduler";
import { LOW_SHARE } from "./appetite";
import { readMeter, shareOf } from "./meters";
import { LOW_OXYGEN } from "./oxygen";

function gauge(name: string, x: number, y: number, diameter: number, colour: string): Gauge {
  return {
    name,
    anchor: { x: 0, y: 1 },
    offset: { x, y },
    diameter,
    glyph: `sub_core_glyph_${name}.png`,
    colour,
  };
}

const OXYGEN = gauge("oxygen", 84, -84, 128, INK.cyan);
const HEALTH = gauge("health", 92, -188, 68, "#ff8f80");
const FOOD = gauge("food", 163, -153, 68, INK.amber);
const WATER = gauge("water", 189, -79, 68, INK.blue);

everyPlayer(0.25, (player) => {
  const seconds = readMeter(player, "breath");
  const fraction = shareOf(player, "breath");
  showGauge(hudOf(player), OXYGEN, {
    fraction,
    text: `${Math.ceil(seconds)}`,
    low: seconds <= LOW_OXYGEN && fraction < 1,
  });
});

everyPlayer(0.5, (player) => {
  const show = (which: Gauge, fraction: number): void =>
    showGauge(hudOf(player), which, {
      fraction,
      text: `${Math.ceil(fraction * 100)}`,
      low: fraction <= LOW_SHARE,
    });
  show(HEALTH, player.get_hp() / player.get_properties().hp_max);
  if (!hasAppetite()) return;
  show(FOOD, shareOf(player, "hunger"));
  show(WATER, shareOf(player, "thirst"));
});
