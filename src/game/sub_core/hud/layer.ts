import { perPlayer } from "../runtime/scheduler";

interface Shown {
  readonly id: number;
  readonly sent: Record<string, unknown>;
}

function same(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  const [first, second] = [a as Partial<Position>, b as Partial<Position>];
  return first.x === second.x && first.y === second.y && first.z === second.z;
}

/** One player's HUD elements, by name. Only what changes is sent. */
export class Hud {
  private readonly shown: Record<string, Shown | undefined> = {};

  constructor(private readonly player: PlayerRef) {}

  /** Adds the element, or changes the fields that differ. Tables in `element` must not be altered afterwards. */
  set(name: string, element: HudDefinition): void {
    const shown = this.shown[name];
    if (shown === undefined) {
      const sent = { name, ...element };
      this.shown[name] = { id: this.player.hud_add(sent), sent };
      return;
    }
    for (const [field, value] of pairs(element)) {
      if (same(shown.sent[field], value)) continue;
      shown.sent[field] = value;
      this.player.hud_change(shown.id, field as HudStat, value);
    }
  }

  has(name: string): boolean {
    return this.shown[name] !== undefined;
  }

  remove(name: string): void {
    const shown = this.shown[name];
    if (shown === undefined) return;
    this.player.hud_remove(shown.id);
    delete this.shown[name];
  }
}

export const hudOf = perPlayer((player) => new Hud(player));
