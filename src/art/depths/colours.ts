import { palette } from "../kit/paint";

// Brighter than they will look: only plants light these places.

export const PLUM = palette("#2a1a52", "#3a2468", "#4c3080", "#5e3e96", "#7250aa", "#8c68c0", "#b08cdc");
export const ORCHID = palette("#6a1cb0", "#9428d4", "#c040ec", "#e468f8", "#fca0fc", "#ffe2ff");
export const LILAC = palette("#4c3c94", "#6854b4", "#8872d0", "#a894e6", "#c8b8f6", "#e8e0ff");
export const ICE = palette("#2c48b0", "#2c7ce0", "#38b8f8", "#78ecff", "#c0fcff", "#f4ffff");

export const NAVY = palette("#101c48", "#182a60", "#203a7a", "#2a4c92", "#3660a8", "#4a7cc0", "#74a8dc");
export const EMBER = palette("#701c24", "#b8301c", "#f05c18", "#ff9828", "#ffd058", "#fff6b8");
export const SOOT = palette("#14142c", "#22203c", "#34304e", "#484260", "#605874", "#80748c");

export const BRINE = palette("#14683c", "#209440", "#44c040", "#84e444", "#c4f868", "#f2ffbc");
export const IVORY = palette("#646c54", "#909470", "#bcbc90", "#e0dcb0", "#f8f4d0", "#fffff0");
export const PALLOR = palette("#3c6860", "#5c907c", "#88b8a0", "#b4dcc0", "#dcf6dc", "#f8fff0");
