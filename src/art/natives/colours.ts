import { palette } from "../kit/paint";

export * from "../beasts/colours";

export const rust = palette("#3c1418", "#70241c", "#a8401c", "#d46424", "#ec9444", "#fcc888");
export const ash = palette("#1c1824", "#302c38", "#4c4850", "#706c6c", "#9c948c", "#ccc4b4");
export const basalt = palette("#141828", "#242c40", "#384458", "#506074", "#748898", "#a4b8c0");
export const plum = palette("#1c0c30", "#34144c", "#50206c", "#743088", "#9c4ca4", "#c87cc0");
export const wax = palette("#7c5c64", "#b08c80", "#dcbc9c", "#f4e0b8", "#fff4d8", "#ffffff");
