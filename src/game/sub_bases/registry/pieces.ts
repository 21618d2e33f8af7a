import { Call, must, optional } from "../../sub_core/index";
import type { Shape } from "../rules/shape";
import { type Model, registerCarrier } from "../view/carriers";
import { type BuildableDefinition, registerBuildable } from "./buildable";

export type Side = "front" | "right" | "back" | "left";
const SIDES: Side[] = ["front", "right", "back", "left"];

export interface PieceDefinition extends BuildableDefinition {
  /** What it adds to the hull's integrity. Most pieces take some away. */
  strength: number;
  size?: 1 | 3;
  doorways?: readonly Side[];
  bays?: readonly Side[];
  ladder?: boolean;
  pool?: boolean;
  deck?: boolean;
  /** Its walls let light through, and nothing hangs on them. */
  glazed?: boolean;
  shell: Model;
  lining?: Model;
  glass?: Model;
}

export interface RegisteredPiece extends PieceDefinition {
  readonly shape: Shape;
}

export interface PanelDefinition extends BuildableDefinition {
  strength: number;
  outer: Model;
  inner: Model;
  /** Lets light through. */
  clear?: boolean;
  /** Lets divers through. */
  hatch?: boolean;
}

export const registered_pieces: Registry<RegisteredPiece> = {};
export const registered_panels: Registry<PanelDefinition> = {};

const MODEL = must.be("a table with a mesh and a texture", (value) => {
  const model = value as Model;
  return must.table.accepts(value) && must.name.accepts(model.mesh) && must.name.accepts(model.texture);
});
const FLAG = optional(must.flag);
const SIDE_LIST = optional(must.listOf(must.oneOf(SIDES)));

function numbered(sides: readonly Side[] = []): number[] {
  return sides.map((side) => SIDES.indexOf(side));
}

export function register_piece(givenName: string, definition: PieceDefinition): void {
  const call = new Call("sub_bases.register_piece", givenName);
  const rules = {
    strength: must.number,
    size: optional(must.be("1 or 3", (value) => value === 1 || value === 3)),
    doorways: SIDE_LIST,
    bays: SIDE_LIST,
    ladder: FLAG,
    pool: FLAG,
    deck: FLAG,
    glazed: FLAG,
    shell: MODEL,
    lining: definition?.deck ? optional(MODEL) : MODEL,
    glass: optional(MODEL),
  };
  const name = registerBuildable(call, givenName, definition, rules, "hull");
  const { size = 1, ladder, pool, deck, glazed, shell, lining, glass } = definition;
  const [doorways, bays] = [numbered(definition.doorways), numbered(definition.bays)];
  if (bays.some((side) => doorways.includes(side))) call.fail('field "bays" names a side that is a doorway');
  if (pool && (size === 1 || ladder)) call.fail('field "pool" needs a size of 3, and no ladder');
  if (deck && (doorways.length + bays.length > 0 || ladder || pool))
    call.fail('field "deck" allows no doorways, bays, ladder or pool');
  const shape = { size, doorways, bays, ladder, pool, deck, glazed };
  registered_pieces[name] = { ...definition, shape };
  registerCarrier(`${name}_shell`, "outer", shell, { walkable: deck === true });
  if (lining !== undefined) registerCarrier(`${name}_lining`, "inner", lining, { climbable: ladder });
  if (glass !== undefined) registerCarrier(`${name}_glass`, "outer", glass, { use_texture_alpha: "blend" });
}

export function register_panel(givenName: string, definition: PanelDefinition): void {
  const call = new Call("sub_bases.register_panel", givenName);
  const rules = { strength: must.number, outer: MODEL, inner: MODEL, clear: FLAG, hatch: FLAG };
  const name = registerBuildable(call, givenName, definition, rules, "panels");
  registered_panels[name] = { ...definition };
  registerCarrier(`${name}_outer`, "outer", definition.outer);
  registerCarrier(
    `${name}_inner`,
    "inner",
    definition.inner,
    definition.clear ? { use_texture_alpha: "blend" } : {},
  );
}
