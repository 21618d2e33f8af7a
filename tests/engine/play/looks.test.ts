import { expect, test } from "vitest";
import { dive, puffed, useTank } from "../creatures/tank";

const server = useTank();

test("a diver splashes on the way into the sea and out of it, but not when teleported", async () => {
  const diver = await dive(server, 0, 17, 0);
  const { x, z } = diver.position;
  const splashes = () => diver.particleSpawners.filter(({ texture }) => texture === "sub_core_splash.png");
  // By the game's clock, which says when it next looks at the diver.
  const pass = (seconds) =>
    server.lua(
      `local uptime = sub_loader.require("sub_core/index").uptime
       local finish = uptime() + (...)
       probe.wait_until(function() return uptime() > finish end, "time to pass")`,
      seconds,
    );
  await pass(0.3);
  await diver.moveTo({ x, y: -20, z });
  await pass(0.3);
  await diver.moveTo({ x, y: -3, z });
  await pass(0.3);
  expect(splashes()).toEqual([]);
  await diver.moveTo({ x, y: 1, z });
  await puffed(diver, "sub_core_splash.png");
  await puffed(diver, "sub_core_drop.png");
  await pass(1.2);
  await diver.moveTo({ x, y: -1, z });
  await diver.until(() => splashes().length === 2, "a second splash");
});

test("a wandering fish stops to idle", async () => {
  const idler = await server.lua(`
    tank.clean()
    local fish, swam = {}, {}
    for i = 1, 80 do fish[i] = tank.add("sub_mobs:eyeye", 0, -5, 0) end
    local idler
    probe.wait_until(function()
      for _, one in ipairs(fish) do
        if swam[one] and one._clip == "idle" then idler = one.name end
        swam[one] = swam[one] or one._clip == "swim"
      end
      return idler
    end, "a fish to idle")
    return idler`);
  expect(idler).toBe("sub_mobs:eyeye");
});

test("a crowded gasopod heaves its tail", async () => {
  const diver = await dive(server);
  await Promise.all([
    diver.until(
      () => diver.objects.some(({ name, animation }) => name === "sub_mobs:gasopod" && animation?.from === 5),
      "its attack clip",
    ),
    server.lua(`tank.add("sub_mobs:gasopod", 3, 0, 0)`),
  ]);
});

test("a knife cuts a giant down, and a bare hand does not", async () => {
  const diver = await dive(server);
  const pos = await server.lua(`tank.build("sub_core:lace_fan", 2, 1, 0) return tank.at(2, 1, 0)`);
  const afterPunch = (item) =>
    server.lua(
      `local player, pos, item = ...
       player:set_wielded_item(item)
       core.punch_node(pos, player)
       return core.get_node(pos).name`,
      diver,
      pos,
      item,
    );
  expect(await afterPunch("")).toBe("sub_core:lace_fan");
  expect(await afterPunch("sub_crafts:knife")).toBe("sub_core:shallows_water");
});
