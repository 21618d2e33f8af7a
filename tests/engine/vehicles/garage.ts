import { fileURLToPath } from "node:url";
import { expect } from "vitest";

export const SEAMOTH = "sub_vehicles:seamoth";
export const ANGLER = "sub_vehicles:angler";
export const WATER = "sub_core:shallows_water";
export const MODS = { skiff: fileURLToPath(new URL("../../fixtures/mods/skiff", import.meta.url)) };
/** The middle of the cleared water in which the tests take place. */
export const POOL = { x: 16, y: -8, z: 16 };

export const offset = (pos, x, y, z) => ({ x: pos.x + x, y: pos.y + y, z: pos.z + z });
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
export const gauge = (diver, name) => Number(diver.hudElement(`${name}:value`)?.text);
export const has = (diver, item, count) =>
  diver.until(() => diver.count(item) === count, `${count} of ${item}`);
export const told = (diver, text) => diver.until(() => diver.hudText.includes(text), `"${text}"`);

/** Wrecks the last test's vehicles, and fills the pool with plain water again. */
export async function clearPool(server) {
  await server.lua(
    `local pool, water = ...
     probe.fill(pool:offset(-11, -8, -11), pool:offset(11, 7, 11), water)
     for _, object in ipairs(core.get_objects_inside_radius(pool, 40)) do
       if not object:is_player() then object:punch(nil, 1, { damage_groups = { normal = 30000 } }) end
     end`,
    POOL,
    WATER,
  );
}

export async function diverAt(server, pos = offset(POOL, 3, -1, 0), name?) {
  const diver = await server.join(name);
  await server.lua("local player, pos = ... player:set_pos(pos)", diver, pos);
  return diver;
}

/** A vehicle as a mod adds one. `lua` runs a chunk in which its entity is `v`. */
export async function addVehicle(server, name = SEAMOTH, pos = POOL, staticdata = "") {
  const id = await server.lua("return core.add_entity(...):get_luaentity().kept.id", pos, name, staticdata);
  const found = `skiff.find("${name}", ${id})`;
  const lua = (code, ...args) => server.lua(`local v = ${found} ${code}`, ...args);
  return {
    lua,
    hold: (slot) => ({ detached: `${name}_${id}`, slot }),
    data: () => lua("return v.kept.data"),
    pos: () => lua("return v.object:get_pos()"),
    until: (condition) => server.until(`(function(v) return v and (${condition}) end)(${found})`),
    /** As a diver sees it, once it does. */
    async seenBy(diver) {
      const objectId = await server.until(
        `(function(v) for id, entity in pairs(core.luaentities) do if entity == v then return id end end end)(${found})`,
      );
      return diver.until(() => diver.objects.find((object) => object.id === objectId), name);
    },
    punch: (damage_groups) => lua("v.object:punch(nil, 9, { damage_groups = ... })", damage_groups),
  };
}

export async function give(server, diver, ...items) {
  await server.lua(
    `local player, items = ...
     for _, item in ipairs(items) do player:get_inventory():add_item("main", item) end`,
    diver,
    items,
  );
}

export async function openConsole(diver, vehicle) {
  const object = await vehicle.seenBy(diver);
  await (diver.parent ? diver.rightClick(object) : diver.punch(object));
  return diver.untilForm("sub_vehicles:console");
}

export async function expectAboard(diver, name = SEAMOTH, eyeHeight = 0) {
  await diver.until(
    () => diver.parent?.name === name && Math.abs(diver.self.properties.eye_height - eyeHeight) < 0.01,
    `a seat in ${name}`,
  );
  // The HUD comes on another channel than the seat, and is taken down and put up again when the seat changes.
  const hullGauges = () => diver.hud.filter((element) => element.name === "vehicle_hull:value").length;
  await diver.until(
    () => diver.hudText.includes("Get out") && hullGauges() === 1 && !diver.hudFlags.wielditem,
    "a rider's HUD",
  );
}

export async function board(diver, vehicle, eyeHeight = 0) {
  const object = await vehicle.seenBy(diver);
  await diver.rightClick(object);
  await diver.until(() => diver.parent === object, "that vehicle");
  await expectAboard(diver, object.name, eyeHeight);
}

/** The camera, physics and HUD are those of a swimmer. */
export async function expectSwimming(server, diver) {
  await diver.until(
    () =>
      !diver.parent &&
      diver.self.properties.eye_height === 1.625 &&
      diver.hudFlags.wielditem &&
      !diver.hud.some(({ name }) => /^(vehicle|sonar)/.test(name)),
    "a swimmer's camera and HUD",
  );
  expect(diver.physics).toMatchObject({ speed: 1, gravity: 1, jump: 1, liquid_sink: 0 });
  const state = await server.lua(
    `local player = ...
     local first, third = player:get_eye_offset()
     return { shift = first:length() + third:length(), pointable = player:get_properties().pointable }`,
    diver,
  );
  expect(state).toEqual({ shift: 0, pointable: true });
}

export async function getOut(server, diver) {
  const seat = diver.parent;
  await diver.hold("aux1");
  await expectSwimming(server, diver);
  await diver.until(() => distance(diver.position, seat.position) > 1, "a place outside");
  await diver.release();
}
