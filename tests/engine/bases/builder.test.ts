import fc from "fast-check";
import { expect, test } from "vitest";
import { loadFailure, useServer } from "../../support/index";
import { diverAt, give, has, offset, told } from "../vehicles/garage";
import {
  aim,
  baseAt,
  build,
  BUILDER,
  builderAt,
  choose,
  ghostOf,
  nodeAt,
  openSite,
  press,
  TITANIUM,
  useFrom,
  YARD,
} from "./yard";

const server = useServer({ mods: YARD, settings: { enable_damage: false } });
const refusalOf = (name, pos, turn = 0) =>
  server.lua(
    "return core.get_translated_string('en', sub_bases.build(...) or '')",
    `sub_bases:${name}`,
    pos,
    turn,
  );

test("the ghost snaps, turns, is red with a reason or green, and is seen by its owner alone", async () => {
  const at = await openSite(server, 0);
  await build(server, ["i_compartment", at()]);
  const other = await diverAt(server, at(0, -1, -5), "other");
  const diver = await builderAt(server, at(0, 0, -10), []);
  const glows = (colour) =>
    diver.until(() => ghostOf(diver)?.properties.textures[0]?.includes(colour), colour);
  await choose(diver, "l_compartment");
  await aim(diver, at(1, 1, -10), at(1, 1, -3));
  await told(diver, "In the way: other");
  await glows("#ff4a40");
  await other.moveTo(at(6, 0, -5));
  await told(diver, "You lack: Titanium ×2");
  await diver.use();
  expect(await baseAt(server, at())).toMatchObject({ pieces: 1 });
  await give(server, diver, `${TITANIUM} 2`);
  await glows("#52ff8c");
  expect(ghostOf(other)).toBeUndefined();

  const ghostPlace = () => JSON.stringify(ghostOf(diver).position);
  const first = ghostPlace();
  await diver.hold("aux1");
  await diver.until(() => ghostPlace() !== first, "a turn");
  await diver.release();
  await press(diver, "Rotate");
  await diver.until(() => ghostPlace() === first, "a turn back");
  await diver.use();
  await has(diver, TITANIUM, 0);
  expect(await nodeAt(server, at(0, 0, -2))).toBe("sub_bases:air_dark");

  await press(diver, "Take apart");
  await other.moveTo(at(0, -1.5, -5));
  await diver.use();
  await told(diver, "Still inside: other");
  await other.moveTo(at(0, -1.5, 0));
  await give(server, diver, ...Array(47).fill("sub_crafts:knife"));
  await diver.use();
  await told(diver, "no room for its materials");
  await server.lua(`(...):get_inventory():remove_item("main", "sub_crafts:knife")`, diver);
  // A fish in the beam neither hides the piece nor is caught.
  await server.lua(
    `core.add_entity(..., "sub_mobs:peeper"):get_luaentity().on_step = function() end`,
    at(1, 1, -9),
  );
  await diver.use(
    await diver.until(() => diver.objects.find(({ name }) => name === "sub_mobs:peeper"), "the fish"),
  );
  await has(diver, TITANIUM, 2);
  expect([await nodeAt(server, at(0, 0, -2)), await nodeAt(server, at(0, 0, -5))]).toEqual([
    "sub_bases:wall",
    "sub_core:void_water",
  ]);
});

test("protection, forged fields and a full fitting change nothing, and a battery comes back as it went", async () => {
  const at = await openSite(server, 1);
  await build(server, ["x_compartment", at()]);
  const diver = await builderAt(server, at(0, -1.5, -1), ["sub_crafts:battery 1 30000", `${TITANIUM} 2`]);
  await diver.submit(BUILDER, { take_apart: "" });
  await diver.use();
  await diver.untilForm(BUILDER);
  await diver.submit(BUILDER, { "sub_core--titanium": "", category_nothing: "", recipes: "CHG:-1e9" });
  await choose(diver, "pile", "yard");
  await useFrom(diver, at(0, 0, -1), at(0, -1.5, 1));
  await has(diver, "sub_crafts:battery", 0);

  await server.lua("yard.fence = { min = (...):subtract(2), max = (...):add(2) }", at());
  await choose(diver, "i_compartment");
  await useFrom(diver, at(0, 0, -10), at());
  await told(diver, "This place is protected.");
  await press(diver, "Take apart");
  await useFrom(diver, at(0, 0, -1), at(0, -1, 1));
  expect(await baseAt(server, at())).toMatchObject({ pieces: 1, fittings: 1 });

  const stock = (item) =>
    server.lua(
      `yard.fence = nil local pile = sub_bases.get_fitting_at(...) pile:inventory():set_stack("main", 1, "${item}") pile:save()`,
      at(0, -1, 1),
    );
  await stock("sub_core:gold");
  await diver.use();
  await told(diver, "Empty it first.");
  await useFrom(diver, at(0, 0, -10), at());
  await told(diver, "First take apart: Pile");
  await stock("");
  await useFrom(diver, at(0, 0, -1), at(0, -1, 1));
  expect(
    await server.lua(
      `return (...):get_inventory():remove_item("main", "sub_crafts:battery"):get_wear()`,
      diver,
    ),
  ).toBe(30000);
  expect(diver.count(TITANIUM)).toBe(2);
});

