import type { Session } from "../session";
import type { Reader } from "../wire/reader";

const SKY_COLORS = [
  "day_sky",
  "day_horizon",
  "dawn_sky",
  "dawn_horizon",
  "night_sky",
  "night_horizon",
  "indoors",
] as const;

/** Named as in `set_sky`. Colours are `#rrggbb`, or `#rrggbbaa` when not opaque. */
export interface Sky {
  base_color: string;
  type: string;
  clouds: boolean;
  textures: string[];
  sky_color: Partial<Record<(typeof SKY_COLORS)[number], string>>;
  fog: { fog_distance: number; fog_start: number; fog_color: string };
}

export interface Atmosphere {
  /** Undefined until the game sets one. */
  readonly sky: Sky | undefined;
  readonly skyBodies: { sun: boolean; moon: boolean; stars: boolean };
  /** From 0 to 1; undefined while the time of day decides. */
  readonly dayNightRatio: number | undefined;
  /** From 0 to 1, as last sent. */
  readonly timeOfDay: number;
  readonly lighting: { shadowIntensity: number; saturation: number } | undefined;
}

function readSky(packet: Reader): Sky {
  const [base_color, type, clouds] = [packet.color(), packet.string(), packet.bool()];
  // The sun's and moon's tints on the fog, and their mode.
  packet.skip(8).string();
  const textures = type === "skybox" ? packet.list(() => packet.string()) : [];
  const colors = type === "regular" ? SKY_COLORS.map((key) => [key, packet.color()] as const) : [];
  const fog = { fog_distance: packet.skip(4).s16(), fog_start: packet.f32(), fog_color: packet.color() };
  return { base_color, type, clouds, textures, sky_color: Object.fromEntries(colors), fog };
}

export function atmosphere(session: Session): Atmosphere {
  const state: { -readonly [Key in keyof Atmosphere]: Atmosphere[Key] } = {
    sky: undefined,
    skyBodies: { sun: true, moon: true, stars: true },
    dayNightRatio: undefined,
    timeOfDay: 0,
    lighting: undefined,
  };
  session.on("setSky", (packet) => (state.sky = readSky(packet)));
  session.on("setSun", (packet) => (state.skyBodies.sun = packet.bool()));
  session.on("setMoon", (packet) => (state.skyBodies.moon = packet.bool()));
  session.on("setStars", (packet) => (state.skyBodies.stars = packet.bool()));
  session.on("timeOfDay", (packet) => (state.timeOfDay = packet.u16() / 24_000));
  session.on("dayNightRatio", (packet) => {
    state.dayNightRatio = packet.bool() ? packet.u16() / 0xffff : undefined;
  });
  session.on("setLighting", (packet) => {
    state.lighting = { shadowIntensity: packet.f32(), saturation: packet.f32() };
  });
  session.reports("sky", () => {
    const { sky, dayNightRatio } = state;
    const look = sky ? `${sky.type} ${sky.base_color} ${JSON.stringify(sky.fog)}` : "default";
    return `${look}, day-night ratio ${dayNightRatio?.toFixed(2) ?? "natural"}`;
  });
  return state;
}
