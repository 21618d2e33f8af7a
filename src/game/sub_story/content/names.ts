// Items and blueprints that more than one part of the story speaks of.

export const REBREATHER = "sub_story:rebreather";
export const REINFORCED_SUIT = "sub_story:reinforced_suit";
export const RADIATION_SUIT = "sub_story:radiation_suit";
export const ABYSS_SUIT = "sub_story:abyss_suit";
export const RESONATOR = "sub_story:resonator";
export const PLATFORM_ITEM = "sub_story:launch_platform";
export const ROCKET = "sub_story:rocket";
