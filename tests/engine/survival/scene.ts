export const FABRICATOR = { x: -2, y: 3, z: 1 };
export const LOCKER = { x: 2, y: 3, z: 1 };
export const DISPENSER = { x: 2, y: 3, z: -1 };
export const WATER = "sub_core:shallows_water";

export const offset = ({ x, y, z }, dx, dy, dz) => ({ x: x + dx, y: y + dy, z: z + dz });

/** Ways to set a scene on one server. */
export function sceneOn(server) {
  let pools = 0;

  /** A diver in the lifepod, with these item strings in its first slots. */
  async function inPod(...items) {
    return outfit(await server.join(), items);
  }

  /** The same for a diver who has joined. */
  async function outfit(diver, items) {
    await server.lua(
      `local player, items = ...
       probe.emerge(vector.new(-8, -8, -8), vector.new(8, 8, 8))
       player:get_inventory():set_list("main", items)`,
      diver,
      items,
    );
    await diver.until(
      () =>
        diver.inventory.main.length === 48 &&
        diver.inventory.main.filter(({ count }) => count).length === items.length,
      "its items",
    );
    return diver;
  }

  /** The same in clear water of its own, looking north at the node `spot`, three away. */
  async function inWater(...items) {
    const diver = await inPod(...items);
    pools++;
    const spot = { x: 20 * (pools % 4) - 30, y: -7, z: 20 * Math.floor(pools / 4) + 20 };
    await server.lua(
      "local spot, water = ... probe.fill(spot:offset(-6, -5, -6), spot:offset(6, 6, 10), water)",
      spot,
      WATER,
    );
    await diver.moveTo(offset(spot, 0, -1.625, -3));
    await diver.lookAt(spot);
    await server.until(`core.compare_block_status(..., "active")`, spot);
    return { diver, spot };
  }

  return {
    inPod,
    outfit,
    inWater,
    /** Under water, its air stays as it is for this visit, so that no test is a race against drowning. */
    pauseAirUse: (diver, paused = true) =>
      server.lua(
        `local player, amount = ... sub_loader.require("sub_core/index").setBoost(player, "air_use", "test", amount)`,
        diver,
        paused ? -1 : 0,
      ),
    nodeAt: (pos) => server.lua("return core.get_node(...).name", pos),
    setNode: (pos, name) =>
      server.lua("local pos, name = ... core.set_node(pos, { name = name })", pos, name),
    fillPockets: (diver) =>
      server.lua(
        `local inventory = (...):get_inventory()
         while inventory:room_for_item("main", "sub_crafts:fins") do inventory:add_item("main", "sub_crafts:fins") end`,
        diver,
      ),
    meter: (diver, name) =>
      server.lua("local player, name = ... return player:get_meta():get_float(name)", diver, name),
    setMeters: (diver, meters) =>
      server.lua(
        "local player, meters = ... for name, value in pairs(meters) do player:get_meta():set_float(name, value) end",
        diver,
        meters,
      ),
  };
}

export const told = (diver, text) =>
  diver.until(() => diver.hudText.includes(text), `"${text}" on the screen`);
export const has = (diver, item, count) =>
  diver.until(() => diver.count(item) === count, `${count} × ${item}`);
export const sees = (diver, name) =>
  diver.until(() => diver.objects.find((object) => object.name === name), name);

/** What a diver carries, as item name → count. */
export function pockets(diver) {
  const names = new Set<string>(diver.inventory.main.map(({ name }) => name).filter(Boolean));
  return Object.fromEntries([...names].map((name) => [name, diver.count(name)]));
}

/** Opens a branch of the fabricator's tree, and clicks a recipe's button. */
export async function fabricate(diver, branches, item) {
  await diver.rightClick(FABRICATOR);
  for (const branch of branches) await diver.click(branch);
  await diver.click(item.replace(":", "--"));
}
