import type { Asset } from "../../asset";
import { around, bearingOf, blob, build, curve, group, lathe, mottle, series } from "../../kit/mesh";
import { TAU, times, tube, type Design, type Model, type ModelAsset, type Shape } from "../../kit/mesh";
import { encodeGlb } from "../../kit/mesh/glb";
import { dither, palette, step, textures, tone } from "../../kit/paint";
import { ICE, NAVY } from "../colours";

const MOON = palette("#2468dc", "#2890f0", "#38b8fc", "#64dcff", "#a0f4ff", "#e0ffff");

/** A globe of radius 1 that shines from its crown, held from below in a cup of dark veins. */
export function globe(cuts: number): Shape {
  return blob(1, cuts).paint(({ local, x, y }) => {
    const [, up] = local;
    const sway = (mottle(local, 0.35) - 0.5) * 0.9;
    const fromVein = Math.abs(Math.sin(bearingOf(local) * 3.5 + sway)) * Math.sqrt(Math.max(0, 1 - up * up));
    const vein = 0.02 + 0.26 * Math.max(0, 0.35 - up) ** 2;
    if (up < 0.5 && fromVein < vein) return step(NAVY, fromVein > vein - 0.06 ? 4 : 2);
    const freckle = mottle(local, 0.09, 4) > 0.8 ? 0.25 : 0;
    return dither(
      MOON,
      0.42 + up * 0.3 + Math.min(fromVein, 0.8) * 0.42 + Math.max(0, up) ** 3 * 0.3 + freckle,
      x,
      y,
    );
  });
}

/** Its middle is the node's, and its neck ends one radius and a half below. */
function moonbulb(): Design {
  // prettier-ignore
  const neck = lathe([[0.04, -1.55], [0.1, -1.2], [0.42, -0.88]], 7);
  const feelers = series(5, (i) => {
    const bearing = (i * TAU) / 5;
    const bends = [
      around(bearing, 0.5, -0.82),
      around(bearing, 0.62, -1.2),
      around(bearing + 0.3, 0.5, -1.6 - (i % 2) * 0.3),
    ];
    return tube(curve(bends, 4), [0.04, 0.03, 0.03, 0], 3).paint(({ v }) => tone(ICE, v));
  });
  return {
    shape: group(
      globe(5),
      neck.paint(({ x }) => step(NAVY, 2 + (x % 2))),
      feelers,
    ),
    density: 44,
  };
}

let built: Model | undefined;
const unitBulb = (): Model => (built ??= build(moonbulb()));

/** Each size is a file, because the 5.10 client ignores a glTF node's `visual_scale`. */
function sized(name: string, radius: number): Asset[] {
  const model = (): Model => {
    const { mesh, texture } = unitBulb();
    const vertices = mesh.vertices.map((vertex) => ({ ...vertex, position: times(vertex.position, radius) }));
    return { mesh: { ...mesh, vertices }, texture };
  };
  const file: ModelAsset = {
    path: `mods/sub_core/models/sub_core_${name}.glb`,
    make: () => encodeGlb(model().mesh),
    model,
  };
  return [file, ...textures("sub_core", { [name]: () => unitBulb().texture })];
}

export const moonbulbs = [...sized("moonbulb", 2.4), ...sized("great_moonbulb", 4.4)];
