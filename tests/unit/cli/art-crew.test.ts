import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { assets } from "../../../src/art/player";
import { ArtCrew } from "../../../src/cli/build/art-crew";
import { sourceDir } from "../../../src/cli/build/paths";

async function draw(entry: string) {
  const crew = new ArtCrew();
  onTestFinished(() => crew.stop());
  await crew.start([entry]);
  return crew.filesOf(entry);
}

test("a worker draws the same bytes as this thread", async () => {
  const files = await draw(join(sourceDir, "art", "player", "index.ts"));
  expect([...files.keys()]).toEqual(assets.map(({ path }) => path));
  for (const asset of assets) expect(Buffer.compare(files.get(asset.path), await asset.make())).toBe(0);
});

test.each([
  [`export const assets = [{ path: "a.png", make: () => null.paint }];`, /Making a\.png failed.*paint/],
  [`throw new Error("no palette");`, /Loading it failed.*no palette/],
  [`export const assets = [;`, /index\.ts:1:/],
])("a fault in a group is named: %s", async (source, message) => {
  const dir = mkdtempSync(join(tmpdir(), "art-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  writeFileSync(join(dir, "index.ts"), source);
  await expect(draw(join(dir, "index.ts"))).rejects.toThrow(message);
});
