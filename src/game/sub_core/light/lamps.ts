import { pointAhead } from "../diver/aim";
import { eyesOf } from "../diver/place";
import { regrow } from "../items/regrowth";
import { uptime } from "../runtime/scheduler";
import { get_waterlogged, register_waterloggable, waterOf } from "../water/registry";

// The engine has no moving lights. A lamp swaps the water or air where it shines for a twin that glows.

const GLOW = "sub_core:glow";
const DRY_GLOW = get_waterlogged(GLOW, "air");

const TWIN: NodeDefinition = {
  drawtype: "airlike",
  paramtype: "light",
  sunlight_propagates: true,
  light_source: 14,
  walkable: false,
  pointable: false,
  diggable: false,
  buildable_to: true,
  drop: "",
};

register_waterloggable(GLOW, { ...TWIN, groups: { sub_glow: 1, water: 1 }, on_timer: (pos) => regrow(pos) });
core.register_node(DRY_GLOW, { ...TWIN, groups: { sub_glow: 1, not_in_creative_inventory: 1 } });

/** How many lamps shine at each node. */
const lampsAt: Record<number, number | undefined> = {};

/** The plain water or air that a node is, glowing or not. Nothing for any other node. */
export function openNodeOf(node: string): string | undefined {
  if (core.get_item_group(node, "sub_glow") > 0) return waterOf(node) ?? "air";
  return node === "air" || waterOf(node) === node ? node : undefined;
}

function darken(pos: Position): void {
  const { name } = core.get_node(pos);
  if (core.get_item_group(name, "sub_glow") > 0) core.swap_node(pos, { name: openNodeOf(name)! });
}

/** Many lamps together move about this often in a second. */
const MOVES = 12;
let lampsLit = 0;

export class Lamp {
  private pos?: Vector;
  private movedAt = 0;

  /** Lights what a player looks at, up to `beam` away. */
  shineFor(player: PlayerRef, beam: number): void {
    if (!this.isResting()) this.shine(eyesOf(player), pointAhead(player, beam, 1.5, false));
  }

  /** Lights the first open node from `target` back toward `source`. */
  shine(source: Position, target: Position): void {
    if (this.isResting()) return;
    const back = vector.direction(target, source);
    for (let step = 0; step <= vector.distance(source, target); step++) {
      const pos = vector.round(vector.add(target, vector.multiply(back, step)));
      // Each move relights thousands of nodes and sends their blocks again, so small ones are not worth making.
      if (this.pos !== undefined && vector.distance(pos, this.pos) < 2.5) return;
      const open = openNodeOf(core.get_node(pos).name);
      if (open === undefined) continue;
      const key = core.hash_node_position(pos);
      lampsAt[key] = (lampsAt[key] ?? 0) + 1;
      core.swap_node(pos, { name: get_waterlogged(GLOW, open) });
      this.switchOff();
      this.pos = pos;
      this.movedAt = uptime();
      lampsLit++;
      return;
    }
    this.switchOff();
  }

  switchOff(): void {
    const { pos } = this;
    if (pos === undefined) return;
    this.pos = undefined;
    lampsLit--;
    const key = core.hash_node_position(pos);
    lampsAt[key] = lampsAt[key]! > 1 ? lampsAt[key]! - 1 : undefined;
    if (lampsAt[key] === undefined) darken(pos);
  }

  private isResting(): boolean {
    return this.pos !== undefined && uptime() - this.movedAt < (lampsLit - 1) / MOVES;
  }
}

// Clears what a crash, or a block that unloaded, left glowing.
core.register_lbm({
  name: "sub_core:clear_glow",
  nodenames: ["group:sub_glow"],
  run_at_every_load: true,
  action: (pos) => {
    if (lampsAt[core.hash_node_position(pos)] === undefined) darken(pos);
  },
});
