export { sfinv } from "./api";
export { refreshPage, refreshPageForAll, tabField } from "./events";
export { furnishHomePage, HOME_PAGE } from "./home";
export type { Context, Page } from "./types";
