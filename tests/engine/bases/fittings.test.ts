import { describe, expect, test } from "vitest";
import { useServer } from "../../support/index";
import { has, offset, pockets, sceneOn, sees, told } from "../survival/scene";

const MOD = `
sub_bases.register_fitting("rig:pile", {
  description = "Pile", recipe = {}, icon = "blank.png", place = "floor", node = { drawtype = "airlike" }, capacity = 100,
  data = function() return { rate = 10 } end,
  generate = function(pile, seconds) return pile.data.rate * seconds end,
})
sub_crafts.register_craft({
  type = "modification", category = "upgrades", output = { "sub_core:gold" }, recipe = { "sub_core:lead 2" },
})
core.register_node("rig:vent", { groups = { heat_source = 1 } })`;

const server = useServer({ mods: { rig: MOD }, settings: { time_speed: 0 } });
const scene = sceneOn(server);
const [MACHINE, PEEPER, SHROOM] = ["sub_bases:machine", "sub_mobs:item_peeper", "sub_core:item_acidshroom"];
let rooms = 0;

/** A diver in a new room of its own, which a pile powers. Places are offsets from the room's centre. */
async function inRoom(...items) {
  const diver = await scene.inPod(...items);
  const centre = { x: 20 * (rooms % 4) - 30, y: -10, z: 20 * Math.floor(rooms / 4) + 20 };
  rooms++;
  const build = (name, pos, turn = 0) => server.lua("return sub_bases.build(...)", name, pos, turn);
  await server.lua(
    `probe.fill((...):offset(-9, -3, -9), (...):offset(9, 9, 9), "sub_core:shallows_water")`,
    centre,
  );
  expect(await build("sub_bases:room", centre)).toBeUndefined();
  await diver.moveTo(offset(centre, 0, -1.5, 3));

  async function fit(name, x, y, z) {
    const pos = offset(centre, x, y, z);
    expect(await build(name.includes(":") ? name : `sub_bases:${name}`, pos)).toBeUndefined();
    const lua = (code, ...args) =>
      server.lua(`local f, a = sub_bases.get_fitting_at(...), select(2, ...) ${code}`, pos, ...args);
    const hold = { detached: `sub_bases:fitting_${await lua("return f.id")}` };
    return {
      pos,
      lua,
      hold,
      open: () => diver.rightClick(pos),
      items: () => lua("return f.data.items").then((all) => all.filter(Boolean)),
      hover: () => lua(`return core.get_translated_string("en", f:hovertext(a))`, diver),
      remove: () =>
        lua(
          `local refusal = sub_bases.remove(f.pos) return refusal and core.get_translated_string("en", refusal)`,
        ),
    };
  }

  const pile = await fit("rig:pile", -3, -1, -3);
  /** As if nobody had been near for so long. */
  const pass = (seconds) =>
    pile.lua("local base = f:base() base.time = base.time - a base:settle()", seconds);
  const cutPower = (rate = 0) =>
    pile.lua(
      "f:base():settle() f.data.rate = a f:save() f:base().energy = 0 probe.step() f:base():settle()",
      rate,
    );
  const base = (field) => pile.lua("return f:base()[a]", field);
  await pass(20);
  return { diver, centre, build, fit, pile, pass, cutPower, base };
}

const props = (diver, { pos }) =>
  diver.objects.filter(
    ({ name, position }) =>
      name === "sub_bases:prop" && Math.hypot(position.x - pos.x, position.z - pos.z) < 0.6,
  );
const propWith = (diver, fitting, text) =>
  diver.until(
    () => props(diver, fitting).find(({ properties }) => JSON.stringify(properties).includes(text)),
    text,
  );

test("workstations draw on lockers and on power, and say why they stop", async () => {
  const { diver, fit, cutPower, base, pile } = await inRoom("sub_core:salvage 2", "sub_core:lead 2");
  const [locker, fabricator] = [await fit("locker", -2, 0, 6), await fit("fabricator", 0, 0, 6)];
  const station = await fit("modification_station", 2, -1, 6);
  await diver.moveItem("sub_core:salvage", locker.hold);
  expect(await locker.items()).toEqual([]);
  await locker.open();
  await diver.moveItem("sub_core:salvage", locker.hold);
  await diver.moveItem("sub_core:lead", locker.hold);
  expect(await locker.remove()).toBe("Empty it first.");

  await pile.lua("f.data.rate = 0");
  await fabricator.open();
  await Promise.all([sees(diver, "sub_crafts:print_head"), diver.click("sub_core--titanium")]);
  await station.open();
  await diver.click("sub_core--gold");
  await has(diver, "sub_core:gold", 1);
  expect(await base("energy")).toBeLessThan(94);
  expect(await locker.items()).toEqual(["sub_core:salvage"]);

  await fabricator.open();
  await cutPower();
  await diver.click("sub_core--titanium");
  expect(diver.form.text).toContain("Stopped: the base has run out of power");
  expect(pockets(diver)).toEqual({ "sub_core:titanium": 4, "sub_core:gold": 1 });
});

