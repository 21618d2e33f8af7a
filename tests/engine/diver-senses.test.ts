import { expect, test } from "vitest";
import { joinRange, near, RANGE, RANGE_MOD } from "../support/diver-range";
import { useServer, type Diver } from "../support/index";

const server = useServer({ mods: { range: RANGE_MOD } });

/** Resolves to what `read` gives in the packet that satisfies it, before the game can overwrite it. */
async function seenAfter<T>(diver: Diver, code: string, read: () => T) {
  const [seen] = await Promise.all([diver.until(read), server.lua(`local player = ... ${code}`, diver)]);
  return seen;
}

test("health, breath and item metadata", async () => {
  const diver = await joinRange(server);
  expect(await seenAfter(diver, "player:set_hp(7)", () => diver.hp === 7 && !diver.dead)).toBe(true);
  expect(await seenAfter(diver, "player:set_breath(3)", () => diver.breath === 3)).toBe(true);
  await server.lua(
    `local stack = ItemStack("range:wand")
    stack:get_meta():set_string("note", 'Zoë said "hi"\\nand left')
    ;(...):get_inventory():add_item("main", stack)`,
    diver,
  );
  expect(diver.wielded.meta).toEqual({ note: 'Zoë said "hi"\nand left' });
});

test("HUD elements, their changes and flags", async () => {
  const diver = await joinRange(server);
  const definition = {
    type: "text",
    name: "gauge",
    text: "45 s",
    number: 0x00ffff,
    position: { x: 0.3, y: 1 },
    offset: { x: -4, y: 8 },
    size: { x: 2, y: 0 },
    z_index: -5,
    style: 1,
  };
  const id = await server.lua(
    "local player, element = ... return player:hud_add(element)",
    diver,
    definition,
  );
  const gauge = await diver.until(() => diver.hudElement("gauge"));
  expect(gauge).toMatchObject(definition);

  await server.lua(
    `local player, id = ...
    player:hud_change(id, "z_index", -9)
    player:hud_change(id, "world_pos", vector.new(1, 2, 3))
    player:hud_set_flags({crosshair = false})
    player:hud_set_hotbar_itemcount(3)
    player:hud_change(id, "text", core.translate("range", "@1 s", 44))`,
    diver,
    id,
  );
  await diver.until(() => diver.hudText.includes("44 s"));
  expect(gauge).toMatchObject({ z_index: -9, world_pos: { x: 1, y: 2, z: 3 } });
  expect(diver).toMatchObject({ hotbarSize: 3, hudFlags: { crosshair: false, chat: true } });

  await server.lua("local player, id = ... player:hud_remove(id)", diver, id);
  await diver.until(() => !diver.hudElement("gauge"));
});

test("objects come, change and go", async () => {
  const diver = await joinRange(server);
  await server.lua(`range.buoy = core.add_entity(..., "range:buoy")`, near(2, 0, 0));
  const buoy = await diver.until(() => diver.objects.find(({ name }) => name === "range:buoy"));
  expect(buoy).toMatchObject({
    position: near(2, 0, 0),
    properties: { visual: "cube", infotext: "A buoy", glow: 7, pointable: true, is_visible: true },
  });

  await server.lua(
    `range.buoy:set_properties({nametag = "Bob", eye_height = 0.3})
    range.buoy:set_animation({x = 1, y = 2.5}, 1, 0, false)
    range.buoy:set_texture_mod("^[brighten")
    range.buoy:set_bone_override("jaw", {position = {vec = vector.new(0, 1, 0)}})
    range.buoy:set_yaw(math.pi / 2)
    range.buoy:set_pos(...)`,
    near(2, 3, 0),
  );
  await diver.until(() => buoy.position.y > RANGE.y && buoy.bones.jaw && buoy.animation?.to);
  expect(buoy).toMatchObject({
    rotation: { y: expect.closeTo(90) },
    properties: { nametag: "Bob", eye_height: 0.3 },
    animation: { from: 1, to: 2.5, speed: 1, loop: false },
    textureModifier: "^[brighten",
    bones: { jaw: { position: { x: 0, y: 1, z: 0 } } },
  });

  await server.lua("range.buoy:remove()");
  await diver.until(() => !diver.objects.includes(buoy));
});

