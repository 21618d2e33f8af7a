// What the abandoned base is made of, long overgrown.
import { fraction, TAU, type Shape } from "../kit/mesh";
import { dither, hash, palette, step, tone, type Colour } from "../kit/paint";
import { cyan, slate } from "../lifepod/colours";
import { blots, daylight, FLAME, IRON, PEARL, relief, weathered, WEED } from "./plating";
import { Swatch } from "./swatch";

const FUNGUS = palette("#3c1460", "#6c1c8c", "#a82cb8", "#e050d8", "#ff90ec", "#ffdcfa");
const grime = blots("grime", 1.8, 2.4);

/** A window with a lit rim, by the distance outside its edge. Its glass shows only as gleams and grime. */
function glazed(past: number, across: number, down: number, x: number, y: number): Colour | undefined {
  if (past > 0) return past < 0.1 ? step(cyan, 4) : step(slate, past < 0.3 ? 2 : 1);
  if (grime(across, down) * 0.9 + past > 0.42) return dither(WEED, 0.25 - past * 0.6, x, y);
  return (x + y) % 38 === 0 || (x + y) % 38 === 4 ? step(cyan, 3) : undefined;
}
const RIM = 0.38;

export interface Room {
  readonly radius: number;
  readonly eaves: number;
  /** From the middle of one doorway to the next, as a share of the way round. One faces -x. */
  readonly doorsApart: number;
  readonly windowsApart: number;
}
export const HUB: Room = { radius: 7.2, eaves: 10, doorsApart: 0.25, windowsApart: 0.25 };
export const DOME: Room = { radius: 5.2, eaves: 5, doorsApart: 1, windowsApart: 0.25 };

function wallOf({ radius, eaves, doorsApart, windowsApart }: Room): Swatch {
  const girth = TAU * radius;
  const from = (share: number, apart: number): number =>
    Math.abs(fraction(share / apart + 0.5) - 0.5) * apart * girth;
  return new Swatch(girth, eaves + 2.5, 12, (across, down, x, y) => {
    const [share, height] = [across / girth, eaves + 0.5 - down];
    const fromDoor = from(share - 0.75, doorsApart);
    if ((fromDoor / 2.75) ** 4 + ((height - 2) / 2.7) ** 4 < 1) return undefined;
    const isUpstairs = height > 5.3;
    const isByDoors = doorsApart < 1 && !isUpstairs;
    const aside = from(share - (doorsApart < 1 ? 0.125 : 0), windowsApart);
    const half = isByDoors ? 0.7 : isUpstairs ? 3.2 : 1.7;
    const past = Math.hypot(Math.max(0, aside - half), height - (isUpstairs ? 7.6 : 2.5)) - 0.9;
    if (past < RIM && fromDoor > (isUpstairs ? -1 : 3)) return glazed(past, across, down, x, y);
    if (height > eaves - 0.55 && height < eaves) return step(slate, x % 5 < 2 ? 0 : 3);
    const shades = height < 0.35 ? IRON : height < 0.8 || Math.abs(height - 5.6) < 0.2 ? FLAME : PEARL;
    const light =
      0.38 +
      0.3 * Math.sin((Math.PI * Math.max(0, height)) / (eaves + 1.5)) +
      0.08 * Math.sin(share * TAU) +
      relief(x, y, 46, 38) * 0.7;
    return weathered(
      shades,
      light,
      0.16,
      0.34 + 0.26 * Math.abs(height / eaves - 0.45) * 2,
      across,
      down,
      x,
      y,
    );
  });
}

export const [HUB_WALL, DOME_WALL] = [wallOf(HUB), wallOf(DOME)];

export const PLATED_ROOF = new Swatch(11, 11, 14, (across, down, x, y) => {
  const out = Math.hypot(across - 5.5, down - 5.5);
  return weathered(
    Math.abs(out - 2.6) < 0.25 ? FLAME : PEARL,
    0.86 - out * 0.045 + relief(x, y, 46, 30) * 0.7,
    0.12,
    0.53,
    across,
    down,
    x,
    y,
  );
});
/** One of the gores between two ribs. */
export const GLASS_ROOF = new Swatch(5, 9, 12, (across, down, x, y) =>
  glazed(Math.max(Math.abs(across - 2.5) - 2.3, Math.abs((down % 3) - 1.5) - 1.38), across, down, x, y),
);
export const FLOOR = new Swatch(15, 15, 16, (across, down, x, y) => {
  const out = Math.hypot(across - 7.5, down - 7.5);
  const light = x % 16 === 0 || y % 16 === 0 ? 0.5 : 0.66;
  return weathered(
    Math.abs(out - 3.3) < 0.15 ? FLAME : IRON,
    light - out / 30,
    0.1,
    0.26 + out / 22,
    across,
    down,
    x,
    y,
  );
});
export const PASSAGE_WALL = new Swatch(6, 11, 14, (across, down, x, y) => {
  const past = Math.hypot(Math.max(0, Math.abs(across - 3.2) - 0.55), down - 4.9) - 0.75;
  if (past < RIM) return glazed(past, across, down, x, y);
  const shades = down > 7.3 ? IRON : down > 6.8 ? FLAME : PEARL;
  return weathered(
    shades,
    daylight(down / 11) - 0.1 + relief(x, y, 46, 30) * 0.7,
    0,
    0.62 - down / 22,
    across,
    down,
    x,
    y,
  );
});
export const BRACKET = new Swatch(2, 2, 16, (across, down, x, y) => {
  const out = Math.hypot(across - 1, down - 1);
  return hash(x >> 1, y >> 1, 6) < 0.06
    ? step(FUNGUS, 5)
    : tone(FUNGUS, 0.2 + out * 0.6 + fraction(out * 3) * 0.15);
});

export const fromAbove = (swatch: Swatch, shape: Shape): Shape =>
  swatch.pinned(shape, ([x, , z]) => [swatch.width / 2 + x, swatch.height / 2 + z]);
