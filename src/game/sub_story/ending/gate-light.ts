import { depthOf, every, play_sound, playAt } from "../../sub_core/index";
import type { Frame } from "../places/frame";
import { gates, isAwake, isSignedOut, ringOf } from "./harbour";

const PULSE_SECONDS = 11;
/** The pulse is heard from this depth down, and in full at the gates'. */
const HEARD = { from: 120, fully: 600 };
const SEEN_FROM = 110;
const RING_RADIUS = 8.5;
const RING_SPARKS = 40;
export const COLD = "#7ff5e0";
export const WARM = "#ffd27a";

function spark(colour: string): { glow: number; texture: ParticleTexture } {
  return {
    glow: 14,
    texture: { name: `sub_story_gleam.png^[multiply:${colour}`, blend: "add", alpha_tween: [1, 0] },
  };
}

/** A ring of light that spreads from a gate, or with a `speed` below 0 closes on its middle. */
export function ripple(gate: Frame, colour: string, speed: number): void {
  for (let index = 0; index < RING_SPARKS; index++) {
    const angle = (2 * Math.PI * index) / RING_SPARKS;
    const out = vector.offset(vector.multiply(gate.right, Math.cos(angle)), 0, Math.sin(angle), 0);
    core.add_particle({
      ...spark(colour),
      pos: vector.add(
        vector.add(ringOf(gate), vector.multiply(out, RING_RADIUS)),
        vector.multiply(gate.ahead, -2.7),
      ),
      velocity: vector.multiply(out, speed),
      expirationtime: 3,
      size: 18,
    });
  }
}

/** The last glyph: a ring, with a line going up. */
function beam(gate: Frame): void {
  core.add_particlespawner({
    ...spark(WARM),
    amount: 70,
    time: 1,
    pos: gate.at(0, 16, -3),
    radius: vector.new(0.5, 1, 0.5),
    vel: { min: vector.new(0, 7, 0), max: vector.new(0, 12, 0) },
    exptime: 3,
    size: { min: 10, max: 24 },
  });
}

function motes(gate: Frame): void {
  core.add_particlespawner({
    ...spark(isSignedOut() ? WARM : COLD),
    amount: 30,
    time: 1,
    pos: ringOf(gate),
    radius: { min: 6, max: 14 },
    attract: { kind: "point", strength: 0.3, origin: ringOf(gate) },
    exptime: 3,
    size: { min: 3, max: 7 },
  });
}

function watchedGates(): Frame[] {
  const players = core.get_connected_players();
  return gates().filter(({ origin }) =>
    players.some((player) => vector.distance(player.get_pos(), origin) < SEEN_FROM),
  );
}

every(1, () => {
  for (const gate of watchedGates()) {
    if (isAwake(gate)) motes(gate);
    if (isSignedOut()) beam(gate);
  }
});

every(PULSE_SECONDS, () => {
  if (isSignedOut()) return;
  for (const player of core.get_connected_players()) {
    const gain = Math.min(1, (depthOf(player) - HEARD.from) / (HEARD.fully - HEARD.from));
    if (gain > 0) play_sound("sub_story_pulse", { to_player: player.get_player_name(), gain }, true);
  }
  for (const gate of watchedGates()) {
    ripple(gate, COLD, 5);
    if (!isAwake(gate)) continue;
    core.after(2, () => {
      ripple(gate, WARM, -2.6);
      playAt("sub_story_answer", ringOf(gate), SEEN_FROM);
    });
  }
});