test("its own physics override", async () => {
  const diver = await joinRange(server);
  const code =
    "player:set_physics_override({speed_fast = 1.7, acceleration_fast = 0.2, sneak_glitch = true})";
  const physics = await seenAfter(diver, code, () => diver.physics.speed_fast === 1.7 && diver.physics);
  expect(physics).toMatchObject({ acceleration_fast: 0.2, sneak_glitch: true, new_move: true });
});

test("sky, fog and light", async () => {
  const diver = await joinRange(server);
  const fog = `fog = {fog_distance = 33, fog_start = 0.2, fog_color = "#102030"}`;
  const plain = `player:set_sky({type = "plain", base_color = "#004466", clouds = false, ${fog}})`;
  expect(await seenAfter(diver, plain, () => diver.sky?.base_color === "#004466" && diver.sky)).toMatchObject(
    {
      type: "plain",
      clouds: false,
      fog: { fog_distance: 33, fog_start: 0.2, fog_color: "#102030" },
    },
  );
  const regular = `player:set_sky({type = "regular", sky_color = {indoors = "#abcdef"}, ${fog}})`;
  const sky = await seenAfter(diver, regular, () => diver.sky?.sky_color.indoors === "#abcdef" && diver.sky);
  expect(sky.fog.fog_distance).toBe(33);

  const isDim = () => Math.abs((diver.dayNightRatio ?? 1) - 0.25) < 0.001;
  await seenAfter(diver, "player:override_day_night_ratio(0.25)", isDim);
  await seenAfter(diver, "player:override_day_night_ratio()", () => diver.dayNightRatio === undefined);
  await seenAfter(
    diver,
    "player:set_lighting({saturation = 0.37})",
    () => diver.lighting?.saturation === 0.37,
  );
  await seenAfter(diver, "player:set_sun({visible = false})", () => !diver.skyBodies.sun);
});

test("sounds", async () => {
  const diver = await joinRange(server);
  await server.lua(
    `local name, pos = ...
    core.sound_play("range_ping", {pos = pos, gain = 0.5, pitch = 1.2}, true)
    range.hum = core.sound_play("range_hum", {to_player = name, loop = true})`,
    diver.name,
    near(1, 0, 0),
  );
  const heard = (wanted: string) => diver.until(() => diver.sounds.find(({ name }) => name === wanted));
  const [ping, hum] = [await heard("range_ping"), await heard("range_hum")];
  expect(ping).toMatchObject({ name: "range_ping", position: near(1, 0, 0), gain: 0.5, pitch: 1.2 });
  expect(hum).toMatchObject({ name: "range_hum", position: undefined, loop: true, stopped: false });
  await server.lua("core.sound_fade(range.hum, 1, 0)");
  expect(hum.stopped).toBe(true);
});

test("particles", async () => {
  const diver = await joinRange(server);
  const id = await server.lua(
    `local pos = ...
    core.add_particle({pos = pos, texture = "range_mote.png"})
    return core.add_particlespawner({amount = 9, time = 0, minpos = pos, maxpos = pos:add(1), texture = "range_fizz.png"})`,
    RANGE,
  );
  const mote = await diver.until(() => diver.particles.find(({ texture }) => texture === "range_mote.png"));
  expect(mote.position).toEqual(RANGE);
  const spawner = diver.particleSpawners.find(({ texture }) => texture === "range_fizz.png");
  expect(spawner).toMatchObject({ id, amount: 9, minPosition: RANGE, maxPosition: near(1, 1, 1) });
  await server.lua("core.delete_particlespawner(...)", id);
  expect(spawner!.deleted).toBe(true);
});

test("a form that the server closes", async () => {
  const diver = await joinRange(server);
  await server.lua(`core.show_formspec(..., "range:note", "size[2,2]label[0,0;Hello]")`, diver.name);
  await server.lua(`core.close_formspec(..., "range:other")`, diver.name);
  expect(diver.form?.text).toBe("Hello");
  await server.lua(`core.close_formspec(..., "range:note")`, diver.name);
  expect(diver.form).toBeUndefined();
});
