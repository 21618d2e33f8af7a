/** Where a raw material is found, as the objectives and the hover texts tell a player. */
export interface Source {
  node: string;
  biome: string;
  /** The signal that leads there. Without one, it is round the lifepod. */
  signal?: string;
  /** So far off that a player takes enough for the rest of the game. */
  far?: boolean;
}

const own = (name: string): string => `sub_core:${name}`;

function reef(node: string): Source {
  return { node: own(node), biome: own("shallows") };
}

function kelp(node: string): Source {
  return { node: own(node), biome: own("forest"), signal: "sub_story:kelp" };
}

function far(node: string, biome: string, signal: string): Source {
  return { node: own(node), biome: own(biome), signal: `sub_story:${signal}`, far: true };
}

/** It melts down to so much titanium that a player takes it wherever it lies. */
export const SCRAP = { node: own("salvage"), gives: own("titanium") };

/** In the order of gathering: the furthest first, so that each trip ends near home. */
export const SOURCES: Record<string, Source> = {
  "sub_core:nickel": far("nickel_outcrop", "deep_cavern", "gate"),
  "sub_core:crystal": far("crystal_outcrop", "grand_reef", "reef"),
  "sub_core:magnetite": far("magnetite_outcrop", "glowing_caverns", "magnetite"),
  "sub_core:lithium": far("lithium_outcrop", "mountains", "mountains"),
  "sub_core:hull_alloy": far("hull_alloy_scrap", "crash_zone", "petrel"),
  "sub_core:creepvine_seeds": kelp("creepvine_with_cluster"),
  "sub_core:creepvine_sample": kelp("creepvine_stalk"),
  "sub_core:gold": kelp("sandstone_outcrop"),
  "sub_core:lead": kelp("sandstone_outcrop"),
  "sub_core:silver": kelp("sandstone_outcrop"),
  "sub_core:copper": reef("limestone_outcrop"),
  "sub_core:titanium": reef("limestone_outcrop"),
  "sub_core:quartz": reef("quartz_outcrop"),
  "sub_core:item_acidshroom": reef("acidshroom"),
  "sub_core:table_coral_sample": reef("table_coral"),
};
