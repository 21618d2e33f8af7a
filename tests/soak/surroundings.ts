import type { Installation, TestServer } from "../support/test-server";
import { Arena, ENGINE_REFUSALS, RADIUS } from "./arena";
import { Camp, LEDGER_MOD } from "./camp";
import { type Outcome, withServer } from "./outcome";

/** A mod with one of each thing that a world can hold. */
const LEAVER = `
  core.register_node("leaver:rubble", { tiles = { "blank.png" } })
  core.register_tool("leaver:charm", { inventory_image = "blank.png", _equip = "chips" })
  sub_core.register_water("leaver:ink", {})
  sub_core.register_waterloggable("leaver:reed", { drawtype = "plantlike", tiles = { "blank.png" } })
  sub_core.register_biome("leaver:inkwell", { node_water = "leaver:ink", heat_point = 20, height_point = -60 })
  sub_crafts.register_craft({ category = "leaver", output = { "leaver:charm" }, recipe = { "sub_core:gold" } })
  sub_vehicles.register_vehicle("leaver:tub", {
    description = "Tub", mesh = "sub_core_diver.glb", textures = { "blank.png" }, hull = { -1, -1, -1, 1, 1, 1 },
  })
  sub_bases.register_fitting("leaver:trunk", {
    description = "Trunk", place = "floor", slots = 4, recipe = { "sub_core:gold" }, node = { tiles = { "blank.png" } },
  })
  core.register_entity("leaver:eel", { on_step = mobkit.stepfunc, on_activate = mobkit.actfunc, get_staticdata = mobkit.statfunc, logic = function() end })`;

const LEAVE_TRACES = `
  local centre, radius = ...
  ledger.litter(centre, radius)
  core.set_node(centre:offset(0, 6, 0), { name = "leaver:ink" })
  core.set_node(centre:offset(0, 7, 0), { name = sub_core.get_waterlogged("leaver:reed", "leaver:ink") })
  core.add_entity(centre:offset(6, 0, -8), "leaver:tub")
  core.add_entity(centre:offset(0, 5, 0), "leaver:eel")
  for _, player in ipairs(core.get_connected_players()) do
    player:get_inventory():set_stack("main", 3, "leaver:charm")
    player:get_inventory():set_stack("chips", 1, "leaver:charm")
  end`;

const TRACES = `
  local centre = ...
  probe.emerge(centre:offset(0, 6, 0), centre:offset(0, 7, 0))
  local ink, reed = core.get_node(centre:offset(0, 6, 0)).name, core.get_node(centre:offset(0, 7, 0)).name
  return ink == "leaver:ink" and reed:find("reed") and core.registered_nodes[reed].walkable == false
    and ledger.storages.sub_vehicles:contains("leaver:tub 1") or false`;

const EXPECTED = [
  ...ENGINE_REFUSALS,
  /is damaged|It is ignored|"leaver" has been removed/,
  // A fitting's data is its own business, and may be spoilt in any way.
  /(of|form) sub_bases:\w+ failed/,
  /LuaEntity name "leaver:eel" not defined|Item "leaver:\w+" not defined/,
];

async function misbehaveAtEdge(server: TestServer, seed: number, bursts: number): Promise<number> {
  const arena = await Arena.open(server, seed, await Camp.atEdge(server));
  await arena.restock();
  await arena.misbehave(bursts);
  await Promise.all(arena.divers.map((diver) => server.leave(diver)));
  return arena.actions;
}

/** The divers misbehave beside unloaded map, among what a removed mod has left, and after each spoiling of what is stored. */
export function surroundings(installation: Installation, seed: number, spoilings: number): Promise<Outcome> {
  const options = {
    mods: { leaver: LEAVER },
    tolerateLog: EXPECTED,
    settings: { subnodeica_creature_density: 1, mapgen_limit: 640 },
  };
  return withServer(installation, options, async (server, faults) => {
    const actionsAtEdge = await misbehaveAtEdge(server, seed, 3 * spoilings);
    const arena = await Arena.open(server, seed);
    const { centre } = arena.camp;
    await arena.restock();
    await arena.misbehave(2);
    await server.lua(LEAVE_TRACES, centre, RADIUS);
    await server.restart({ mods: { ledger: LEDGER_MOD } });
    if (!server.log.some(({ message }) => message.includes('"leaver" has been removed')))
      faults.push("The game did not say that a mod had been removed.");
    if (!(await server.lua(TRACES, centre))) faults.push("What the removed mod had added was not kept.");
    let unreadable = 0;
    for (let spoiling = 0; ; spoiling++) {
      await arena.fill();
      await arena.misbehave(4);
      if (spoiling === spoilings) break;
      await arena.restock();
      await server.lua("ledger.damage_at_shutdown(...)", seed * 1000 + spoiling);
      await server.restart();
      await arena.fill();
      await arena.misbehave(1);
      const { count, lost } = await server.lua<{ count: number; lost: string[] }>(
        "return ledger.unreadable()",
      );
      unreadable += count;
      faults.push(...lost.map((key) => `The damaged record "${key}" was overwritten.`));
    }
    return {
      "Actions beside unloaded map": actionsAtEdge,
      "Starts on damaged storage": spoilings,
      "Unreadable records": unreadable,
      "Actions among them": arena.actions,
    };
  });
}
