import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { useServer } from "../../support/index";

const server = useServer();

/** How many pixels of the open map are drawn, and how bright they are on average. */
function charted(diver) {
  const pixels = [...diver.inventoryForm.formspec.matchAll(/\[png:([\w+/=]+)/g)].flatMap(([, base64]) => {
    const { data } = PNG.sync.read(Buffer.from(base64, "base64"));
    return Array.from({ length: data.length / 4 }, (_, index) =>
      data.subarray(index * 4, index * 4 + 4),
    ).filter((pixel) => pixel[3] === 255);
  });
  return { area: pixels.length, green: pixels.reduce((sum, pixel) => sum + pixel[1], 0) / pixels.length };
}

test("the map shows what the crew has explored, shaded by depth, with waypoints and players, over a restart", async () => {
  const [diver, scout] = [await server.join("reader"), await server.join("scout")];
  await diver.click("Map");
  await diver.until(() => charted(diver).area > 0, "the water round the lifepod");
  const shallows = charted(diver);
  expect(diver.inventoryForm.text).toMatch(/Lifepod 5[^]*scout[^]*Safe Shallows/);

  await diver.click("Ocean");
  const before = charted(diver).area;
  const reef = await server.lua(`return sub_core.locate("sub_core:grand_reef")`);
  await scout.moveTo({ ...reef, y: 1 });
  await diver.until(() => charted(diver).area > before, "what the scout has seen");
  const seen = charted(diver).area;
  await scout.click("Map");
  expect(charted(scout).green).toBeLessThan(shallows.green - 60);

  await diver.closeForm();
  expect(await server.lua("return sfinv.get_page(...)", diver)).toBe("sfinv:crafting");
  await server.restart();
  const late = await server.join("latecomer");
  await late.click("Map");
  await late.click("Ocean");
  expect(charted(late).area).toBe(seen);
});
