// Small plants, one node high.
import { ballLight, blob, Canvas, curve, ellipse, heading, line, palette, step } from "../../kit/paint";
import { stroke, toward, type Path, type Point } from "../../kit/paint";
import { arc, blade, leafShape, part, stem, wavy } from "./parts";

const SEA_GREEN = palette("#17545a", "#1f7668", "#2f9a74", "#58bd82", "#94dc96", "#d2f4b8");
const SCARLET = palette("#741a3c", "#a3233e", "#d1363e", "#f05c44", "#ff8f5a", "#ffc888");
const VIOLET = palette("#3c2678", "#5832a0", "#7c46c8", "#a468e4", "#cb98f6", "#f0d4ff");
const ROUGE = palette("#6e1c4c", "#9c2456", "#cc3462", "#ee5876", "#ff8e96", "#ffc8bc");
const YELLOW = palette("#d9772c", "#f5a636", "#ffd24e", "#fff09a", "#fffde0");
const PEARL = palette("#6a4a80", "#a06a90", "#d4949c", "#f2bfae", "#ffe2c8", "#fff8ea");
const PAPYRUS = palette("#3c6a3a", "#5c8a38", "#88ac3c", "#b8cc4c", "#e2e470", "#fbf8b0");
const PLUM = palette("#40204e", "#622c6c", "#8a3a84", "#b4509a", "#d878b0");
const COBALT = palette("#1e2c7c", "#2448ac", "#2c70d4", "#429cec", "#78ccfa", "#c4f2ff");

/** A low bush of round red leaves with pale rims. */
export function redwort(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const leaves = [[10, 11, 4.6], [22, 12, 4.6], [16, 7, 4.6], [5, 20, 4.2], [27, 21, 4.2], [16, 17, 5], [10, 25, 3.8], [22, 26, 3.6]] as const;
  for (const [x, y] of leaves)
    stem(plant, curve([16, 33], [16, y + 7], [x, y]), [2.4, 1.4], SCARLET.slice(0, 3));
  for (const [x, y, radius] of leaves) {
    part(plant, (layer) => {
      ellipse(layer, [x, y], radius, radius * 0.9, (u, v) => {
        const rim = Math.hypot(u, v) > 0.72;
        return step(SCARLET, rim ? 3.2 - v * 1.7 - u * 0.5 : 2.3 + v * 0.6);
      });
      const foot: Point = [x + Math.sign(16 - x), y + radius - 2];
      for (const angle of [-0.7, 0, 0.7]) {
        line(layer, foot, toward(foot, angle + (x - 16) / 20, radius - 0.5), step(SCARLET, 1));
      }
    });
  }
  return plant;
}

/** Violet blooms with golden hearts. */
export function violetBeau(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const blooms = [[25, 15, 5.6], [7, 18, 5.4], [14, 8, 7.4]] as const;
  for (const [x, y] of blooms)
    stem(plant, curve([16, 33], [17, y + 8], [x, y]), [2.4, 1.6], SEA_GREEN.slice(0, 4));
  for (const side of [-1, 1])
    blade(plant, arc([16, 32], side * 0.7, 12, side * 0.7), leafShape(4), SEA_GREEN);
  for (const [x, y, radius] of blooms) {
    part(plant, (layer) => {
      for (const petal of [0, 1, 4, 2, 3]) {
        const angle = (petal * 2 * Math.PI) / 5 + (x - 14) / 20;
        stroke(layer, arc([x, y], angle, radius - 0.6), leafShape(radius * 0.66, 0.62), ({ t, light }) =>
          step(VIOLET, 0.7 + t * 2.9 + light * 1.4),
        );
      }
      blob(layer, [x, y], radius / 3.6, radius / 3.6, YELLOW);
    });
  }
  return plant;
}

/** Ribs that curl up around a golden fruit. */
export function rougeCradle(): Canvas {
  const plant = new Canvas(32);
  const rib = (reach: number, top: number, curl: number, lift: number): void => {
    for (const side of [-1, 1]) {
      const at = (dx: number, y: number): Point => [16 + side * dx, y];
      blade(
        plant,
        curve(at(0, 28), at(reach, 28), at(reach, top + 6), at(curl, top)),
        leafShape(4.2, 0.4),
        ROUGE,
        lift,
      );
    }
  };
  stem(plant, curve([16, 33], [16, 26]), [7, 3], ROUGE.slice(0, 4));
  rib(10, 3, 2.5, -0.4);
  part(plant, (layer) => blob(layer, [16, 17], 5, 5.6, YELLOW));
  rib(17, 9, 10, 0.5);
  rib(7, 18, 5, 1);
  return plant;
}

