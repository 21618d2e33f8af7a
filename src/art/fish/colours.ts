import { palette } from "../kit/paint";

export const cobalt = palette("#141a5c", "#1a3294", "#1f54c8", "#2f80ea", "#5cb4fa", "#b4e8ff");
export const amber = palette("#7a2c10", "#b8560e", "#ec8c14", "#ffb824", "#ffdc58", "#fff6b8");
export const orchid = palette("#5a1c78", "#8e30a0", "#c450bc", "#ee7cd0", "#ffb0e4", "#ffe8f8");
export const violet = palette("#221450", "#38207c", "#5630a8", "#7c4cd0", "#a878ec", "#d4b4fc");
export const teal = palette("#0e2c48", "#124c64", "#177480", "#26a098", "#58ccb0", "#b0f0d4");
export const neon = palette("#1c8cc8", "#24b8e8", "#48e4fc", "#8cf8ff", "#c8ffff", "#ffffff");
export const ochre = palette("#542824", "#884824", "#bc7428", "#e0a43c", "#f4d070", "#fff4bc");
export const moss = palette("#1c3034", "#2c4c34", "#487038", "#74983c", "#a8c054", "#e0e890");
export const lime = palette("#185434", "#28843c", "#4cb440", "#88dc48", "#c4f468", "#f4ffb4");
export const pearl = palette("#585c8c", "#8488b0", "#b0b8d0", "#d8e0e4", "#f4f8f0", "#ffffff");
export const coral = palette("#6c1c34", "#a82c34", "#e04c30", "#fc7838", "#ffa858", "#ffdca0");
export const blood = palette("#380c28", "#6c1030", "#a81830", "#dc2c30", "#f85c44", "#ffa078");
export const ink = palette("#08081c", "#10142c", "#1a2040", "#283058", "#384470", "#50608c");
