export * from "./asset";
export * from "./curves";
export * from "./filters";
export * from "./instruments";
export * from "./master";
export * from "./reverb";
export * from "./signal";
export * from "./sources";
