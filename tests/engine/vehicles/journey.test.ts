import { expect, test } from "vitest";
import { useServer } from "../../support/index";
import {
  distance,
  diverAt,
  expectAboard,
  gauge,
  getOut,
  give,
  has,
  MODS,
  offset,
  SEAMOTH,
  told,
} from "./garage";

const BAY = "sub_vehicles:constructor";
/** This seed has plateaus close by, due east. */
const server = useServer({ mods: MODS, seed: 591 });
const PLATEAU = { x: 238, y: -45, z: 0 };
const START = { x: 12, y: -2, z: 0 };

const seen = (diver, name) => diver.until(() => diver.objects.find((object) => object.name === name), name);

/** Looks at the goal with the throttle open, as a pilot does. Returns where it arrived, for it coasts on. */
async function driveTo(diver, goal) {
  await diver.hold("up");
  while (distance(diver.parent.position, goal) > 6) {
    const from = diver.parent.position;
    const [x, y, z] = [goal.x - from.x, goal.y - from.y, goal.z - from.z];
    await diver.look(Math.atan2(-x, z), -Math.atan2(y, Math.hypot(x, z)));
    await diver.until(() => distance(diver.parent.position, from) > 2, "headway");
  }
  const arrival = diver.parent.position;
  await diver.release();
  return arrival;
}

test("a diver builds a Seamoth at the bay, and drives it to the plateaus and back", async () => {
  const diver = await diverAt(server, offset(START, 0, -1.6, -2.5));
  await server.lua("probe.emerge((...):subtract(12), (...):add(12))", START);
  await give(server, diver, "sub_vehicles:item_constructor", "sub_vehicles:power_cell 1 16384");
  await give(
    server,
    diver,
    "sub_crafts:titanium_ingot",
    "sub_crafts:glass 2",
    "sub_crafts:lubricant",
    "sub_core:lead",
  );
  await diver.wield("sub_vehicles:item_constructor");
  await diver.look(0, 0);
  await diver.secondaryUse();
  const bay = await seen(diver, BAY);
  await diver.until(() => bay.position.y > 0.35, "the bay to surface");
  await diver.moveTo(offset(bay.position, 0, -1, -2));

  await diver.rightClick(bay);
  await diver.submit("sub_crafts:workstation", { "sub_vehicles--seamoth": "" });
  expect(diver.form.text).toContain("Scan its fragments");
  await server.lua("sub_crafts.unlock_blueprint(...)", SEAMOTH);
  await diver.submit("sub_crafts:workstation", { "sub_vehicles--seamoth": "" });
  expect(diver.form).toBeUndefined();
  await has(diver, "sub_crafts:titanium_ingot", 0);
  await diver.until(() => bay.animation?.from === 6, "the crane to work");
  const hologram = await seen(diver, "sub_vehicles:ghost");
  await diver.until(() => hologram.properties.mesh === "sub_vehicles_seamoth.glb", "its hologram");
  await diver.punch(bay);
  await told(diver, "The bay is busy");

  const seamoth = await seen(diver, SEAMOTH);
  await diver.punch(bay);
  await has(diver, "sub_vehicles:item_constructor", 1);
  await diver.moveTo(offset(seamoth.position, 0, -2, 0));
  await diver.rightClick(seamoth);
  await expectAboard(diver);
  expect(gauge(diver, "vehicle_power")).toBe(75);

  const overTheEdge = { x: 175, y: -1, z: 0 };
  await driveTo(diver, overTheEdge);
  const { biome, markerGap } = await server.lua(
    `local player, arrival = ...
     return { biome = sub_core.get_biome_at(arrival), markerGap = player:get_attach():get_pos():distance(skiff.waypoints("Seamoth")[1]) }`,
    diver,
    await driveTo(diver, PLATEAU),
  );
  expect(biome).toBe("sub_core:grassland");
  expect(markerGap).toBeLessThan(1);
  await driveTo(diver, overTheEdge);
  await driveTo(diver, START);
  expect(gauge(diver, "oxygen")).toBe(45);
  expect(gauge(diver, "vehicle_power")).toBeLessThan(75);
  await getOut(server, diver);
  const door = diver.sounds.findLast(({ name }) => name === "sub_vehicles_leave");
  expect(distance(diver.position, door.position)).toBeLessThan(4);
});
