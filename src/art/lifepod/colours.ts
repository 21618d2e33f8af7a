import { palette } from "../kit/paint";

export const white = palette("#59648a", "#8290ac", "#aebbcc", "#d3dde4", "#ecf1f0", "#fffef6");
export const orange = palette("#722626", "#ad3c1e", "#e25c18", "#fb7f1e", "#ffa23a", "#ffcf7a");
export const slate = palette("#10142a", "#1d2540", "#2e3a56", "#465670", "#67798e", "#95a7b4");
export const cyan = palette("#08243e", "#0c4a68", "#1487a4", "#2fd0e0", "#9cf8f8", "#f0ffff");
export const amber = palette("#8a4c10", "#d8901a", "#ffc832", "#fff0a0");
export const green = palette("#0f6a4a", "#1fae5e", "#52e688", "#c8ffd0");
export const red = palette("#7c1430", "#d42838", "#ff5c50", "#ffd0b8");
