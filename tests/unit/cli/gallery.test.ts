import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { GALLERY } from "../../../src/cli/art/gallery-pictures";
import { projectDir } from "../../../src/cli/build/paths";

const docs = join(projectDir, "docs");

test("the gallery shows just the pictures that its script makes, in 2.5 MB at most", () => {
  const shown = readFileSync(join(docs, "gallery.md"), "utf8").match(/images\/[\w-]+\.\w+/g);
  expect(shown).toEqual(Object.keys(GALLERY).map((name) => `images/${name}.jpg`));
  expect(shown.reduce((sum, file) => sum + statSync(join(docs, file)).size, 0)).toBeLessThan(2.5e6);
});
