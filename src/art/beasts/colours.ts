import { palette } from "../kit/paint";

export * from "../fish/colours";

export const umber = palette("#30202c", "#503438", "#7c5444", "#a87c54", "#cca46c", "#ecd49c");
export const sand = palette("#604438", "#907050", "#bc9c68", "#dcc084", "#f0dca4", "#fff8d4");
export const storm = palette("#1c2440", "#303c60", "#4c6084", "#7490a8", "#a4bcc8", "#d8e8e4");
export const indigo = palette("#14143c", "#202464", "#303c8c", "#485cb0", "#6c84cc", "#a0b4e4");
export const acid = palette("#5c7414", "#8ca818", "#bcd820", "#e4f83c", "#f8ff80", "#ffffd0");
export const soot = palette("#100814", "#20101f", "#341a2c", "#4c2638", "#683848", "#885460");
export const witchfire = palette("#087c88", "#08b8a0", "#10f0b8", "#58ffc8", "#a0ffdc", "#e0fff0");
export const mist = palette("#4c70a8", "#74a0c8", "#a0cce4", "#c8ecf4", "#e8fcfc", "#ffffff");
