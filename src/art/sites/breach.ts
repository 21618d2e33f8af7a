// Where a hull tore in two. The bulkhead is at x = 0, and the tear toward +x.
import { fraction, group, mottle, series, sheet, tube, type Shape, type Vec2, type Vec3 } from "../kit/mesh";
import { dither, hash, Random, step, tone } from "../kit/paint";
import { amber, cyan } from "../lifepod/colours";
import { grown, lofted, onSection, spaced, type Section } from "./loft";
import { CABLES, GIRDER, PIPES, RIB, strut, truss } from "./machinery";
import { EDGE, FLAME, fromTear, IRON, PEARL, relief, tornEdge, weathered } from "./plating";
import { solid, Swatch } from "./swatch";

const FRAMES = { width: 38, height: 58, floor: 33 };
const DECK_HEIGHT = 6;

/** Frames a deck apart, with ducts, lockers and vents between them. */
const BULKHEAD = new Swatch(FRAMES.width, FRAMES.height, 10, (across, down, x, y) => {
  const [u, v] = [(x + 20) % 60, (y + 35) % 60];
  const shadow = Math.min(0, v / 110 - 0.5);
  const soot = (shades: typeof IRON, light: number): ReturnType<typeof weathered> =>
    weathered(shades, light + shadow, 0.28, 0, down, across, x, y);
  if (v < 9) return v > 1 && v < 7 && (x + y) % 12 < 6 ? step(amber, 1) : step(IRON, 1);
  if (u < 7)
    return tone(IRON, (u === 0 || u === 6 ? 0.85 : Math.hypot(u - 3, (v % 9) - 4) < 2 ? 0.05 : 0.6) + shadow);
  if (v < 13 && Math.abs(u - 33) < 9) return step(cyan, v === 9 || v === 12 ? 3 : 5);
  if (v > 13 && v < 18) return u % 20 < 2 ? step(IRON, 5) : tone(FLAME, 0.85 - (v - 14) * 0.18);
  if (v > 19 && v < 23) return tone(PEARL, 0.6 - (v - 20) * 0.2);
  const kind = hash(Math.floor((x + 20) / 60), Math.floor((y + 35) / 60), 3);
  const out = Math.hypot(u - 33, v - 41);
  if (kind < 0.35 && out < 14)
    return tone(IRON, out > 11.5 ? 0.85 : 0.4 * fraction(Math.atan2(u - 33, v - 41) * 1.27 + out / 14));
  if (kind > 0.6 && u > 12 && u < 55 && v > 28)
    return soot(PEARL, (u - 13) % 14 === 0 ? 0.1 : v < 38 && v % 3 === 0 ? 0.2 : 0.42);
  return soot(IRON, 0.6 + relief(x, y, 30, 20));
});

const LINING = new Swatch(10, 30, 10, (across, down, x, y) => {
  const intact = fromTear(7.5 - across, across, down, 2.4);
  if (intact < EDGE) return tornEdge(intact);
  return dither(IRON, 0.16 + across / 24 + (y % 14 < 2 ? 0.22 : y % 14 < 4 ? -0.12 : 0), x, y);
});

const DECKING = new Swatch(12, 30, 10, (across, down, x, y) => {
  const intact = fromTear(9 - across, across + 40, down, 2.8);
  if (intact < EDGE) return tornEdge(intact);
  const tread = x % 15 === 0 || y % 15 === 0 ? -0.25 : (x + 2 * y) % 5 === 0 ? 0.1 : 0;
  const isLane = Math.abs(Math.abs(down - 15) - 4) < 0.2;
  return weathered(
    isLane ? amber : IRON,
    0.22 + Math.min(0.5, across / 11) + tread,
    0.75 - intact / 5,
    0,
    across,
    down,
    x,
    y,
  );
});

/** `door` is the middle of a frame five nodes wide, as y and z, which is left showing. */
export function bulkhead(section: Section, door?: Vec2): Shape {
  const [y, z] = door ?? [section.middle, 0];
  const wall = (x: number): Shape => {
    const outline = spaced(-1, 1, 40).map((turn) => onSection(section, x, turn));
    const frame = outline.map(([, up, aside]): Vec3 => {
      const share = door ? Math.min(1, 2.5 / Math.max(Math.abs(up - y), Math.abs(aside - z))) : 0;
      return [x, y + (up - y) * share, z + (aside - z) * share];
    });
    return sheet([frame, outline]);
  };
  const painted = BULKHEAD.pinned(wall(0.56), ([, up, aside]) => [
    FRAMES.width / 2 + aside,
    FRAMES.floor - DECK_HEIGHT - up,
  ]);
  return group(painted, solid(wall(0)));
}

