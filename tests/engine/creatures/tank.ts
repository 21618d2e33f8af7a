import { useServer, type TestServer } from "../../support/index";

export const MODS = { minnow: "tests/fixtures/mods/minnow", tank: "tests/fixtures/mods/tank" };
export const PROMPT_MAP = { active_block_mgmt_interval: 0.1 };

export function useTank() {
  return useServer({ mods: MODS, settings: PROMPT_MAP });
}

/** A diver in the cleaned tank, `x`, `y` and `z` from its centre. */
export async function dive(server: TestServer, x = 0, y = 0, z = 0) {
  const diver = await server.join();
  await diver.moveTo(await server.lua("tank.clean() return tank.at(...)", x, y, z));
  return diver;
}

export const holds = (diver, item, count = 1) =>
  diver.until(() => diver.count(item) === count, `${count} ${item}`);

export const seen = (diver, name) =>
  diver.until(() => diver.objects.find((object) => object.name === name), name);

export const heard = (diver, name) =>
  diver.until(() => diver.sounds.find((sound) => sound.name === name), name);

export const puffed = (diver, texture) =>
  diver.until(() => diver.particleSpawners.findLast((spawner) => spawner.texture === texture), texture);
