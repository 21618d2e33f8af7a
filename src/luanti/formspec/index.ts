// Builders for formspec version 7. They escape all text, and refuse a name that cannot be escaped.

export { plainText } from "../text";
export { group, nothing, raw } from "./element";
export type { Area, FormElement, Middle, Orientation, Point } from "./element";
export * from "./buttons";
export * from "./hypertext";
export * from "./images";
export * from "./inputs";
export * from "./inventory";
export * from "./labels";
export * from "./layout";
export * from "./style";
export * from "./tables";
