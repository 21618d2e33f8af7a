import type { Pen } from "./pen";

/** A hull's outline across x, about z = 0. */
export interface Section {
  readonly middle: number;
  readonly halfHeight: number;
  readonly halfWidth: number;
  /** 2 is an ellipse, and more is squarer. */
  readonly squareness: number;
}

/** `rise` runs from -1 at the keel to 1 at the top. Nothing leaves a hole. */
export type Paint = (this: void, x: number, y: number, z: number, rise: number) => string | undefined;

export function round(middle: number, radius: number): Section {
  return { middle, halfHeight: radius, halfWidth: radius, squareness: 2 };
}

/** The outermost z at a height, or -1 above and below the section. */
export function spanOf(section: Section | undefined, y: number): number {
  if (section === undefined) return -1;
  const { middle, halfHeight, halfWidth, squareness } = section;
  const out = Math.abs(y - middle) / halfHeight;
  return out >= 1 ? -1 : Math.floor(halfWidth * (1 - out ** squareness) ** (1 / squareness));
}

/** Paints a section from its skin inward, as far as `innerAt` says. */
function ring(pen: Pen, x: number, section: Section, innerAt: (y: number) => number, paint: Paint): void {
  const { middle, halfHeight } = section;
  for (let y = Math.ceil(middle - halfHeight); y <= middle + halfHeight; y++) {
    const outer = spanOf(section, y);
    const rise = (y - middle) / halfHeight;
    for (let z = Math.max(0, Math.min(outer, innerAt(y))); z <= outer; z++) {
      const right = paint(x, y, z, rise);
      if (right !== undefined) pen.set(x, y, z, right);
      const left = paint(x, y, -z, rise);
      if (left !== undefined) pen.set(x, y, -z, left);
    }
  }
}

/** A skin one node thick along x. An end is closed where `sectionAt` gives nothing just past it. */
export function loft(
  pen: Pen,
  from: number,
  to: number,
  sectionAt: (x: number) => Section | undefined,
  paint: Paint,
): void {
  for (let x = from; x <= to; x++) {
    const [behind, here, ahead] = [sectionAt(x - 1), sectionAt(x), sectionAt(x + 1)];
    const innerAt = (y: number): number =>
      1 + Math.min(spanOf(behind, y), spanOf(ahead, y), spanOf(here, y - 1), spanOf(here, y + 1));
    if (here !== undefined) ring(pen, x, here, innerAt, paint);
  }
}

/** A wall across the whole of a section. */
export function bulkhead(pen: Pen, x: number, section: Section, paint: Paint): void {
  ring(pen, x, section, () => 0, paint);
}
