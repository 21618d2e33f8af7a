import { register_waterloggable } from "../../sub_core/index";
import { register_scannable } from "../../sub_crafts/index";
import { S } from "../text";

function block(name: string, description: string, extra: NodeDefinition = {}): string {
  core.register_node(`sub_story:${name}`, {
    description,
    tiles: [`sub_story_${name}.png`],
    is_ground_content: false,
    ...extra,
  });
  return `sub_story:${name}`;
}

/** Its picture is laid over four nodes each way, so that plates are larger than blocks. */
function plated(name: string, description: string, extra: NodeDefinition = {}): string {
  return block(name, description, {
    tiles: [{ name: `sub_story_${name}.png`, align_style: "world", scale: 4 }],
    ...extra,
  });
}

const shining = (light_source: number): NodeDefinition => ({ paramtype: "light", light_source });
const SEE_THROUGH: NodeDefinition = {
  paramtype: "light",
  sunlight_propagates: true,
  use_texture_alpha: "clip",
};

export const DARK = plated("dark_hull", S("Heat shield"));
export const RIB = block("rib", S("Hull rib"));
export const TRUSS = block("truss", S("Truss"), { ...SEE_THROUGH, drawtype: "allfaces" });
export const WALL = plated("wall", S("Bulkhead"));
export const DECK = block("deck", S("Deck plate"));
export const HAZARD = block("hazard", S("Door frame"));
export const CRATE = block("crate", S("Empty crate"));
export const CONSOLE = block("console", S("Dead console"), shining(5));
export const LAMP = block("lamp", S("Ceiling lamp"), shining(14));
export const ALARM = block("alarm", S("Emergency lamp"), shining(14));

// Only in ground that an older version generated.
plated("hull", S("Hull plate"));
plated("orange_hull", S("Painted hull plate"));
plated("sooty_hull", S("Sooty hull plate"));
plated("scorched_hull", S("Scorched hull plate"));
plated("fouled_hull", S("Overgrown hull plate"));
block("pane", S("Window"), { ...SEE_THROUGH, drawtype: "glasslike" });
block("port", S("Lit port"), shining(9));
block("ember", S("Drive core"), shining(13));

export const RUIN = plated("ruin_stone", S("Cut stone"));
export const GLYPH = plated("ruin_glyphs", S("Glyphs"), shining(12));
export const RUIN_LIGHT = block("ruin_light", S("Cold light"), shining(14));

/** What stops a diver where a model shows a wall. */
export const UNSEEN_WALL: NodeDefinition = {
  description: S("Hull"),
  paramtype: "light",
  sunlight_propagates: true,
  pointable: "blocking",
  is_ground_content: false,
  groups: { not_in_creative_inventory: 1 },
};
export const UNSEEN = "sub_story:lifepod_wall";
core.register_node(UNSEEN, { ...UNSEEN_WALL, drawtype: "airlike" });

export const CABLES = "sub_story:cables";
register_waterloggable(CABLES, {
  description: S("Loose cables"),
  drawtype: "plantlike",
  tiles: ["sub_story_cables.png"],
  groups: { loose_cables: 1 },
  pointable: false,
});

/** A model several nodes wide, at any heading. */
function scrap(name: string): string {
  register_waterloggable(`sub_story:${name}`, {
    description: S("Wreckage"),
    drawtype: "mesh",
    mesh: `sub_story_${name}.glb`,
    tiles: [`sub_story_${name}.png`],
    use_texture_alpha: "clip",
    paramtype2: "degrotate",
    pointable: false,
  });
  return `sub_story:${name}`;
}

export const TORN_PIECES = ["torn_plate", "torn_shell", "torn_duct"].map((name) => scrap(name));

register_scannable([RUIN, GLYPH, RUIN_LIGHT], {
  title: S("Cut stone"),
  category: S("Ruins"),
  text: S(
    "No joint is wider than a hair, and nothing grows on it. The silt beside it took nine thousand years to settle.\n\nThe light in the grooves brightens every eleven seconds.",
  ),
});
