import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import { sceneOn, told } from "../survival/scene";

const FLOOR_HATCH = { x: 0, y: 1, z: 0 };
const ROOF_HATCH = { x: 0, y: 5, z: 2 };
const server = useServer();
const { pauseAirUse, setMeters } = sceneOn(server);

const oxygen = (diver) => Number(diver.hudElement("oxygen:value")?.text);

async function arrive(name?) {
  const diver = await server.join(name);
  await server.lua("probe.emerge(vector.new(-8, -8, -8), vector.new(8, 8, 8))");
  await diver.until(() => diver.hasBlockAt(FLOOR_HATCH) && oxygen(diver) > 0, "the lifepod and the gauges");
  return diver;
}

test("a new player wakes in a dry, lit lifepod over the shallows, with 45 s of oxygen", async () => {
  const diver = await arrive();
  expect(diver.position).toEqual({ x: 0, y: 1.5, z: -1 });
  expect(oxygen(diver)).toBe(45);
  expect(diver.hudText).toContain("0 m");
  expect(diver.hudFlags).toMatchObject({ healthbar: false, breathbar: false });
  const place = await server.lua(
    `local eye = ...
     return { node = core.get_node(eye).name, night = core.get_node_light(eye, 0), below = core.get_node(vector.new(0, -3, 0)).name }`,
    diver.eye,
  );
  expect(place).toMatchObject({ node: "air", below: "sub_core:shallows_water" });
  expect(place.night).toBeGreaterThanOrEqual(10);
});

async function goThrough(diver, hatch, exit) {
  await Promise.all([
    diver.until(() => diver.objects.some(({ name }) => name === "sub_bases:iris"), "the door to move"),
    diver.rightClick(hatch),
  ]);
  await diver.until(() => diver.position.y === exit.y, "the far side");
  expect(diver.position).toEqual(exit);
}

test("the floor hatch leads into the sea and back, and the roof hatch to the open air", async () => {
  const diver = await arrive();
  await goThrough(diver, FLOOR_HATCH, { x: 0, y: -1.5, z: 0 });
  await diver.until(() => diver.sky?.type === "plain" && oxygen(diver) < 45, "water all round");
  await goThrough(diver, FLOOR_HATCH, { x: 0, y: 1.5, z: 0 });
  await diver.until(() => diver.sky?.type === "regular" && oxygen(diver) === 45, "air again");
  await goThrough(diver, ROOF_HATCH, { x: 0, y: 5.5, z: 2 });
  await goThrough(diver, ROOF_HATCH, { x: 0, y: 2.5, z: 2 });
});

test("a diver floats, sees the depth, and finds it darker deep down", async () => {
  const diver = await arrive();
  expect(diver.physics.liquid_sink).toBe(0);
  await diver.moveTo({ x: 0, y: -6.125, z: 0 });
  await diver.until(() => diver.hudText.includes("5 m") && diver.dayNightRatio > 0.9, "5 m of bright water");
  await diver.moveTo({ x: 3000, y: -401.125, z: 0 });
  await diver.until(
    () => diver.hudText.includes("400 m") && diver.dayNightRatio < 0.2,
    "400 m of dark water",
  );
});

test("fog, and the tint that follows it, are blended across a border", async () => {
  const diver = await arrive();
  const border = await server.lua<number>(`
    local x = 0
    while sub_core.get_biome_at({ x = x, y = 0, z = 0 }) == "sub_core:shallows" do x = x + 1 end
    return x`);
  const distances = await server.lua(`
    local x = ${border}
    local function fog(at) return sub_core.registered_waters[sub_core.registered_biomes[sub_core.get_biome_at({ x = at, y = 0, z = 0 })].node_water].fog.fog_distance end
    return { fog(x - 1), fog(x) }`);
  await diver.moveTo({ x: border, y: -3, z: 0 });
  const seen = await diver.until(() => diver.sky?.type === "plain" && diver.sky.fog.fog_distance, "fog");
  expect(seen).toBeGreaterThan(Math.min(...distances));
  expect(seen).toBeLessThan(Math.max(...distances));
  await diver.until(() => diver.hudElement("tint"), "a tint");
  const channels = (text) => [...Buffer.from(/#(\w{6})/.exec(text)[1], "hex")].map((value) => value >> 3);
  await diver.until(
    () => String(channels(diver.hudElement("tint").text)) === String(channels(diver.sky.fog.fog_color)),
    "a tint to match",
  );
});

test("out of air, a diver is warned, blacks out, drowns, and wakes in the lifepod", async () => {
  const diver = await arrive();
  await diver.rightClick(FLOOR_HATCH);
  await diver.until(() => diver.position.y < 0, "the sea");
  await Promise.all([told(diver, "Oxygen low"), setMeters(diver, { breath: 12.5 })]);
  await pauseAirUse(diver);
  await setMeters(diver, { breath: 1 });
  await diver.until(() => diver.hudElement("blackout"), "the fade");
  expect(diver.hp).toBe(20);
  await pauseAirUse(diver, false);
  await diver.until(() => diver.dead, "drowning");
  await diver.respawn();
  expect(diver.position).toEqual({ x: 0, y: 1.5, z: -1 });
  await diver.until(() => oxygen(diver) === 45 && !diver.hudElement("blackout"), "full lungs");
});

test("a diver rejoins where they left, with the air they had", async () => {
  const first = await arrive("returning");
  await first.moveTo({ x: 6, y: -4, z: 0 });
  await server.lua(`(...):get_meta():set_float("breath", 30)`, first);
  await server.leave(first);
  const again = await arrive("returning");
  expect(again.position).toEqual({ x: 6, y: -4, z: 0 });
  expect(oxygen(again)).toBeGreaterThan(15);
  expect(oxygen(again)).toBeLessThanOrEqual(30);
  await again.until(() => again.sky?.type === "plain", "water all round");
});

test("a second player sees the first as a diver, and has air of their own", async () => {
  const first = await arrive("first");
  const second = await arrive("second");
  await first.rightClick(FLOOR_HATCH);
  await first.until(() => oxygen(first) < 44, "the first to use air");
  expect(oxygen(second)).toBe(45);
  await second.until(
    () =>
      second.objects.some(
        ({ name, position, properties }) =>
          name === "first" && position.y < 0 && properties.mesh === "sub_core_diver.glb",
      ),
    "the first under the pod",
  );
  first.vanish();
  await second.rightClick(FLOOR_HATCH);
  await second.until(() => oxygen(second) < 45, "the game to go on");
});

test("the lifepod is placed once: a change to it outlasts a restart", async () => {
  const seat = { x: 1, y: 2, z: 2 };
  await server.lua("probe.emerge(...) core.remove_node(...)", seat);
  await server.restart();
  await arrive();
  expect(await server.lua("return core.get_node(...).name", seat)).toBe("air");
});
