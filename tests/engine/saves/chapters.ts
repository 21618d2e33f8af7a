import type { Diver } from "../../../src/diver/index";
import type { TestServer } from "../../support/test-server";
import { fabricate, has, LOCKER, offset, sees, WATER } from "../survival/scene";

/** One kind of saved thing. Old fixtures hold a chapter's name and what `look` returned, so neither may change. */
interface Chapter {
  /** Leaves the thing in the world. The diver's pockets are empty, except after the last chapter. */
  play(server: TestServer, diver: Diver): Promise<unknown>;
  /** What a later start finds of it, as JSON. It must change nothing. */
  look(server: TestServer, diver: Diver): Promise<unknown>;
}

export const PLAYER = { name: "Noor", password: "peeper" };

const POD = { x: 0, y: 1.5, z: -1 };
const spot = (index) => ({ x: 8 * index - 12, y: -6, z: 12 });
const [SEAMOTH, ANGLER, BEACON, FLOATING_LOCKER, CACHE] = [0, 1, 2, 3, 4].map((index) => spot(index));
const BASE = { x: 20, y: -10, z: 30 };
const PLATFORM = { x: -15, y: 0.5, z: -15 };
const LOG = "sub_story:log_1";

const stacks = (list) =>
  list.flatMap(({ name, count, wear }, slot) => (count ? [{ slot, name, count, wear }] : []));
const roughly = ({ x, y, z }) => [x, y, z].map((axis) => Math.round(axis) + 0);
const holdOf = (diver, entity) =>
  diver.until(
    () => [...diver.detached.keys()].find((name) => name.startsWith(entity)),
    `the hold of ${entity}`,
  );

async function heldBy(diver, entity) {
  const name = await holdOf(diver, entity);
  return stacks(await diver.until(() => diver.detached.get(name).main, `what ${entity} holds`));
}

async function give(server, diver, ...items) {
  await server.lua(`local player, items = ... player:get_inventory():set_list("main", items)`, diver, items);
  await diver.until(() => stacks(diver.inventory.main).length === items.length, "its items");
}

/** Puts the diver in clear water, looking north at `pos`. */
async function face(server, diver, pos) {
  await server.lua("local pos, water = ... probe.fill(pos:subtract(4), pos:add(4), water)", pos, WATER);
  await approach(server, diver, pos);
}

async function approach(server, diver, pos) {
  await server.lua("local player, pos = ... player:set_pos(pos)", diver, offset(pos, 0, -1.625, -3));
  await diver.lookAt(pos);
}

/** The one object of that name, from within reach. */
async function visit(server, diver, pos, entity) {
  await approach(server, diver, pos);
  const object = await sees(diver, entity);
  return {
    object,
    place: roughly(object.position),
    count: diver.objects.filter(({ name }) => name === entity).length,
  };
}

function vehicle(entity, pos): Chapter {
  return {
    async play(server, diver) {
      await face(server, diver, pos);
      await server.lua(
        "core.add_entity(...):punch(nil, 9, { damage_groups = { normal = 12 } })",
        pos,
        entity,
      );
      await give(server, diver, "sub_vehicles:storage_module", "sub_core:lead 3");
      await diver.punch(await sees(diver, entity));
      const detached = await holdOf(diver, entity);
      await diver.moveItem("sub_vehicles:storage_module", { detached, slot: 0 });
      await diver.moveItem("sub_core:lead", { detached, slot: 16 });
      await has(diver, "sub_core:lead", 0);
      await diver.closeForm();
    },
    async look(server, diver) {
      const { object, ...seen } = await visit(server, diver, pos, entity);
      await diver.punch(object);
      const hold = await heldBy(diver, entity);
      await diver.closeForm();
      const hp = await server.lua("return math.round(core.luaentities[...].kept.data.hp)", object.id);
      return { ...seen, hold, hp };
    },
  };
}

