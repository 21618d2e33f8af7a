import { register_decor, register_waterloggable } from "../../sub_core/index";
import { register_blueprint } from "../recipes/blueprints";
import { S } from "../text";
import { register_scannable } from "./subjects";

/** A blueprint, and its fragments strewn over the floor of each biome at the given fill ratio. */
export function registerFragments(
  blueprint: string,
  title: string,
  fragments: number,
  strewn: [biome: string, fillRatio: number][],
): void {
  const node = `${blueprint}_fragment`;
  const description = S("@1 fragment", title);
  register_blueprint(blueprint, { title, fragments });
  register_waterloggable(node, {
    description,
    drawtype: "mesh",
    mesh: "sub_crafts_fragment.glb",
    tiles: ["sub_crafts_fragment_model.png"],
    use_texture_alpha: "clip",
    paramtype2: "degrotate",
    light_source: 7,
    groups: { fragment: 1 },
    _regrows: 90 * 60,
    _hovertext: S("@1\nNeeds a scanner", description),
  });
  register_scannable(node, { title: description, blueprint, seconds: 3 });
  for (const [biome, fill_ratio] of strewn)
    register_decor({ biome, decor: node, fill_ratio, max_param2: 239 });
}
