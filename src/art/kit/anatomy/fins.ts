import { cross, dot, fin, fraction, subtract, type Shape, type Vec3 } from "../mesh";
import { step, type Colour, type Ramp } from "../paint";
import { path } from "./parts";

/**
 * Colours a fin. `reach` is 0 at the root and 1 on the edge; `ray` counts the corners of the edge that have
 * been passed.
 */
export type Webbing = (reach: number, ray: number) => Colour | undefined;

/** A flat fin: its root, then the corners of its edge, each "x,y,z". */
export function web(outline: string | readonly Vec3[], paint: Webbing): Shape {
  const corners = typeof outline === "string" ? path(outline) : outline;
  const spokes = corners.slice(1).map((corner) => subtract(corner, corners[0]!));
  const sectors = spokes.slice(1).map((next, index) => {
    const normal = cross(spokes[index]!, next);
    return { first: cross(next, normal), second: cross(normal, spokes[index]!), area: dot(normal, normal) };
  });
  return fin(corners).paint(({ local }) => {
    const offset = subtract(local, corners[0]!);
    let [inside, reach, ray] = [-Infinity, 0, 0];
    sectors.forEach(({ first, second, area }, index) => {
      const [a, b] = [dot(offset, first) / area, dot(offset, second) / area];
      if (Math.min(a, b) > inside) [inside, reach, ray] = [Math.min(a, b), a + b, index + b / (a + b || 1)];
    });
    return paint(reach, ray);
  });
}

/** Bony rays that fan out to a bright `trim`. `ragged` is how deeply the skin between them is notched. */
export function rayed(shades: Ramp, trim: Ramp = shades, ragged = 0, rays = 2): Webbing {
  return (reach, ray) => {
    const gap = 1 - Math.abs(2 * fraction(ray * rays) - 1);
    const edge = 1 - ragged * gap;
    if (ragged > 0 && reach > edge) return undefined;
    if (reach > edge - 0.2) return step(trim, 4);
    return step(shades, 2 + reach * 1.8 - (gap < 0.4 ? 1 : 0));
  };
}