export const CHAPTERS: Record<string, Chapter> = {
  seamoth: vehicle("sub_vehicles:seamoth", SEAMOTH),
  angler: vehicle("sub_vehicles:angler", ANGLER),

  beacon: {
    async play(server, diver) {
      await face(server, diver, BEACON);
      await give(server, diver, "sub_nav:item_beacon");
      await diver.secondaryUse();
      await diver.click("Save", { name: "Récif [north]" });
    },
    async look(server, diver) {
      const { place, count } = await visit(server, diver, BEACON, "sub_nav:beacon");
      return { place, count };
    },
  },

  floatingLocker: {
    async play(server, diver) {
      await face(server, diver, FLOATING_LOCKER);
      await give(server, diver, "sub_crafts:item_water_locker", "sub_core:gold 2");
      await diver.secondaryUse();
      await diver.rightClick(await sees(diver, "sub_crafts:water_locker"));
      await diver.moveItem("sub_core:gold", {
        detached: await holdOf(diver, "sub_crafts:water_locker"),
        slot: 4,
      });
      await has(diver, "sub_core:gold", 0);
      await diver.closeForm();
    },
    async look(server, diver) {
      const { object, ...seen } = await visit(server, diver, FLOATING_LOCKER, "sub_crafts:water_locker");
      await diver.rightClick(object);
      const hold = await heldBy(diver, "sub_crafts:water_locker");
      await diver.closeForm();
      return { ...seen, hold };
    },
  },

  cache: {
    async play(server, diver) {
      await face(server, diver, CACHE);
      await give(server, diver, "sub_core:silver 3", "sub_crafts:battery 1 30000");
      await server.lua("(...):set_hp(0)", diver);
      await diver.respawn();
      await has(diver, "sub_core:silver", 0);
    },
    async look(server, diver) {
      const { object, ...seen } = await visit(server, diver, CACHE, "sub_nav:cache");
      return { ...seen, items: await server.lua("return core.luaentities[...].kept.data.items", object.id) };
    },
  },

  wallLocker: {
    async play(server, diver) {
      await server.lua("local player, pos = ... player:set_pos(pos)", diver, POD);
      await give(server, diver, "sub_core:copper 2");
      await diver.rightClick(LOCKER);
      await diver.moveItem("sub_core:copper", { node: LOCKER, slot: 9 });
      await has(diver, "sub_core:copper", 0);
      await diver.closeForm();
    },
    look: (server) =>
      server.lua(
        `probe.emerge(...)
         local items = {}
         for _, stack in ipairs(core.get_meta(...):get_inventory():get_list("main")) do table.insert(items, stack:to_string()) end
         return table.concat(items, ",")`,
        LOCKER,
      ),
  },

  blueprints: {
    play: (server) => server.lua(`sub_crafts.unlock_blueprint("sub_vehicles:seamoth")`),
    look: (server) =>
      server.lua(
        `return { sub_crafts.has_blueprint("sub_vehicles:seamoth"), sub_crafts.has_blueprint("sub_vehicles:angler") }`,
      ),
  },

  waypoints: {
    play: (server) => server.lua(`sub_nav.set_waypoint(vector.new(120, -40, 300), { name = "Wreck" })`),
    // By place, so that a later game may add its own, and reword their names.
    look: (server) =>
      server.lua(
        `local found = {}
         for pos in sub_nav.waypoint_pairs() do found[core.pos_to_string(pos:round())] = true end
         for _, fields in sub_nav.waypoint_pairs() do
           if fields.name == "Wreck" or fields.name == "Récif [north]" then found[fields.name] = true end
         end
         return found`,
      ),
  },

  base: {
    async play(server, diver) {
      await face(server, diver, BASE);
      await server.lua(
        `local at, player, water = ...
         probe.fill(at:offset(-4, -4, -4), at:offset(4, 6, 9), water)
         player:set_pos(at:offset(0, 0, -8))
         assert(not sub_bases.build("sub_bases:i_compartment", at))
         assert(not sub_bases.build("sub_bases:glass_compartment", at:offset(0, 0, 5)))
         assert(not sub_bases.build("sub_bases:hatch", at, 2))
         assert(not sub_bases.build("sub_bases:solar_panel", at:offset(0, 3, 0)))
         assert(not sub_bases.build("sub_bases:locker", at:offset(1, -1, 0), 1))
         local locker = sub_bases.get_fitting_at(at:offset(1, -1, 0))
         locker.data.label = "Ores"
         locker:inventory():set_stack("main", 3, "sub_core:lithium 4")
         locker:save()`,
        BASE,
        diver,
        WATER,
      );
    },
    async look(server, diver) {
      await approach(server, diver, offset(BASE, 0, 0, -4));
      return server.lua(
        `local at = ...
         probe.emerge(at, at:offset(0, 0, 5))
         local base, locker = sub_bases.get_base_at(at), sub_bases.get_fitting_at(at:offset(1, -1, 0))
         return {
           joined = base == sub_bases.get_base_at(at:offset(0, 0, 5)),
           dry = core.get_item_group(core.get_node(at).name, "water") == 0,
           fittings = #base.fittings,
           label = locker.data.label,
           stored = locker:inventory():get_stack("main", 3),
         }`,
        BASE,
      );
    },
  },

  story: {
    play: (server) =>
      server.lua(`sub_story.complete_objective("sub_story:tern") sub_story.recover_log("${LOG}")`),
    look: (server) =>
      server.lua(
        `return { sub_story.is_done("sub_story:tern"), sub_story.is_done("sub_story:launch"), sub_story.has_log("${LOG}") }`,
      ),
  },

  launchPlatform: {
    async play(server, diver) {
      await face(server, diver, offset(PLATFORM, 0, -5, 0));
      await server.lua(
        `local entity = core.add_entity(..., "sub_story:platform"):get_luaentity()
         entity.kept.data.built = 2
         sub_loader.require("sub_story/ending/platform").platforms:save(entity.kept)`,
        PLATFORM,
      );
    },
    async look(server, diver) {
      const { object, ...seen } = await visit(server, diver, PLATFORM, "sub_story:platform");
      return { ...seen, built: await server.lua("return core.luaentities[...].kept.data.built", object.id) };
    },
  },

  // Last, because it fills the pockets.
  player: {
    async play(server, diver) {
      await server.lua("local player, pos = ... player:set_pos(pos)", diver, POD);
      await give(server, diver, "sub_core:titanium 5", "sub_crafts:flashlight 1 12345");
      await fabricate(diver, ["Personal"], "sub_crafts:o2_tank");
      await has(diver, "sub_crafts:o2_tank", 1);
      await diver.closeForm();
      await diver.moveItem("sub_crafts:o2_tank", { list: "tank", slot: 0 });
      await server.lua(
        `sub_inv.add_databank_entry(..., "Day one", "Copper; north [of] here.")
         ;(...):get_meta():set_float("hunger", 1500)`,
        diver,
      );
    },
    async look(server, diver) {
      await diver.click("Databank");
      await diver.click("Day one");
      return {
        main: stacks(diver.inventory.main),
        tank: stacks(diver.inventory.tank),
        databank: diver.inventoryForm.text.includes("Copper; north [of] here."),
        food: await server.lua(`return math.round((...):get_meta():get_float("hunger") / 500) * 500`, diver),
      };
    },
  },
};

/** Joins, and looks at what those chapters left. */
export async function lookAround(server: TestServer, chapters: string[]) {
  const diver = await server.join(PLAYER.name, PLAYER.password);
  const found = {};
  for (const name of chapters) {
    await server.lua(`local player = ... player:get_meta():set_float("breath", 45)`, diver);
    found[name] = await CHAPTERS[name].look(server, diver);
  }
  return found;
}
