import { fraction } from "../kit/mesh";
import { Canvas, ellipse, line, step, type Colour, type Ramp } from "../kit/paint";
import { amber, cyan, green, orange, red, slate, white } from "./colours";
import { bevel, screen, trace } from "./fittings";

const SIZE = 32;
const MIDDLE = SIZE / 2;

function rivets(canvas: Canvas, shades: Ramp, base: number, inset = 3): Canvas {
  for (const x of [inset, SIZE - 1 - inset]) {
    for (const y of [inset, SIZE - 2 - inset])
      canvas.set(x, y, step(shades, base - 2)).set(x, y + 1, step(shades, base + 1));
  }
  return canvas;
}

function wallPanel(): Canvas {
  const canvas = bevel(new Canvas(SIZE).fill(step(white, 2)), [0, 0, 31, 31], white, 4);
  return rivets(canvas, white, 4);
}

function titanium(): Canvas {
  const canvas = wallPanel();
  const groove = [
    [1, 22],
    [9, 22],
    [12, 25],
    [29, 25],
  ] as const;
  groove.slice(1).forEach(([x, y], index) => {
    line(canvas, [groove[index]![0], groove[index]![1] + 1], [x, y + 1], step(white, 5));
    line(canvas, groove[index]!, [x, y], step(white, 3));
  });
  for (const x of [19, 22, 25]) canvas.rect(x, 19, 1, 4, step(white, 3));
  return canvas;
}

function floorPlate(): Canvas {
  const canvas = bevel(new Canvas(SIZE).fill(step(slate, 2)), [0, 0, 31, 31], slate, 4);
  const legend = { o: step(slate, 5), x: step(slate, 3) };
  for (let row = 0; row < 4; row++) {
    for (let column = 0; column < 4; column++) {
      const tread = (row + column) % 2 ? ["o  ", "xo ", " xo", "  x"] : ["  o", " ox", "ox ", "x  "];
      canvas.stamp(5 + column * 6, 5 + row * 6, tread, legend);
    }
  }
  return rivets(canvas, slate, 4, 2);
}

function ribbedTrim(): Canvas {
  const canvas = new Canvas(SIZE).fill((x, y) => step(slate, [3, 2, 2, 0][x % 4]! - (y < 7 ? 1 : 0)));
  return bevel(bevel(canvas, [0, 0, SIZE, 5], slate, 2), [0, 27, SIZE, 5], slate, 2);
}

/** Shades a rectangle as a stuffed pad. */
function pad(
  canvas: Canvas,
  [left, top, width, height]: readonly [number, number, number, number],
  shades: Ramp,
  base: number,
): void {
  canvas.rect(left, top, width, height, (x, y) => {
    const [across, above, below] = [Math.min(x - left, left + width - 1 - x), y - top, top + height - 1 - y];
    if (below === 0 || across + Math.min(above, below) < 2) return step(shades, base - 2);
    if (across === 0 || below < 3 || across + below < 5) return step(shades, base - 1);
    return step(shades, above > 0 && above < 3 && across > 2 ? base + 1 : base);
  });
}

function paddedWall(): Canvas {
  const canvas = new Canvas(SIZE);
  for (const left of [0, MIDDLE]) {
    pad(canvas, [left, 0, MIDDLE, 12], white, 4);
    pad(canvas, [left, 20, MIDDLE, 12], white, 4);
  }
  pad(canvas, [0, 12, SIZE, 8], orange, 3);
  return canvas;
}

function consolePanel(): Canvas {
  const canvas = bevel(wallPanel(), [2, 2, 27, 27], slate, 2);
  trace(screen(canvas, [4, 4, 15, 11]), [5, 5, 13, 9]);
  screen(canvas, [20, 4, 7, 11]);
  [7, 4, 6].forEach((level, bar) =>
    canvas.rect(21 + bar * 2, 14 - level, 1, level, bar === 1 ? step(amber, 2) : step(cyan, 3)),
  );
  [green, green, amber, red].forEach((lamp, index) =>
    canvas.rect(5 + index * 4, 17, 2, 2, step(lamp, 2)).set(5 + index * 4, 17, step(lamp, 3)),
  );
  for (let key = 0; key < 8; key++)
    canvas.rect(5 + (key % 4) * 4, 21 + Math.floor(key / 4) * 3, 3, 2, (_, y) => step(slate, y % 3 ? 4 : 5));
  ellipse(canvas, [24, 22], 3.2, 3.2, (u, v) => step(orange, 3 - u - v));
  return canvas.rect(23, 19, 1, 3, step(white, 5));
}

