import { TestServer } from "../tests/support/test-server";
import type { BenchContext, Figure } from "./context";

const IDLE_SECONDS = 30;
const MOVES = 200_000;
const WAYPOINTS = 50;

const WAIT = `
  local finish = core.get_us_time() + (...) * 1e6
  while core.get_us_time() < finish do probe.step() end`;

/** Microseconds for one move, and for one player's update when nothing has moved. */
const TIME_WAYPOINTS = `
  local player, count, moves = ...
  local ids = {}
  for i = 1, count do ids[i] = sub_nav.set_waypoint(vector.new(i * 10, 0, 100), { name = "Mark" }) end
  local start = core.get_us_time()
  for i = 1, moves do sub_nav.move_waypoint(ids[i % count + 1], { x = i, y = 0, z = 100 }) end
  local moved = core.get_us_time()
  for _ = 1, moves / 100 do sub_nav.update(player) end
  return { (moved - start) / moves, (core.get_us_time() - moved) / (moves / 100) }`;

export async function hud(context: BenchContext): Promise<Figure[]> {
  const server = new TestServer(context);
  await server.start();
  try {
    const diver = await server.join();
    // Past the notices that greet a new player.
    await server.lua(WAIT, 6);
    diver.traffic.reset();
    await server.lua(WAIT, IDLE_SECONDS);
    const { received } = diver.traffic;
    const packets =
      received.of("hudAdd").packets + received.of("hudChange").packets + received.of("hudRemove").packets;
    const [move, update] = await server.lua<[number, number]>(TIME_WAYPOINTS, diver, WAYPOINTS, MOVES);
    return [
      {
        name: "HUD packets, idle in the lifepod",
        value: packets / IDLE_SECONDS,
        unit: "a second",
        atMost: 5,
      },
      { name: "Moving a waypoint", value: move, unit: "µs" },
      { name: `Checking ${WAYPOINTS} waypoints for a player`, value: update, unit: "µs" },
    ];
  } finally {
    await server.dispose();
  }
}
