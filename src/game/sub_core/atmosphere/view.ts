import { eyesOf, WAVES } from "../diver/place";
import { everyPlayer, perPlayer, uptime } from "../runtime/scheduler";
import { daylight, dimHaze, type Haze, lightRatio, mixHaze, sunAtDepth, sunThroughWaves } from "./haze";
import { hourAt } from "./hours";
import { setUpSky, showHaze, showHeavens, showMoonlight, showOpenAir, showSunFromBelow } from "./sky";
import { hazeAround, openSkyAt } from "./surroundings";

const UPDATE_SECONDS = 0.2;
const EASE_SECONDS = 0.7;
/** After a leap this long the view changes at once. */
const LEAP = 30;
/** The water round the eyes is looked at again after a move this long, or this time. */
const RESAMPLE = 2.5;
const RESAMPLE_SECONDS = 1;

interface View {
  submerged?: boolean;
  sinceUpdate: number;
  eyes?: Position;
  sampled?: { readonly at: Position; readonly until: number; readonly haze: Haze };
  haze?: Haze;
  sent?: Haze;
  ratio?: number;
  sun?: number;
  /** Of the hour last shown in the open air. */
  airLight?: number;
}

const viewOf = perPlayer((): View => ({ sinceUpdate: 0 }));

function rounded({ r, g, b, distance, start, glow }: Haze): Haze {
  return {
    r: Math.round(r),
    g: Math.round(g),
    b: Math.round(b),
    distance: Math.round(distance),
    start: Math.round(start * 50) / 50,
    glow,
  };
}

function sameHaze(a: Haze, b: Haze): boolean {
  return a.r === b.r && a.g === b.g && a.b === b.b && a.distance === b.distance && a.start === b.start;
}

function updateWater(player: PlayerRef, view: View, eyes: Position): void {
  const depth = WAVES - eyes.y;
  const day = daylight(core.get_timeofday());
  const openSky = openSkyAt(eyes);
  if (
    view.sampled === undefined ||
    vector.distance(view.sampled.at, eyes) > RESAMPLE ||
    uptime() > view.sampled.until
  )
    view.sampled = { at: eyes, until: uptime() + RESAMPLE_SECONDS, haze: hazeAround(eyes) };
  const target = dimHaze(view.sampled.haze, depth, day, openSky);
  showMoonlight(player, Math.floor((1 - day) * sunAtDepth(depth * 2) * openSky * 12) / 12);
  const leapt = view.eyes === undefined || vector.distance(view.eyes, eyes) > LEAP;
  view.haze = leapt ? target : mixHaze(view.haze!, target, 1 - Math.exp(-view.sinceUpdate / EASE_SECONDS));
  view.eyes = eyes;
  view.sinceUpdate = 0;
  const haze = rounded(view.haze);
  if (view.sent === undefined || !sameHaze(view.sent, haze)) showHaze(player, haze);
  view.sent = haze;
  const ratio = Math.round(lightRatio(depth, day) * 100) / 100;
  if (ratio !== view.ratio) player.override_day_night_ratio(ratio);
  view.ratio = ratio;
  const sun = Math.round(sunThroughWaves(depth, core.get_timeofday()) * 10) / 10;
  if (sun !== view.sun) showSunFromBelow(player, sun);
  view.sun = sun;
}

function updateAir(player: PlayerRef, view: View): void {
  const hour = hourAt(core.get_timeofday());
  if (hour.light !== view.airLight) showOpenAir(player, hour);
  view.airLight = hour.light;
  view.sinceUpdate = 0;
}

core.register_on_joinplayer((player) => setUpSky(player));

// Each step, because crossing the surface must show at once.
everyPlayer(0, (player, elapsed) => {
  const view = viewOf(player);
  const eyes = eyesOf(player);
  const submerged = eyes.y < WAVES;
  const crossed = submerged !== view.submerged;
  view.submerged = submerged;
  view.sinceUpdate += elapsed;
  if (crossed) {
    showHeavens(player, !submerged);
    view.eyes = undefined;
    view.sent = undefined;
    view.ratio = undefined;
    view.sun = undefined;
    view.airLight = undefined;
  }
  if (!crossed && view.sinceUpdate < UPDATE_SECONDS) return;
  if (submerged) updateWater(player, view, eyes);
  else updateAir(player, view);
});