test("nothing is built in the waves, rock, the lifepod, unloaded map, a vehicle or a hatch, and legs reach the ground", async () => {
  const at = await openSite(server, 2);
  await server.lua(
    `core.set_node(..., { name = "sub_core:sandstone" }) core.add_entity((...):offset(10, 0, 0), "sub_vehicles:seamoth")`,
    at(-10, 0, 0),
  );
  await server.lua(
    `probe.fill((...):offset(-2, -6, -2), (...):offset(2, -6, 2), "sub_core:sandstone")`,
    at(10, 0, 0),
  );
  await build(server, ["i_compartment", at(10, 0, 0)], ["hatch", at(10, 0, 0), 0]);
  expect(await refusalOf("room", { x: 0, y: 2, z: 0 })).toBe("It must be under water.");
  await server.lua(`probe.fill(vector.new(-7, -6, -7), vector.new(7, -1, 7), "sub_core:shallows_water")`);
  expect(await refusalOf("room", { x: 0, y: -4, z: 0 })).toBe("It is too close under something afloat.");
  expect(await refusalOf("room", at(0, -300, 0))).toBe("This place has not loaded yet.");
  expect(await refusalOf("shaft", at(-10, 0, 0))).toBe("In the way: Sandstone");
  expect(await refusalOf("shaft", at())).toBe("In the way: Seamoth");
  expect(await refusalOf("shaft", at(10, 0, 5))).toBe("In the way: Hatch");
  expect(await server.lua("return yard.census(..., 4)['sub_bases:leg']", at(10, 0, 0))).toBe(6);
});

test("a fish is not walled in", async () => {
  const at = await openSite(server, 4);
  const indoors = await server.lua(
    `local fish = core.add_entity(..., "sub_mobs:peeper")
     assert(not sub_bases.build("sub_bases:shaft", ...))
     return sub_bases.is_indoors(fish:get_pos())`,
    at(),
  );
  expect(indoors).toBe(false);
});

test("bases pool their energy when joined, share it by capacity when split, and catch up on time alone", async () => {
  const at = await openSite(server, 3);
  const [west, east] = [at(-5, 0, 0), at(5, 0, 0)];
  const piles = [offset(west, 0, -1, 0), offset(east, 0, -1, 0), offset(east, 1, -1, 0)];
  await build(
    server,
    ["shaft", west],
    ["shaft", east],
    ...piles.map((pos) => ["yard:pile", offset(pos, 0, 0, 1)]),
  );
  await server.lua("sub_bases.get_base_at(...).energy = 90", west);
  await build(server, ["i_compartment", at(), 1], ["shaft", at(5, 6, 0)], ["foundation", at(0, -6, 0)]);
  expect(await baseAt(server, east)).toMatchObject({
    pieces: 5,
    capacity: 300,
    energy: expect.closeTo(90, 0),
    powered: true,
  });
  expect(await nodeAt(server, at(5, 3, 0))).toMatch(/rungs/);
  await server.lua("assert(not sub_bases.remove(...))", at());
  expect(await baseAt(server, east)).toMatchObject({ pieces: 4 });
  await server.lua("assert(not sub_bases.remove(...))", at(0, -6, 0));
  expect(await baseAt(server, west)).toMatchObject({ pieces: 1, energy: expect.closeTo(30, 0) });
  expect(await baseAt(server, east)).toMatchObject({ pieces: 2, energy: expect.closeTo(60, 0) });

  const { idle, seconds, gained } = await server.lua(
    `local pile, base = sub_bases.get_fitting_at(...), sub_bases.get_base_at(...)
     local energy = base.energy
     pile.data.rate, pile.data.seconds = 2, 0
     probe.step(25)
     local idle = pile.data.seconds
     return { idle = idle, gained = sub_bases.get_base_at(...).energy - energy, seconds = pile.data.seconds }`,
    offset(piles[0], 0, 0, 1),
  );
  expect(idle).toBe(0);
  expect(seconds).toBeGreaterThan(1);
  expect(gained).toBeCloseTo(seconds * (2 - 0.021));
});

const PLANS =
  "i_compartment l_compartment t_compartment x_compartment glass_compartment shaft shaft room observatory moonpool foundation hatch window reinforcement locker".split(
    " ",
  );
const within = (x, y, z) =>
  fc.record(
    Object.fromEntries(
      Object.entries({ x, y, z }).map(([axis, reach]) => [axis, fc.integer({ min: -reach, max: reach })]),
    ),
  );
const clicks = fc.array(
  fc.record({
    button: fc.oneof(
      { weight: 3, arbitrary: fc.constantFrom(...PLANS.map((name) => `sub_bases--${name}`)) },
      fc.constant("take_apart"),
    ),
    /** The click is aimed near a piece that stands, from near it or from inside. */
    piece: fc.nat(50),
    eyes: fc.oneof(within(1, 0, 1), within(11, 5, 11), within(11, 5, 11)),
    target: within(3, 2, 3),
    turns: fc.nat(3),
  }),
  { minLength: 70, maxLength: 70 },
);

