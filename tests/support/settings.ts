import type { Settings } from "../../src/cli/engine/index";

/** What a test server runs with, unless a test says otherwise. */
export const TEST_SETTINGS: Settings = {
  // Little map around each diver.
  max_block_send_distance: 3,
  max_block_generate_distance: 2,
  active_block_range: 2,
  active_object_send_range_blocks: 3,
  num_emerge_threads: 1,
  // The probe answers once a step.
  dedicated_server_step: 0.05,
  // A diver jumps about and knows no digging times, but must be within reach of what it touches.
  anticheat_flags: "interaction,nodigging,nomovement",
  chat_message_limit_per_10sec: 100_000,
  // An empty sea, so that nothing bites a diver or swims into its aim.
  subnodeica_creature_density: 0,
  // A new diver is free at once, and its screen holds only what the test put there.
  subnodeica_opening: false,
  subnodeica_hints: false,
  max_users: 64,
  // A killed server loses nothing that it has written: only a power cut would.
  sqlite_synchronous: 0,
};

export function testSettings(changes: Partial<Settings> = {}): Settings {
  const all = Object.entries({ ...TEST_SETTINGS, ...changes });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined)) as Settings;
}
