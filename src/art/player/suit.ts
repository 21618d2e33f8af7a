import { palette } from "../kit/paint";

export const navy = palette("#0e1434", "#172454", "#203a78", "#2c5498", "#4276b8", "#6ea2d6");
export const rubber = palette("#0e1020", "#1c2236", "#2e3850", "#46546c", "#687a90", "#98aab8");
export { amber, cyan, orange, white } from "../lifepod/colours";