test("a locker's label is drawn on its door, in any script, and stays text", async () => {
  const { diver, fit } = await inRoom();
  const locker = await fit("locker", 0, 0, 6);
  await locker.open();
  await diver.click("write", { label: " Ores " });
  await propWith(diver, locker, "[combine:24x9");
  await diver.click("write", { label: "x".repeat(25) });
  await told(diver, "A label has at most 24 characters.");
  await diver.click("write", { label: "];^[Металл" });
  await propWith(diver, locker, "];^[Металл");
  expect(diver.form.text).toContain("];^[Металл");
  expect(await locker.remove()).toBeUndefined();
  await diver.until(() => props(diver, locker).length === 0, "the label to go");
});

test("a charger takes only batteries, and on little power it runs slowly and leaves the air on", async () => {
  const { diver, fit, pass, cutPower, base } = await inRoom("sub_crafts:battery 1 65535", "sub_core:gold");
  const charger = await fit("charger", 0, 0, 6);
  await charger.open();
  await diver.moveItem("sub_core:gold", { ...charger.hold, slot: 0 });
  await told(diver, "It takes batteries");
  await cutPower();
  await diver.moveItem("sub_crafts:battery", charger.hold);
  await pass(100);
  expect(await charger.items()).toEqual(["sub_crafts:battery 1 65535"]);
  expect(await charger.hover()).toContain("Stopped: the base has run out of power");
  await cutPower(0.1);
  await pass(100);
  expect(await base("powered")).toBe(true);
  expect(await charger.hover()).toMatch(/Charging: [34]\d%/);
  await pass(200);
  await diver.until(() => diver.form.text.includes("All charged"), "the form to follow");
  expect(await charger.items()).toEqual(["sub_crafts:battery"]);
});

test("a water filter catches up on an absence, until it is full", async () => {
  const { fit, pass } = await inRoom();
  const filter = await fit("water_filter", 0, -1, 6);
  await pass(400);
  expect(await filter.items()).toEqual(["sub_crafts:filtered_water 2", "sub_core:salt 2"]);
  await pass(100_000);
  expect(await filter.items()).toEqual(["sub_crafts:filtered_water 6", "sub_core:salt 6"]);
  expect(await filter.hover()).toContain("Full");
});

test("a growbed's plants grow in sight, and no field makes an item", async () => {
  const { diver, fit, pass } = await inRoom("sub_core:lantern_seeds", SHROOM);
  const bed = await fit("growbed", 0, -1, 5);
  await bed.open();
  await has(diver, "sub_core:lantern_seeds", 0);
  const seedling = await propWith(diver, bed, "lantern_tree.glb");
  await bed.open();
  const forged = { harvest_0: "", harvest_2: "", uproot_3: "", "plant_2_sub_core--creepvine_seeds": "" };
  await diver.submit(MACHINE, {
    ...forged,
    "plant_1_sub_core--item_acidshroom": "",
    "plant_3_sub_core--item_acidshroom": "",
  });
  await has(diver, SHROOM, 0);
  expect(pockets(diver)).toEqual({});
  expect(await bed.remove()).toBe("Uproot its plants first.");

  await pass(600);
  const tree = await propWith(diver, bed, "lantern_tree_ripe.glb");
  expect(tree.properties.visual_size.y).toBeGreaterThan(4 * seedling.properties.visual_size.y);
  for (const field of ["harvest_0", "harvest_0", "harvest_1", "uproot_0", "uproot_0", "uproot_1", "uproot_3"])
    await diver.submit(MACHINE, { [field]: "" });
  await has(diver, SHROOM, 4);
  expect(pockets(diver)).toEqual({ "sub_core:lantern_fruit": 3, "sub_core:lantern_seeds": 1, [SHROOM]: 4 });
  expect(await bed.remove()).toBeUndefined();
});

test("fish swim in an aquarium, and a pair breeds", async () => {
  const { diver, fit, pass } = await inRoom(
    `${PEEPER} 2`,
    "sub_mobs:item_hoopfish",
    "sub_crafts:cooked_peeper",
  );
  const tank = await fit("aquarium", 0, -1, 5);
  await tank.open();
  for (const slot of [0, 1, 2]) await diver.moveItem(slot, { ...tank.hold, slot });
  expect(pockets(diver)).toEqual({ "sub_crafts:cooked_peeper": 1 });
  expect((await propWith(diver, tank, "sub_mobs_hoopfish.glb")).attachment).toBeDefined();
  await pass(100_000);
  expect(await tank.items()).toEqual([`${PEEPER} 7`, "sub_mobs:item_hoopfish"]);
});