/** Open water in which two biomes meet. */
const BORDER = `
  for x = 100, 1500, 5 do
    for z = -200, 200, 25 do
      local pos = vector.new(x, -16, z)
      local function water(east) return sub_core.registered_biomes[sub_core.get_biome_at(pos:offset(east, 0, 0))].node_water end
      if water(-2) ~= water(2) and (sub_core.get_floor_height(x, z) or -999) < -60 then
        probe.emerge(pos:offset(-42, -16, -42), pos:offset(42, 15, 42))
        return pos
      end
    end
  end`;

const PLAY = `
  local player, centre, clicks = ...
  local REACH, stock, standing, most = 40, yard.materials(player, centre, 40), {}, 0
  local function survey()
    standing = {}
    for _, base in ipairs(sub_bases.get_bases()) do
      for _, piece in ipairs(base.pieces) do if centre:distance(piece.pos) < 100 then table.insert(standing, piece) end end
    end
    table.sort(standing, function(a, b) return a.id < b.id end)
    most = math.max(most, #standing)
  end
  local before = VoxelManip(centre:offset(-REACH, -15, -REACH), centre:offset(REACH, 15, REACH)):get_data()
  local function check(when)
    local materials, faults = yard.materials(player, centre, REACH), yard.faults(centre, REACH)
    for name, count in pairs(stock) do assert(materials[name] == count, name .. " is not conserved " .. when) end
    assert(#faults == 0, (faults[1] or "") .. " " .. when)
  end
  for number, click in ipairs(clicks) do
    local piece = standing[click.piece % math.max(1, #standing) + 1]
    local near = piece and centre:distance(piece.pos) < 16 and vector.copy(piece.pos) or centre
    yard.click(player, click.button, near + click.eyes, (near + click.target):offset(0.1, 0.1, 0.2), click.turns)
    survey()
    if number % 5 == 0 then check("after click " .. number) end
  end
  player:set_pos(centre:offset(0, 20, 0))
  for _, piece in ipairs(standing) do
    for _, fitting in ipairs(sub_bases.get_fittings()) do if fitting.piece == piece then assert(not sub_bases.remove(fitting.pos)) end end
    for side in pairs(table.copy(piece.record.panels)) do
      assert(not sub_bases.remove(vector.add(piece.pos, core.facedir_to_dir(side) * ((piece.record.size * 5 - 1) / 2))))
    end
    assert(not sub_bases.remove(piece.pos))
  end
  local function water(id) local node = core.registered_nodes[core.get_name_from_content_id(id)] return node._water_equivalent or node.name end
  for index, id in ipairs(VoxelManip(centre:offset(-REACH, -15, -REACH), centre:offset(REACH, 15, REACH)):get_data()) do
    assert(id == before[index] or core.get_name_from_content_id(id) == water(before[index]), "the sea is not as it was")
  end
  return most`;

test("any building and taking apart conserves materials, leaves no hole or stray air, and gives back each biome's water", async () => {
  const centre = await server.lua(BORDER);
  const diver = await builderAt(server, centre, []);
  const stock = [
    "sub_core:titanium",
    "sub_core:titanium",
    "sub_core:quartz",
    "sub_core:lead",
    "sub_crafts:glass",
    "sub_crafts:titanium_ingot",
    "sub_crafts:lubricant",
  ];
  let most = 0;
  await fc.assert(
    fc.asyncProperty(clicks, async (sequence) => {
      await server.lua(`(...):get_inventory():set_list("main", select(2, ...))`, diver, [
        BUILDER,
        ...stock.flatMap((name) => Array(4).fill(`${name} 10`)),
      ]);
      most = Math.max(most, await server.lua<number>(PLAY, diver, centre, sequence));
    }),
    { seed: 9, numRuns: 5, endOnFailure: true },
  );
  expect(most).toBeGreaterThan(8);
});

test("a wrong definition names its mod and field", async () => {
  const source = `sub_bases.register_fitting("bad:thing", { description = "Thing", recipe = {}, place = "roof", node = {} })`;
  expect(await loadFailure({ mods: { bad: source } })).toContain(
    'Mod "bad", sub_bases.register_fitting("bad:thing"): field "place"',
  );
});

test("plants give way to a piece, but nothing that a diver would miss", async () => {
  const at = await openSite(server, 9);
  const buildOver = (thing) =>
    server.lua(
      `local pos, thing = ...
       core.set_node(pos, { name = sub_core.get_waterlogged(thing, core.registered_nodes[core.get_node(pos).name]._water_equivalent) })
       return sub_bases.build("sub_bases:i_compartment", pos)`,
      at(),
      thing,
    );
  for (const thing of [
    "sub_crafts:light_stick",
    "sub_story:data_box",
    "sub_story:sealed_door",
    "sub_bases:builder_fragment",
  ])
    expect(await buildOver(thing), thing).toContain("In the way");
  expect(await buildOver("sub_core:acidshroom1")).toBeUndefined();
});
