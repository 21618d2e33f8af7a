import { expect, test } from "vitest";
import { loadFailure, useServer } from "../support/index";
import { FABRICATOR, offset, sceneOn, told, WATER } from "./survival/scene";

const server = useServer({
  mods: {
    klaxon: `
      sub_core.register_subtitle("klaxon_blast", "Klaxon [100%]")
      core.register_tool("klaxon:horn", { inventory_image = "sub_core_gold.png", _held = "fist" })`,
  },
});
const { inPod, inWater, setMeters } = sceneOn(server);

const PHONE = { width: 960, height: 432, touch: true };
const playing = (diver, sound) => diver.sounds.some(({ name, stopped }) => name === sound && !stopped);
const hears = (diver, sound) => diver.until(() => playing(diver, sound), sound);
const blast = (parameters) => server.lua(`sub_core.play_sound("klaxon_blast", ..., true)`, parameters);

async function choose(diver, ...buttons) {
  for (const button of ["Options", ...buttons]) await diver.click(button);
}

test("a warning is subtitled for those who hear it, and its side follows their head", async () => {
  const { diver, spot } = await inWater();
  const far = await inPod();
  // A subtitle lasts only seconds, so the head turns east in the same step as the blast.
  await Promise.all([
    told(diver, "Klaxon [100%]  left"),
    told(diver, "Klaxon [100%]  behind"),
    told(diver, "Tinsnip threatens"),
    server.lua(
      `local player, pos = ...
       sub_core.play_sound("klaxon_blast", { pos = pos, max_hear_distance = 10 }, true)
       player:set_look_horizontal(1.5 * math.pi)
       mobkit.make_sound({ object = player, sounds = { cry = { name = "sub_mobs_tinsnip_warn", max_hear_distance = 5 } } }, "cry")`,
      diver,
      offset(spot, -5, 0, -3),
    ),
  ]);
  await far.sync();
  expect(far.hudText).not.toMatch(/Klaxon|Tinsnip/);
});

test("every warning of a creature has a subtitle", async () => {
  const unnamed = await server.lua(
    `local names = ""
     for name, species in pairs(sub_mobs.registered_creatures) do
       local voice = species.voice
       if voice and (species.attack or species.explosion) and not sub_core.registered_subtitles[voice.warn or voice.call] then
         names = names .. name
       end
     end
     return names`,
  );
  expect(unnamed).toBe("");
});

test("options are each player's own, and are kept", async () => {
  const [diver, other] = [await inPod(), await inPod()];
  await choose(diver, "subtitles_off", "hud_scale_150");
  await diver.submit("", { hud_scale_9000: "", music_maybe: "" });
  await diver.disconnect();
  const again = await server.join(diver.name);
  await Promise.all([told(other, "Klaxon"), blast({})]);
  await again.until(() => again.hudElement("oxygen:dial")?.scale.x === 1.5, "larger gauges");
  expect(other.hudElement("oxygen:dial").scale.x).toBe(1);
  expect(again.hudText).not.toContain("Klaxon");
});

test("the HUD and the forms follow the window", async () => {
  const diver = await inPod();
  await diver.click("Options");
  await diver.resize(PHONE);
  await diver.until(() => diver.hudElement("water:dial")?.position.y === 0, "gauges clear of the joystick");
  await diver.until(() => diver.hudElement("crosshair"), "a mark to aim with");
  await diver.until(
    () => diver.inventoryForm.elements.some(({ args }) => args.includes("font_size=*0.7")),
    "smaller text",
  );
  await diver.resize({ width: 3840, height: 2160 });
  await diver.until(() => diver.hudElement("depth:value").size.x === 4, "text of twice the size");
  await diver.until(() => diver.hudElement("water:dial").position.y === 1, "gauges in their corner");
  await diver.until(() => !diver.hudElement("crosshair"), "the client's own crosshair alone");
  await diver.resize({ width: 0, height: 0, scaling: NaN });
  await diver.until(() => diver.hudElement("depth:value").size.x === 2, "the usual size");
});

test("an open form is drawn again for a new window", async () => {
  const diver = await inPod();
  await diver.rightClick(FABRICATOR);
  await diver.untilForm();
  await diver.resize(PHONE);
  await diver.until(
    () => diver.form.elements.some(({ args }) => args.includes("font_size=*0.7")),
    "smaller text",
  );
});

test("a long databank entry scrolls with the game's bar", async () => {
  const diver = await inPod();
  await server.lua(`sub_inv.add_databank_entry(..., "Saga", ("Row on. "):rep(400), "A")`, diver);
  await diver.click("Databank");
  await diver.click("Saga");
  expect(diver.inventoryForm.elements.some(({ args }) => args.includes("sub_core_thumb.png"))).toBe(true);
});

test("the bed and the music tell where a diver is", async () => {
  const { diver, spot } = await inWater();
  const fill = (node, reach) =>
    server.lua(
      "local at, node, reach = ... probe.fill(at:subtract(reach), at:add(reach), node)",
      spot,
      node,
      reach,
    );
  await hears(diver, "sub_core_bed_shallows");
  await choose(diver, "music_off");
  await setMeters(diver, { breath: 5.5 });
  await hears(diver, "sub_core_heartbeat");
  await setMeters(diver, { breath: 45 });
  await diver.click("music_on");
  await hears(diver, "sub_core_music_shallows");
  await diver.click("music_off");
  await diver.until(() => !playing(diver, "sub_core_music_shallows"), "the music to stop");

  await diver.moveTo(offset(spot, 0, -1.625, 0));
  await fill("sub_core:sand", 3);
  await fill(WATER, 2);
  await server.lua("local at = ... core.fix_light(at:subtract(3), at:add(3))", spot);
  await hears(diver, "sub_core_bed_cave");
  await fill("air", 2);
  await hears(diver, "sub_core_bed_indoors");
  await diver.moveTo({ x: 0, y: 1.5, z: -1 });
  await hears(diver, "sub_core_bed_afloat");
  await diver.moveTo({ x: 10, y: 3, z: 0 });
  await hears(diver, "sub_core_bed_surface");
  expect(diver.sounds.filter(({ loop, stopped }) => loop && !stopped)).toHaveLength(1);
  await diver.moveTo({ x: 2500, y: -400, z: 0 });
  await hears(diver, "sub_core_bed_depths");
});

test("a tool is in the glove when held, still wears, and has no glove when dropped", async () => {
  const seen = await server.lua(
    `local horn = ItemStack("klaxon:horn")
     horn:add_wear(100)
     local dropped = core.add_item(vector.new(0, 3, 0), horn)
     return { horn:get_wear(), horn:get_definition().wield_image, dropped:get_properties().visual }`,
  );
  expect(seen).toEqual([100, expect.stringMatching(/sub_core_gold\.png.*sub_core_fist_held\.png/), "item"]);
});

test.for([
  [`sub_core.register_subtitle("bad_noise")`, "the text must be"],
  [`core.register_tool("bad:axe", { inventory_image = "blank.png", _held = true })`, 'field "_held"'],
])("%s fails at load", async ([code, problem]) => {
  const failure = await loadFailure({ mods: { bad: code } });
  expect(failure).toContain('Mod "bad"');
  expect(failure).toContain(problem);
});

test("music that is turned off and on again within a step plays at once", async () => {
  const { diver } = await inWater();
  await server.lua(
    `for _, music in ipairs { false, true } do
       sub_loader.require("sub_core/diver/options").chooseOptions(..., { music = music })
     end`,
    diver,
  );
  await hears(diver, "sub_core_music_shallows");
});