test("a diver wakes in their bed, but in the lifepod when it has no air or is gone", async () => {
  const { diver, fit, cutPower, pass } = await inRoom();
  const bed = await fit("bed", 1, -1, 6);
  const wakingPlace = async () => {
    await server.lua("(...):set_hp(0)", diver);
    await diver.respawn();
    return server.lua("return (...):get_pos()", diver);
  };
  await bed.open();
  expect(await wakingPlace()).toEqual(bed.pos);
  await cutPower();
  const lifepod = await wakingPlace();
  expect(lifepod.y).toBeGreaterThan(0);
  await cutPower(10);
  await pass(10);
  expect(await wakingPlace()).toEqual(bed.pos);
  expect(await bed.remove()).toBeUndefined();
  expect(await wakingPlace()).toEqual(lifepod);
});

test("a scanner room marks what was chosen, until it is taken", async () => {
  const { diver, centre, fit, cutPower } = await inRoom();
  const scanner = await fit("scanner_room", 0, -1, 5);
  const [near, far] = [offset(centre, 0, 7, 5), offset(centre, 8, 7, -5)];
  // A chunk that is still being made would write the old map back over its rim.
  await server.lua(
    `local near, far = ...
     probe.emerge(near:offset(-16, 0, -26), near:offset(24, 0, 16))
     core.bulk_set_node({ near, far }, { name = "sub_core:nickel_outcrop" })`,
    near,
    far,
  );
  const marked = () =>
    [0, 1].map((index) => diver.hudElement(`scanned:${index}:icon`)?.world_pos).filter(Boolean);
  await scanner.open();
  await diver.click("Nickel");
  await diver.until(() => marked().length === 2, "two marks");
  expect(marked()).toEqual([near, far]);
  await scene.setNode(near, "sub_core:shallows_water");
  await diver.until(() => marked().length === 1, "one mark");
  await cutPower();
  await diver.until(() => marked().length === 0, "no mark");
});

describe("power", () => {
  test("a solar panel lights a floodlight by day, and not once the night has drained the base", async () => {
    const { fit, pile, centre } = await inRoom();
    const [panel, light] = [await fit("solar_panel", 2, 4, 0), await fit("floodlight", 0, 4, 3)];
    const passAt = (time) =>
      panel.lua(
        "core.set_timeofday(a) local base = f:base() base.time = base.time - 9000 base:settle() return base.energy",
        time,
      );
    await pile.remove();
    expect(await passAt(0.5)).toBe(75);
    const glows = `core.get_item_group(core.get_node(...).name, "sub_glow")`;
    await server.until(`${glows} == 1`, offset(centre, 0, 4, -2));
    await server.until(`core.get_node(...).name == "sub_bases:floodlight_on"`, light.pos);
    expect(await passAt(0)).toBe(0);
    expect(await panel.hover()).toContain("Stopped: it is night");
    await server.until(`${glows} == 0`, offset(centre, 0, 4, -2));
    await server.lua("core.set_timeofday(0.5)");
  });

  test("a bioreactor burns only what the base has room for", async () => {
    const { diver, fit, pile } = await inRoom(`${PEEPER} 4`);
    const reactor = await fit("bioreactor", 0, -1, 5);
    await pile.remove();
    await reactor.open();
    await diver.moveItem(PEEPER, reactor.hold);
    const energy = await reactor.lua(
      "local base = f:base() base.time = base.time - 1000 base:settle() return base.energy",
    );
    expect(energy).toBeCloseTo(200);
    expect(await reactor.items()).toEqual([`${PEEPER} 2`]);
  });

  test("a thermal plant needs a heat source", async () => {
    const { centre, build, fit } = await inRoom();
    expect(await build("sub_bases:thermal_plant", offset(centre, 0, 4, 0))).toContain("It needs a hot vent");
    await scene.setNode(offset(centre, 6, 4, 0), "rig:vent");
    const plant = await fit("thermal_plant", 0, 4, 0);
    expect(await plant.hover()).toContain("Heat: 75%");
    expect(await plant.lua("probe.step() f:base():settle() return f:base().making")).toBeCloseTo(10.75);
  });
});

test("what fittings hold outlives a restart", async () => {
  const stored = `local all = {}
    for _, f in ipairs(sub_bases.get_fittings()) do all[tostring(f.id)] = { f.name, table.concat(f.data.items, ";"), f.data.label or "" } end
    return all`;
  const { diver, fit } = await inRoom("sub_core:gold 3");
  const locker = await fit("locker", 0, 0, 6);
  await locker.open();
  await diver.moveItem("sub_core:gold", locker.hold);
  await diver.click("write", { label: "Gold" });
  const before = await server.lua(stored);
  await server.restart();
  expect(await server.lua(stored)).toEqual(before);
});
