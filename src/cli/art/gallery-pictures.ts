export interface GalleryPicture {
  /** Of the tour. */
  readonly scenes: readonly string[];
  readonly columns?: number;
  /** In pixels. */
  readonly width: number;
  readonly quality?: number;
  readonly format?: "jpg" | "png";
}

export const GALLERY_SEED = "42";

const single = (scene: string): [string, GalleryPicture] => [
  scene,
  { scenes: [scene], width: 800, quality: 76 },
];

/** By the name of its file in `docs/images`. */
export const GALLERY: Record<string, GalleryPicture> = {
  hero: { scenes: ["hero"], width: 1280, quality: 88 },
  // For the ContentDB zip.
  screenshot: { scenes: ["hero"], width: 720, format: "png" },
  "first-dive": { scenes: ["damaged-lifepod", "hud"], columns: 2, width: 1280 },
  building: { scenes: ["base-ghost", "fittings-room"], columns: 2, width: 1280 },
  ...Object.fromEntries(
    [
      "shallows",
      "reef-night",
      "forest",
      "grassland",
      "crash-zone",
      "mountains",
      "glowing-caverns",
      "grand-reef",
      "deep-cavern",
      "void",
    ].map(single),
  ),
  ship: { scenes: ["ship"], width: 1280 },
  places: { scenes: ["wreck", "wreck-stern", "abandoned-base", "ruins"], columns: 2, width: 1280 },
  surface: { scenes: ["sunset", "planet-rise", "vehicle-bay", "island"], columns: 2, width: 1280 },
  creatures: {
    scenes: [
      "peeper",
      "rabbitray",
      "gasopod",
      "stalker",
      "mesmer",
      "eyeye",
      "sandshark",
      "reefback",
      "reaper",
      "cairnback",
      "falsecap",
      "chandelier",
    ],
    columns: 3,
    width: 1280,
  },
  base: { scenes: ["base-night", "base-room"], columns: 2, width: 1280 },
  interface: { scenes: ["hud", "pda-inventory", "pda-map", "fabricator"], columns: 2, width: 1280 },
};
