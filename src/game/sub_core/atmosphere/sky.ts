import { hudOf } from "../hud/layer";
import { FULL_SCREEN } from "../hud/style";
import type { Haze } from "./haze";

const TINT_OPACITY = 26;

const OPEN_AIR: SkyParameters = {
  type: "regular",
  clouds: true,
  sky_color: {
    day_sky: "#3f9bea",
    day_horizon: "#9fdcf2",
    dawn_sky: "#7c8fd9",
    dawn_horizon: "#ffc39a",
    night_sky: "#0a2a8a",
    night_horizon: "#2a62c9",
    indoors: "#9fdcf2",
    fog_tint_type: "custom",
    fog_sun_tint: "#ff8a3c",
    fog_moon_tint: "#7fa4e0",
  },
  // The colour and distance are the client's own. It starts late, so that the ship shows from the lifepod.
  fog: { fog_distance: -1, fog_start: 0.9, fog_color: "#00000000" },
};

export function setUpSky(player: PlayerRef): void {
  player.set_clouds({ density: 0.32, height: 150, thickness: 6, color: "#ffffffd8" });
  player.set_lighting({ saturation: 1.18, shadows: { intensity: 0.3 }, bloom: { intensity: 0.06 } });
}

export function showHeavens(player: PlayerRef, visible: boolean): void {
  player.set_sun({ visible, sunrise_visible: visible });
  player.set_moon({ visible });
  player.set_stars({ visible });
}

export function showOpenAir(player: PlayerRef): void {
  player.set_sky(OPEN_AIR);
  player.override_day_night_ratio();
  hudOf(player).remove("tint");
}

/** Fog colours only what is far, so the same colour is laid thinly over what is near. */
function showTint(player: PlayerRef, { r, g, b }: Haze): void {
  // In steps, as the client keeps a texture for each colour.
  const colour = core.rgba(r & 0xf8, g & 0xf8, b & 0xf8, TINT_OPACITY);
  hudOf(player).set("tint", { ...FULL_SCREEN, text: `[fill:1x1:${colour}`, z_index: -400 });
}

/** Sky and fog share one colour, so that distant rock fades away with no edge. */
export function showHaze(player: PlayerRef, haze: Haze): void {
  showTint(player, haze);
  const colour = { r: haze.r, g: haze.g, b: haze.b, a: 255 };
  player.set_sky({
    type: "plain",
    base_color: colour,
    clouds: false,
    fog: { fog_distance: haze.distance, fog_start: haze.start, fog_color: colour },
  });
}
