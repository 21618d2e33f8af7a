import { hudOf } from "../hud/layer";
import { FULL_SCREEN } from "../hud/style";
import type { Haze } from "./haze";
import type { Hour } from "./hours";

const MOONLIGHT_OPACITY = 46;
/** Much weaker, and the fog hides them under water. */
export const SHADOW_INTENSITY = 0.55;

export function setUpSky(player: PlayerRef): void {
  // Each shows only where the client has it turned on.
  player.set_lighting({
    saturation: 1.18,
    shadows: { intensity: SHADOW_INTENSITY },
    bloom: { intensity: 0.06 },
    volumetric_light: { strength: 0.2 },
  });
}

export function showHeavens(player: PlayerRef, visible: boolean): void {
  player.set_sun({
    visible,
    sunrise_visible: visible,
    sunrise: "sub_core_sunrise.png",
    texture: "sub_core_sun.png",
    scale: 2.2,
  });
  player.set_moon({ visible, texture: "sub_core_planet.png", scale: 5 });
  player.set_stars({ visible, count: 2400, scale: 0.6, star_color: "#d0e4ffb0" });
}

/** From under water the sun is a blur, of a strength from 0 to 1. Without a sun the client casts no shadows. */
export function showSunFromBelow(player: PlayerRef, strength: number): void {
  const texture = `sub_core_sun_blur.png^[opacity:${Math.round(strength * 255)}`;
  player.set_sun({ visible: strength > 0, sunrise_visible: false, texture, scale: 5 });
}

export function showOpenAir(player: PlayerRef, hour: Hour): void {
  const [sky, horizon] = [core.rgba(...hour.sky), core.rgba(...hour.horizon)];
  player.set_sky({
    type: "regular",
    clouds: false,
    sky_color: {
      day_sky: sky,
      dawn_sky: sky,
      night_sky: sky,
      day_horizon: horizon,
      dawn_horizon: horizon,
      night_horizon: horizon,
      indoors: horizon,
      fog_tint_type: "custom",
      fog_sun_tint: "#ff9450",
      fog_moon_tint: "#9c8cf0",
    },
    // The colour and distance are the client's own. It starts late, so that the ship shows from the lifepod.
    fog: { fog_distance: -1, fog_start: 0.9, fog_color: "#00000000" },
  });
  player.override_day_night_ratio(hour.light < 1 ? hour.light : undefined);
  hudOf(player).remove("tint");
  showMoonlight(player, 0);
}

/** The engine's lamplight is white, so the night's blue is laid over the view, at a strength from 0 to 1. */
export function showMoonlight(player: PlayerRef, strength: number): void {
  if (strength === 0) return hudOf(player).remove("moonlight");
  const colour = core.rgba(0, 72, 216, Math.round(strength * MOONLIGHT_OPACITY));
  hudOf(player).set("moonlight", { ...FULL_SCREEN, text: `[fill:1x1:${colour}`, z_index: -401 });
}

/** Fog colours only what is far, so the same colour is laid thinly over what is near, and darkly round the edges. */
function showTint(player: PlayerRef, { r, g, b }: Haze): void {
  // In steps, as the client keeps a texture for each colour.
  const colour = core.rgba(r & 0xf8, g & 0xf8, b & 0xf8);
  hudOf(player).set("tint", { ...FULL_SCREEN, text: `sub_core_veil.png^[multiply:${colour}`, z_index: -400 });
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
