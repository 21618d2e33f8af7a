import { join } from "node:path";
import type { Mods } from "../tests/support/mods";
import type { TestServer } from "../tests/support/test-server";
import type { BenchContext } from "./context";

/** The engine's default. */
export const STEP_MS = 90;

/** Each game's own ranges, in place of those that keep tests small. */
export const REAL_SETTINGS = {
  dedicated_server_step: STEP_MS / 1000,
  max_block_send_distance: undefined,
  max_block_generate_distance: undefined,
  active_block_range: undefined,
  active_object_send_range_blocks: undefined,
  subnodeica_creature_density: 1,
  "secure.trusted_mods": "thread_clock",
};

/** Milliseconds for each step, and milliseconds in all for each kind of callback. */
export interface Reading {
  readonly lua: number[];
  /** All that the server's thread did. */
  readonly work: number[];
  readonly whole: number[];
  readonly kinds: Record<string, number>;
}

/** A mod cannot read a thread's processor time without the system's library, and so without being trusted. */
const THREAD_CLOCK = `
  local ffi = core.request_insecure_environment().require("ffi")
  thread_clock = {}
  if ffi.os ~= "Linux" then return end
  ffi.cdef "int clock_gettime(int clock, long time[2]);"
  local CLOCK_THREAD_CPUTIME_ID, time = 3, ffi.new("long[2]")
  function thread_clock.read()
    ffi.C.clock_gettime(CLOCK_THREAD_CPUTIME_ID, time)
    return tonumber(time[0]) * 1e6 + tonumber(time[1]) / 1e3
  end`;

/** They work in any game, with `REAL_SETTINGS`. */
export function meterMods({ devModsDir }: BenchContext): Mods {
  return { thread_clock: THREAD_CLOCK, sub_bench_meter: join(devModsDir, "sub_bench_meter") };
}

/** What the meter has measured since it was last read. */
export function readMeter(server: TestServer): Promise<Reading> {
  return server.lua(`return sub_loader.require("sub_bench_meter/index").takeReading()`);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function percentile99(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length * 0.99)]!;
}
