// Builders for texture modifiers. Each takes and returns a texture string, so they nest to any depth.

export type { Offset, Size } from "./modifier";
export * from "./color";
export * from "./compose";
export * from "./geometry";
