export const REPORT_FILE = "survey.json";

export interface SurveyedBiome {
  readonly title: string;
  readonly heat: number;
  readonly height: number;
  readonly zone: "open" | "crash" | "mountains" | "carved";
  /** As `#rrggbb`. */
  readonly colour: string;
}

export interface Place {
  readonly title: string;
  readonly x: number;
  readonly z: number;
}

/** One hall of a cavern. */
export interface Hall {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly radius: number;
  /** An index into the biomes. */
  readonly biome: number;
}

/** What the running game says about a new world. */
export interface Survey {
  /** As the terrain code takes it. */
  readonly seed: number;
  /** In the generator's order. */
  readonly biomes: readonly SurveyedBiome[];
  // The engine writes no empty list.
  readonly places?: readonly Place[];
  readonly halls?: readonly Hall[];
}
