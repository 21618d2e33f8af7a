import { palette } from "../kit/paint";

export { amber, cyan, green, orange, red, slate, white } from "../lifepod/colours";

export const steel = palette("#2c3558", "#4c5c82", "#7489a8", "#a2b8cb", "#d0e2e8", "#ffffff");
export const navy = palette("#151a3c", "#222f5c", "#30487e", "#43669e", "#648cbc", "#9cc0dc");
export const copper = palette("#54202c", "#8a3a2c", "#bf5f34", "#e58a48", "#fbb878", "#ffe8c0");
export const gold = palette("#6e3418", "#a8601a", "#dc961e", "#fac432", "#ffe566", "#fffbd0");
export const leaf = palette("#16443c", "#1f6440", "#35883c", "#5fab40", "#9bca4c", "#d9ea84");
export const water = palette("#173c8c", "#1e62c4", "#2890e8", "#4cbcf8", "#9ce6ff", "#f0ffff");
export const ice = palette("#3a5c9c", "#5890c0", "#80c2dc", "#aee4ec", "#d8f8f6", "#ffffff");
export const crimson = palette("#521234", "#8a1a38", "#c82a3a", "#f04c40", "#ff8468", "#ffc8a8");
