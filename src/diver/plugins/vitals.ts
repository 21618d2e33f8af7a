import type { Session } from "../session";

export interface Vitals {
  readonly hp: number;
  /** The engine's breath, not a game's own oxygen meter. */
  readonly breath: number;
  readonly dead: boolean;
  /** Since joining. A death counts even if the game revives the player at once. */
  readonly deaths: number;
}

export function vitals(session: Session): Vitals {
  const state = { hp: 0, breath: 0, dead: false, deaths: 0 };
  session.on("hp", (packet) => {
    const wasAlive = state.hp > 0;
    state.hp = packet.u16();
    state.dead = state.hp === 0;
    if (wasAlive && state.dead) state.deaths++;
  });
  session.on("breath", (packet) => (state.breath = packet.u16()));
  session.reports("vitals", () => `hp ${state.hp}, breath ${state.breath}`);
  return state;
}