/** A ribbed spiral shell on a fleshy foot, with feelers at its mouth. */
export function regressShell(): Canvas {
  const plant = new Canvas(32);
  for (const side of [-1, 1])
    blade(plant, arc([16, 32], side * 0.9, 12, side * 0.4), leafShape(4), SEA_GREEN);
  stem(plant, curve([16, 33], [15, 24]), [6, 4], SEA_GREEN.slice(0, 4));
  for (const angle of [-0.5, 0.05, 0.55]) {
    const feeler = arc([24, 14], angle, 10, 0.4);
    stroke(plant, feeler, [2, 1.2], ({ t }) => step(SEA_GREEN, 2 + t * 3.4));
  }
  const spiral: Path = (t) => toward([13.5, 16.5], 1.35 + (1 - t) * 10.5, 0.8 + 9.6 * t ** 2.1);
  for (const [from, to] of [
    [0.7, 1],
    [0.4, 0.7],
    [0, 0.4],
  ] as const) {
    const along = (t: number): number => from + (to - from) * t;
    stroke(
      plant,
      (t) => spiral(along(t)),
      (t) => 2.4 + along(t) ** 1.8 * 5.8,
      ({ t, light, side }) => {
        if (side > 0.62) return step(PEARL, 0.8);
        return Math.sin(along(t) ** 1.6 * 72) > 0.45
          ? step(ROUGE, 2 + light * 2.6)
          : step(PEARL, 1.6 + light * 4);
      },
    );
  }
  ellipse(plant, [23.5, 12.5], 4.6, 2.4, (u, v) =>
    Math.hypot(u, v) > 0.66 ? step(PEARL, 5) : step(PLUM, 1),
  );
  return plant;
}

/** Stalks that end in tight coils. */
export function furledPapyrus(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const coils = [[18, 7, 5.4, 1], [7, 14, 4.6, -1], [25, 20, 4.2, 1]] as const;
  for (const [x, y, radius, side] of coils) {
    part(plant, (layer) => {
      const neck: Point = [x - side * radius, y];
      stem(layer, curve([15 + x / 16, 33], [neck[0], y + 9], neck), [3, 2.4], PAPYRUS.slice(0, 5));
      const coil: Path = (t) => toward([x, y], side * (t * 8.6 - Math.PI / 2), radius * (1 - t * 0.88));
      stroke(layer, coil, [2.5, 1.6], ({ t, light }) => step(PAPYRUS, 1.6 + light * 2.4 + t * 1.8));
    });
  }
  for (const side of [-1, 1])
    blade(plant, arc([16, 33], side * 0.6, 11, side * 0.8), leafShape(3.6), PAPYRUS);
  return plant;
}

/** Pairs of toothed plum leaves with bright veins. */
export function veinedNettle(): Canvas {
  const plant = new Canvas(32);
  stem(plant, curve([16, 33], [16, 10]), [3, 2], SEA_GREEN.slice(0, 4));
  // prettier-ignore
  const leaves = [[13, 0, 12], [19, -0.85, 14], [19, 0.85, 14], [28, -1.1, 14], [28, 1.1, 14]] as const;
  for (const [y, angle, length] of leaves) {
    const path = arc([16 + Math.sign(angle), y], angle, length, angle * 0.3);
    part(plant, (layer) => {
      const toothed = (t: number): number => leafShape(7.4)(t) * (1 - ((t * 5) % 1) * 0.3);
      stroke(layer, path, toothed, ({ light, t }) => step(PLUM, 0.8 + light * 2.6 + t * 0.8));
      for (const t of [0.28, 0.55]) {
        for (const side of [-1, 1]) {
          line(layer, path(t), toward(path(t), heading(path, t) + side * 0.8, 3), step(SEA_GREEN, 3));
        }
      }
      line(layer, path(0), path(0.45), step(SEA_GREEN, 4));
      line(layer, path(0.45), path(0.8), step(SEA_GREEN, 5));
    });
  }
  return plant;
}

/** A knot of banded, snaking arms. */
export function writhingWeed(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  const arms = [[14, 9, 5, 0], [18, 22, 3, 3], [12, 4, 16, 2.6], [20, 28, 14, 0.4], [16, 16, 12, 4.4]] as const;
  for (const [x, tipX, tipY, start] of arms) {
    const path = wavy(curve([x, 33], [tipX, 24], [tipX, tipY]), 2, (33 - tipY) / 14, start);
    part(plant, (layer) => {
      stroke(layer, path, [4.2, 1.8], ({ t, light }) =>
        t > 0.25 && Math.sin(t * (33 - tipY) * 1.2) > 0.6
          ? step(YELLOW, light * 3)
          : step(SEA_GREEN, light * 2.6 + t * 2),
      );
      blob(layer, path(1), 1.8, 1.8, SCARLET.slice(2));
    });
  }
  return plant;
}

/** A scaly trunk under a crown of drooping blue fronds. */
export function bluePalm(): Canvas {
  const plant = new Canvas(32);
  stroke(plant, curve([16, 33], [13.5, 22], [16, 12]), [5, 3], ({ light, y }) =>
    step(PEARL, light * 3 + (y % 3 === 0 ? -0.6 : 0.5)),
  );
  for (const [angle, length, bend] of [
    [0.15, 11, 0.5],
    [0.65, 15, 1.1],
    [1.35, 15, 1.2],
  ] as const) {
    for (const side of [-1, 1]) {
      const path = arc([16, 12], side * angle, length, side * bend);
      part(plant, (layer) => {
        for (let t = 0.3; t < 0.95; t += 2.2 / length) {
          line(layer, path(t), toward(path(t), Math.PI - side * 0.3, 2 + angle * 1.8), step(COBALT, 2));
        }
        stroke(layer, path, leafShape(3.6), ({ t, light }) => step(COBALT, 1.2 + t * 1.8 + light * 2.4));
      });
    }
  }
  for (const x of [14.5, 18]) ellipse(plant, [x, 14], 1.8, 1.8, (u, v) => step(YELLOW, ballLight(u, v) * 3));
  return plant;
}