function flotation(striped: boolean): Canvas {
  return new Canvas(SIZE).fill((x, y) => {
    const shades = striped && (x + y) % MIDDLE < 8 ? white : orange;
    const swell = [1, 3, 4, 5, 4, 4, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2][y % MIDDLE]!;
    const pucker = x % MIDDLE === 0 || (x % 4 === 0 && y % MIDDLE > 11) ? 1 : 0;
    return step(shades, swell - pucker + (shades === white ? 1 : 0));
  });
}

function ceilingLamp(): Canvas {
  const canvas = bevel(wallPanel(), [4, 4, 23, 23], slate, 3);
  return canvas.rect(6, 6, 19, 19, (x, y) => {
    const edge = Math.min(x - 6, y - 6, 24 - x, 24 - y);
    return edge === 0 ? step(cyan, 4) : edge === 1 || y % 6 === 0 ? step(cyan, 5) : "#ffffff";
  });
}

/** Paints by distance from the middle, by the turn about it from 0 to 1, and by how much an outward slope is lit. */
function rings(
  canvas: Canvas,
  paint: (radius: number, turn: number, lit: number) => Colour | undefined,
): Canvas {
  return canvas.fill((x, y) => {
    const [dx, dy] = [x + 0.5 - MIDDLE, y + 0.5 - MIDDLE];
    const radius = Math.hypot(dx, dy);
    return paint(radius, fraction(Math.atan2(dx, dy) / (2 * Math.PI)), -(dx * 0.5 + dy) / radius);
  });
}

function porthole(): Canvas {
  const wall = wallPanel();
  const canvas = new Canvas(SIZE).fill((x, y) =>
    Math.hypot(x - 15.5, y - 15.5) > 13 ? wall.get(x, y) : undefined,
  );
  rings(canvas, (radius, turn, lit) => {
    if (radius > 15.8 || radius < 12.2) return undefined;
    if (radius < 13.3) return step(slate, 2 - lit);
    return radius < 14.7 && Math.abs(fraction(turn * 8) - 0.5) < 0.07
      ? step(white, 5)
      : step(orange, 3 + lit);
  });
  line(canvas, [7, 12], [12, 7], step(cyan, 5));
  line(canvas, [10, 12], [12, 10], step(cyan, 4));
  return canvas;
}

const warning = (stripe: number): Colour => (fraction(stripe) < 0.5 ? step(amber, 2) : step(slate, 1));

function hatch(): Canvas {
  return rings(
    rivets(bevel(new Canvas(SIZE), [0, 0, SIZE, SIZE], slate, 3), slate, 4, 2),
    (radius, turn, lit) => {
      if (radius > 15.6) return undefined;
      if (radius > 12.8) return warning(turn * 10 + radius * 0.1);
      if (radius > 11.8) return step(slate, 0);
      if (radius > 10.4) return step(white, 3.6 + lit * 1.6);
      if (radius > 7.6) return step(white, radius < 9 && lit < -0.2 ? 2 : 4);
      if (radius > 5.4) return step(orange, 3 + (radius > 6.5 ? lit : -lit) * 1.3);
      if (radius < 2.3) return step(orange, 3.5 + lit);
      return Math.abs(fraction(turn * 4 + 0.5) - 0.5) * radius < 0.6
        ? step(slate, 2)
        : step(white, lit > 0.3 ? 2 : 3);
    },
  );
}

function hatchSide(): Canvas {
  const canvas = ribbedTrim();
  bevel(canvas, [0, 10, SIZE, 12], white, 4);
  return canvas.rect(0, 13, SIZE, 6, (x, y) => warning((x + y) / 8));
}

export const tiles = {
  titanium_block: titanium,
  dark_titanium_block: floorPlate,
  black_titanium_block: ribbedTrim,
  padded_wall: paddedWall,
  console: consolePanel,
  flotation_block: () => flotation(false),
  striped_flotation_block: () => flotation(true),
  light: ceilingLamp,
  window: porthole,
  hatch,
  hatch_side: hatchSide,
};
