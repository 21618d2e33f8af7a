import type { Diver, Vector } from "../../src/diver/index";
import { add } from "../../src/diver/vector";
import type { TestServer } from "../support/test-server";

export const LEDGER_MOD = new URL("../fixtures/mods/ledger", import.meta.url);

export const SEAMOTH = "sub_vehicles:seamoth";
export const FLOATING_LOCKER = "sub_crafts:water_locker";

export const offset = (pos: Vector, x: number, y: number, z: number): Vector => add(pos, { x, y, z });

/** A place in open water with all that a diver works with. */
export class Camp {
  readonly fabricator: Vector;
  readonly locker: Vector;
  /** The cell in which a piece is built. */
  readonly site: Vector;

  private constructor(
    readonly server: TestServer,
    readonly centre: Vector,
  ) {
    this.fabricator = offset(centre, -2, 1, 0);
    this.locker = offset(centre, -2, 1, 1);
    this.site = offset(centre, 10, 0, 0);
  }

  static async find(server: TestServer, bearing: number, distance: number): Promise<Camp> {
    return new Camp(server, await server.lua<Vector>("return ledger.find_site(...)", bearing, distance));
  }

  /** Just inside the east edge of a world with a `mapgen_limit`, beyond which no map is ever loaded. */
  static async atEdge(server: TestServer): Promise<Camp> {
    const edge = await server.lua<number>("return select(2, core.get_mapgen_edges()).x");
    return new Camp(server, { x: edge - 3, y: -5, z: 0 });
  }

  /** Adds what is missing, and `more`: nodes or kept things, by name. */
  async pitch(more: Record<string, Vector> = {}): Promise<void> {
    await this.server.lua("ledger.unlock_all() ledger.pitch(...)", this.centre, {
      "sub_crafts:fabricator": this.fabricator,
      "sub_crafts:locker": this.locker,
      [FLOATING_LOCKER]: offset(this.centre, 0, 1, 3),
      [SEAMOTH]: offset(this.centre, 0, 0, -8),
      ...more,
    });
  }

  /** Brings a diver here, and replaces what it carries if `items` are given. */
  async admit(diver: Diver, items?: readonly string[]): Promise<void> {
    await this.server.lua(
      `local player, centre, items = ...
       if not player:get_attach() then player:set_pos(centre) end
       if items then ledger.outfit(player, items) end`,
      diver,
      this.centre,
      ...(items ? [items] : []),
    );
  }
}
