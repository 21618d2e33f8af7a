export function splitName(name: string): { mod: string; thing: string } {
  const colon = name.indexOf(":");
  return { mod: name.substring(0, Math.max(colon, 0)), thing: name.substring(colon + 1) };
}

/**
 * What a water puts before a node's name: `forest_` for `sub_core:forest_water`. A water that is named
 * otherwise, or whose prefix another has taken, uses its mod's name too.
 */
export function waterPrefix(water: string, isTaken: (prefix: string) => boolean): string {
  if (water === "air") return "air_";
  const { mod, thing } = splitName(water);
  const usual = thing.endsWith("water") ? thing.slice(0, -5) : "";
  if (usual !== "" && usual !== "air_" && !isTaken(usual)) return usual;
  let prefix = `${mod}_${thing}_`;
  while (isTaken(prefix)) prefix += "_";
  return prefix;
}

export function withPrefix(node: string, prefix: string): string {
  const { mod, thing } = splitName(node);
  return `${mod}:${prefix}${thing}`;
}
