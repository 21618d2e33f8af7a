/** @noSelfInFile */

interface SkyColors {
  day_sky?: ColorSpec;
  day_horizon?: ColorSpec;
  dawn_sky?: ColorSpec;
  dawn_horizon?: ColorSpec;
  night_sky?: ColorSpec;
  night_horizon?: ColorSpec;
  indoors?: ColorSpec;
  fog_sun_tint?: ColorSpec;
  fog_moon_tint?: ColorSpec;
  fog_tint_type?: "custom" | "default";
}
interface FogParameters {
  /** Caps the view range, in nodes; negative leaves it to the client. */
  fog_distance?: number;
  /** The share of the range at which fog begins, up to 0.99. */
  fog_start?: number;
  fog_color?: ColorSpec;
}
interface SkyParameters {
  base_color?: ColorSpec;
  body_orbit_tilt?: number;
  type?: "regular" | "skybox" | "plain";
  textures?: readonly string[];
  clouds?: boolean;
  sky_color?: SkyColors;
  fog?: FogParameters;
}
interface MoonParameters {
  visible?: boolean;
  texture?: string;
  tonemap?: string;
  scale?: number;
}
interface SunParameters extends MoonParameters {
  sunrise?: string;
  sunrise_visible?: boolean;
}
interface StarParameters {
  visible?: boolean;
  day_opacity?: number;
  count?: number;
  star_color?: ColorSpec;
  scale?: number;
}
interface CloudParameters {
  density?: number;
  color?: ColorSpec;
  ambient?: ColorSpec;
  shadow?: ColorSpec;
  height?: number;
  thickness?: number;
  speed?: { x: number; z: number } | Position2D;
}
interface ExposureParameters {
  luminance_min?: number;
  luminance_max?: number;
  exposure_correction?: number;
  speed_dark_bright?: number;
  speed_bright_dark?: number;
  center_weight_power?: number;
}
interface LightingParameters {
  saturation?: number;
  shadows?: { intensity?: number; tint?: ColorSpec };
  exposure?: ExposureParameters;
  bloom?: { intensity?: number; strength_factor?: number; radius?: number };
  volumetric_light?: { strength?: number };
}

// A setter that is given nothing restores the defaults.
interface PlayerRef {
  set_sky(parameters?: SkyParameters): void;
  get_sky(as_table: true): SkyParameters;
  /** @deprecated Use `get_sky`. */
  get_sky_color(): SkyColors;
  set_sun(parameters?: SunParameters): void;
  get_sun(): Required<SunParameters>;
  set_moon(parameters?: MoonParameters): void;
  get_moon(): Required<MoonParameters>;
  set_stars(parameters?: StarParameters): void;
  get_stars(): Required<StarParameters>;
  set_clouds(parameters?: CloudParameters): void;
  get_clouds(): Required<CloudParameters>;
  set_lighting(parameters?: LightingParameters): void;
  get_lighting(): Required<LightingParameters>;
  /** Fixes the strength of sunlight, from 0 to 1. */
  override_day_night_ratio(ratio?: number): void;
  get_day_night_ratio(): number | undefined;
}