/** Bends what lies past the bulkhead outward, more and more over `reach`. */
export const peeled =
  ({ middle }: Section, reach: number) =>
  ([x, y, z]: Vec3): Vec3 => {
    const swell = 1 + Math.max(0, x / reach) ** 2 * (mottle([0, y, z], reach / 2.5, 3) - 0.3) * 0.3;
    return [x, middle + (y - middle) * swell, z * swell];
  };

/** The inside of plating that ends about `reach` out. */
export function lining(section: Section, reach: number, cuts: number): Shape {
  const inside = lofted(() => grown(section, -0.45), spaced(0, reach * 1.2, 4), cuts).insideOut();
  return group(LINING.on(inside), solid(lofted(() => section, [0, reach * 0.7], cuts)));
}

/** Ribs that outlast the plating, fewer and more bent the farther out, and the stringers that tied them. */
export function ribs(section: Section, reach: number, count: number, girth: number, random: Random): Shape {
  const inner = grown(section, -0.3 - girth);
  const arcs = series(count * 2, (index) => {
    const [share, side] = [((index >> 1) + 1) / count, index % 2 ? 1 : -1];
    const top = Math.max(0, share * random.range(0.35, 0.75) - 0.22);
    const lean = random.range(-0.1, 0.3) * share * reach;
    const path = spaced(1, top, 11).map((turn) =>
      onSection(inner, share * reach * 0.85 + lean * (1 - turn) ** 3, turn * side),
    );
    const girths = path.map((_, point) => (point === 11 && top > 0 ? 0 : girth * 1.15));
    return group(RIB.on(tube(path, girths, 4)), girth > 0.4 ? solid(tube(path, 0.02, 3)) : []);
  });
  const stringers = [0.06, 0.24, 0.45, 0.66, -0.14, -0.34, -0.55, -0.72].map((turn) => {
    const length = reach * random.range(0.6, 1);
    const tip = onSection(
      grown(inner, random.range(-0.15, 0.2) * reach),
      length,
      turn + random.range(-0.05, 0.05),
    );
    return strut(GIRDER, girth * 0.55, onSection(inner, 0, turn), onSection(inner, length * 0.6, turn), tip);
  });
  return group(arcs, stringers);
}

/** What is left of the deck whose nodes are at height `y`, with the pipes and cables that ran under it. */
export function deck(section: Section, y: number, reach: number, random: Random): Shape {
  const { middle, halfHeight, halfWidth, squareness } = section;
  const span = halfWidth * (1 - Math.abs((y - middle) / halfHeight) ** squareness) ** (1 / squareness) - 0.5;
  const way = random.pick([-1, 1]);
  const sag = (x: number, z: number): number => (x / reach) ** 3 * reach * (0.16 + (0.12 * way * z) / span);
  const plates = (length: number, height: number): Shape =>
    sheet(
      spaced(span, -span, 4).map((z) => spaced(0, length, 4).map((x): Vec3 => [x, height - sag(x, z), z])),
    );
  const across = (count: number): number[] =>
    series(count, (index) => span * ((2 * index + random.range(0.6, 1.4)) / count - 1));
  const beams = across(Math.round(span / 4)).map((z) => {
    const length = reach * random.range(0.9, 1.15);
    return truss([0, y + 0.25, z], [length, y - sag(length, z), z + random.range(-1, 1)], 1.1);
  });
  const pipes = across(2).map((z, index) => {
    const length = reach * random.range(0.7, 1);
    const end: Vec3 = [length, y - random.range(1.5, 3), z + random.range(-2, 2)];
    return strut(PIPES[index]!, 0.32, [0, y - 0.5, z], [length * 0.6, y - 0.7, z], end);
  });
  const cables = across(Math.round(span / 3)).map((z) => {
    const [x, drop] = [reach * random.range(0.3, 0.6), random.range(2, 3.6)];
    return strut(
      random.pick(CABLES),
      0.08,
      [0.5, y - 0.3, z],
      [x * 0.6, y - drop, z + 0.5],
      [x, y - drop * random.range(0, 1.3), z + 1.4],
    );
  });
  return group(
    DECKING.on(plates(reach * 1.1, y + 0.47)),
    solid(plates(reach * 0.7, y + 0.2)),
    beams,
    pipes,
    cables,
  );
}
