export { sfinv } from "./api";
export { refreshPage, refreshPageForAll, tabField } from "./events";
export type { Context, Page } from "./types";
