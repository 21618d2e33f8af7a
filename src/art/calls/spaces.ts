import type { Space } from "../kit/sound";

export const NEARBY: Space = { decay: 0.7, wet: 0.3, dullAbove: 2200 };
export const OPEN_WATER: Space = { decay: 1.6, wet: 0.5, dullAbove: 2200 };
export const ABYSS: Space = { decay: 3, wet: 1, dullAbove: 1800 };
