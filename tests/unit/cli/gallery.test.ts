import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { GALLERY } from "../../../src/cli/art/gallery-pictures";
import { projectDir } from "../../../src/cli/build/paths";

const docs = join(projectDir, "docs");
const made = Object.entries(GALLERY).map(([name, { format = "jpg" }]) => `images/${name}.${format}`);
const shownIn = (page: string) => readFileSync(join(docs, page), "utf8").match(/images\/[\w-]+\.\w+/g) ?? [];

test("the docs hold just the pictures that the gallery's script makes", () => {
  expect(
    readdirSync(join(docs, "images"))
      .map((file) => `images/${file}`)
      .sort(),
  ).toEqual([...made].sort());
});

test("the pages show every picture but the package's screenshot, and no other", () => {
  const pages = ["../README.md", ...readdirSync(docs).filter((file) => file.endsWith(".md"))];
  expect(new Set([...pages.flatMap(shownIn), "images/screenshot.png"])).toEqual(new Set(made));
});

test("the gallery page weighs 2.5 MB at most", () => {
  const sizes = shownIn("gallery.md").map((file) => statSync(join(docs, file)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(2.5e6);
});
