import type { Diver, Vector } from "../../src/diver/index";
import type { TestServer } from "./test-server";

/** A mod with something for each of the diver's abilities. It notes what happens to each player. */
export const RANGE_MOD = new URL("range", import.meta.url);

/** High in the air, away from all that the game builds. */
export const RANGE: Vector = { x: 8, y: 200, z: 8 };

export const near = (x: number, y: number, z: number): Vector => ({
  x: RANGE.x + x,
  y: RANGE.y + y,
  z: RANGE.z + z,
});

/** A diver with an empty inventory, on a cleared range. */
export async function joinRange(server: TestServer): Promise<Diver> {
  const diver = await server.join();
  await server.lua("range.admit(...)", diver, RANGE);
  return diver;
}

/** What the mod has noted for this diver since it was last asked. */
export function notes(server: TestServer, diver: Diver): Promise<unknown[][]> {
  return server.lua("return range.take_notes(...)", diver.name);
}
