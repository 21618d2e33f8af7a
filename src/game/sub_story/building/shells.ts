import { eachShellCell, readShell, type ShellFile } from "../../sub_core/index";
import { UNSEEN, UNSEEN_WALL } from "./blocks";
import type { Corner, Pen } from "./pen";

/** As `src/art/sites/site.ts` writes it. */
interface Plan extends ShellFile {
  readonly texture: string;
  readonly pieces: readonly { readonly name: string; readonly at: Corner; readonly light: number }[];
}

/** The outside of a place: a model that a few nodes carry, and unseen nodes wherever it looks solid. */
export class Shell {
  private readonly plan: Plan;

  constructor(name: string) {
    this.plan = readShell("sub_story", name) as Plan;
    for (const { name: piece, light } of this.plan.pieces) {
      core.register_node(`sub_story:${piece}`, {
        ...UNSEEN_WALL,
        drawtype: "mesh",
        mesh: `sub_story_${piece}.glb`,
        tiles: [`sub_story_${this.plan.texture}.png`],
        use_texture_alpha: "clip",
        paramtype2: "facedir",
        light_source: light,
      });
    }
  }

  /** The layer at `surface` is left alone, since the sea would show a hole round each unseen node in it. */
  raise(pen: Pen, surface?: number): void {
    eachShellCell(this.plan, (x, y, z) => {
      if (y !== surface) pen.set(x, y, z, UNSEEN);
    });
    for (const { name, at } of this.plan.pieces)
      pen.set(at[0], at[1], at[2], `sub_story:${name}`, pen.facing());
  }
}
