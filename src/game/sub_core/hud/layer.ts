import { perPlayer } from "../runtime/scheduler";
import type { Fit } from "./fitting";
import { fitOf, onRefit } from "./screen";

interface Shown {
  /** None while it is hidden. */
  id?: number;
  /** As its owner gave it, for a window of 1280×720. */
  readonly given: HudDefinition;
  readonly sent: Record<string, unknown>;
  readonly isFitted: boolean;
}

const ORIGIN = { x: 0, y: 0 };
/** Elements this far back, such as the water's tint, are part of the view. */
export const SCENERY = -400;
const GEOMETRY: Registry<true> = { position: true, offset: true, scale: true, size: true };

function same(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  const [first, second] = [a as Partial<Position>, b as Partial<Position>];
  return first.x === second.x && first.y === second.y && first.z === second.z;
}

/** A negative size is a share of the screen, and stays. */
function grown({ x, y }: Position2D, factor: number): Position2D {
  return { x: x > 0 ? x * factor : x, y: y > 0 ? y * factor : y };
}

/** The fields of an element that depend on the window. */
function geometry(
  { type, position = ORIGIN, offset = ORIGIN, scale, size }: HudDefinition,
  fit: Fit,
): HudDefinition {
  if (type === "waypoint" || type === "image_waypoint") return {};
  const moved = { x: offset.x * fit.text, y: offset.y * fit.text };
  if (type === "text") return { offset: moved, size: { x: (size?.x ?? 1) * fit.font, y: 0 } };
  if (type !== "compass") return { offset: moved, scale: scale && grown(scale, fit.text) };
  // The client places and sizes a compass without regard to the display's density.
  return {
    position: { x: position.x + moved.x / fit.width, y: position.y + moved.y / fit.height },
    offset: ORIGIN,
    size: size && grown(size, fit.text * fit.pixel),
  };
}

/** One player's HUD elements, by name. Only what changes is sent. */
export class Hud {
  private readonly shown: Record<string, Shown | undefined> = {};
  private only?: string;

  constructor(readonly player: PlayerRef) {}

  /**
   * Adds the element, or changes the fields that differ. Tables in `element` must not be altered afterwards.
   * It grows with the player's text, unless the caller has fitted it already.
   */
  set(name: string, element: HudDefinition, isFitted: boolean = false): void {
    const shown = this.shown[name];
    if (shown === undefined) {
      const sent = { name, ...element, ...(isFitted ? {} : geometry(element, fitOf(this.player))) };
      this.shown[name] = { given: { ...element }, sent, isFitted };
      return this.showOrHide(name, this.shown[name]);
    }
    const given = shown.given as Record<string, unknown>;
    let needsFitting = false;
    for (const [field, value] of pairs(element)) {
      if (same(given[field], value)) continue;
      given[field] = value;
      if (GEOMETRY[field] === undefined) this.change(shown, field, value);
      else needsFitting = true;
    }
    if (needsFitting) this.send(shown);
  }

  has(name: string): boolean {
    return this.shown[name] !== undefined;
  }

  remove(name: string): void {
    const shown = this.shown[name];
    if (shown === undefined) return;
    if (shown.id !== undefined) this.player.hud_remove(shown.id);
    delete this.shown[name];
  }

  refit(): void {
    for (const [, shown] of pairs(this.shown)) this.send(shown);
  }

  /** Clears the screen of all but the scenery and this element. With no name, the rest return as they now are. */
  showOnly(name?: string): void {
    this.only = name;
    for (const [other, shown] of pairs(this.shown)) this.showOrHide(other, shown);
  }

  private showOrHide(name: string, shown: Shown): void {
    if (this.only === undefined || this.only === name || (shown.given.z_index ?? 0) <= SCENERY) {
      shown.id ??= this.player.hud_add(shown.sent);
    } else if (shown.id !== undefined) {
      this.player.hud_remove(shown.id);
      shown.id = undefined;
    }
  }

  private send(shown: Shown): void {
    const { given, isFitted } = shown;
    const fitted = isFitted ? given : { ...given, ...geometry(given, fitOf(this.player)) };
    for (const [field, value] of pairs(fitted))
      if (!same(shown.sent[field], value)) this.change(shown, field, value);
  }

  private change({ id, sent }: Shown, field: string, value: NonNullable<HudDefinition[HudStat]>): void {
    sent[field] = value;
    if (id !== undefined) this.player.hud_change(id, field as HudStat, value);
  }
}

export const hudOf = perPlayer((player) => new Hud(player));

onRefit((player) => hudOf(player).refit());
