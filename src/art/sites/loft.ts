import { group, series, Shape, sheet, type Vec2, type Vec3 } from "../kit/mesh";
import { lerp } from "../kit/paint";

/** A hull's outline across x, about z = 0. */
export interface Section {
  readonly middle: number;
  readonly halfHeight: number;
  readonly halfWidth: number;
  /** 2 is an ellipse, and more is squarer. */
  readonly squareness: number;
}

export type Lines = (x: number) => Section;

export const round = (radius: number): Section => ({
  middle: 0,
  halfHeight: radius,
  halfWidth: radius,
  squareness: 2,
});

export const grown = (section: Section, by: number): Section => ({
  ...section,
  halfHeight: section.halfHeight + by,
  halfWidth: section.halfWidth + by,
});

/** A point of the outline. `turn` is 0 at the top, 0.5 on the -z side, 1 at the keel and -0.5 on the +z side. */
export function onSection(
  { middle, halfHeight, halfWidth, squareness }: Section,
  x: number,
  turn: number,
): Vec3 {
  const [up, out] = [Math.cos(turn * Math.PI), Math.sin(turn * Math.PI)];
  const size = (Math.abs(up) ** squareness + Math.abs(out) ** squareness) ** (1 / squareness);
  return [x, middle + (halfHeight * up) / size, (-halfWidth * out) / size];
}

/** `cuts + 1` values from one to another. */
export const spaced = (from: number, to: number, cuts: number): number[] =>
  series(cuts + 1, (cut) => lerp(from, to, cut / cuts));

export const bothSides = (side: Shape): Shape => group(side, side.scale(1, 1, -1));

/** The -z side of a skin through some sections. Its v is the turn. */
export function flank(stations: readonly (readonly [x: number, section: Section])[], cuts: number): Shape {
  const turns = spaced(0, 1, cuts);
  const skin = sheet(turns.map((turn) => stations.map(([x, section]) => onSection(section, x, turn))));
  const [patch] = skin.patches;
  const points = patch!.points.map((point, index) => ({
    ...point,
    uv: [point.uv[0], turns[Math.floor(index / stations.length)]!] as const,
  }));
  return new Shape([{ ...patch!, points }]);
}

export const lofted = (lines: Lines, xs: readonly number[], cuts: number): Shape =>
  bothSides(
    flank(
      xs.map((x) => [x, lines(x)]),
      cuts,
    ),
  );

/** Spins `[x, radius]` points about the x axis. */
export const barrel = (profile: readonly Vec2[], cuts: number): Shape =>
  bothSides(
    flank(
      profile.map(([x, radius]) => [x, round(radius)]),
      cuts,
    ),
  );

/** A band that stands `height` proud of a section. */
export function hoop(section: Section, x: number, width: number, height: number, cuts: number): Shape {
  const [low, high] = [grown(section, -0.4), grown(section, height)];
  const half = width / 2;
  // prettier-ignore
  return bothSides(flank([[x - half, low], [x - half * 0.8, high], [x + half * 0.8, high], [x + half, low]], cuts));
}
