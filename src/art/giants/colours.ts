import { palette } from "../kit/paint";

export const SALMON = palette("#8e2a58", "#c43c58", "#f05a58", "#ff8262", "#ffab78", "#ffd49c", "#fff6d4");
export const GOLD = palette("#8a3c2c", "#c0601e", "#e88c1c", "#fcb422", "#ffd640", "#ffee84", "#fffcd8");
export const VIOLET = palette("#261666", "#3e1e92", "#5e2cbe", "#8444de", "#ac68f2", "#d29cfc", "#f4dcff");
export const JADE = palette("#123c6c", "#14607c", "#168a84", "#26b484", "#62d884", "#aef088", "#ecffb4");
export const PEONY = palette("#5c1460", "#8e1a74", "#c42484", "#f04096", "#ff74b0", "#ffaccc", "#fff0ee");
export const SCARLET = palette("#58103c", "#8c1440", "#c41c40", "#f03440", "#ff6448", "#ffa060", "#ffe0a0");
export const LAGOON = palette("#1c3890", "#1c60bc", "#1c92d8", "#30c0e4", "#6ce4ec", "#b0f8f0", "#f4fffc");
export const CREAM = palette("#5c4878", "#84688c", "#b08c98", "#d4b4a4", "#f0d8b8", "#fff0d0", "#fffff0");
