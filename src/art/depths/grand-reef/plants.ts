import { Canvas, heading, line, palette, step, stroke, toward, type Point } from "../../kit/paint";
import { bulb } from "../../world/plants/luminous";
import { arc, blade, leafShape, part, stem, wavy } from "../../world/plants/parts";
import { ICE, NAVY } from "../colours";

const GOLD = palette("#8c4c38", "#c87830", "#f4ac38", "#ffd864", "#fff6c0");
const PLUME = palette("#8c1434", "#cc2438", "#fa4c44", "#ff8c64", "#ffc8a0");
const TUBE = palette("#6c7098", "#a0a4c0", "#d4d4e0", "#fcf8f0");

function duskGrass(): Canvas {
  const plant = new Canvas(32);
  [13, 19, 24, 17, 21, 12].forEach((length, i) => {
    const path = wavy(arc([10 + i * 2.4, 33], (i - 2.5) * 0.2, length, (i - 2.5) * 0.15), 1, 1.2, i);
    stroke(plant, path, [2.6, 1], ({ t }) =>
      t > 0.62 ? step(ICE, (t - 0.55) * 9) : step(NAVY, 2.5 + t * 5),
    );
  });
  return plant;
}

/** A quill: one stiff shaft with a vane of polyps. */
function seaPen(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  for (const [x, lean, length] of [[13, -0.12, 30], [20, 0.3, 20]] as const) {
    const path = arc([x, 33], lean, length, 0.25);
    part(plant, (layer) => {
      for (let t = 0.3; t < 1; t += 2.2 / length) {
        const reach = leafShape(length / 4.4, 0.35)((t - 0.25) / 0.78);
        for (const side of [-1, 1]) {
          const tip = toward(path(t), heading(path, t) + side * 1.15, reach);
          line(layer, path(t), tip, step(GOLD, 1.4 + t));
          layer.set(...tip, step(GOLD, 4));
        }
      }
      stroke(layer, path, [2.6, 1], ({ t }) => step(GOLD, t * 4.6));
    });
  }
  return plant;
}

/** A crown of curling arms on a jointed stalk. */
function featherStar(): Canvas {
  const plant = new Canvas(32);
  const path = wavy(arc([16, 33], 0, 17), 1.4, 1);
  stroke(plant, path, 2, ({ y }) => step(NAVY, y % 3 === 0 ? 6 : 4));
  for (const spread of [-3, 3, -2, 2, -1, 1, 0]) {
    const arm = arc(path(1), spread * 0.42, 14 - Math.abs(spread) * 0.3, spread * 0.32);
    stroke(plant, arm, [2, 1], ({ t }) => step(ICE, 0.8 + t * 3));
    bulb(plant, arm(0.97), 1.4, 1.4, ICE.slice(2));
  }
  bulb(plant, path(1), 2.8, 2.6, ICE);
  return plant;
}

function tubeWorms(): Canvas {
  const plant = new Canvas(32);
  // prettier-ignore
  for (const [lean, length] of [[0.05, 21], [-0.3, 17], [0.38, 15], [-0.62, 10], [0.12, 8]] as const) {
    const path = arc([16 + lean * 12, 33], lean * 0.7, length, -lean * 0.3);
    blade(plant, arc(path(0.95), lean, 10, lean), leafShape(5), PLUME, 0.4);
    part(plant, (layer) =>
      stroke(layer, path, 3.2, ({ light, y }) => step(TUBE, light * 3.4 - (y % 4 === 0 ? 1 : 0))),
    );
  }
  return plant;
}

/** Two cords, twisted together and strung with lights. */
function tether(): Canvas {
  const plant = new Canvas(32, 32, { y: true });
  for (const side of [-1, 1]) {
    const path = (t: number): Point => [16 + side * Math.sin(t * 2 * Math.PI) * 3, t * 32];
    stem(plant, path, [3.6, 3.6], NAVY.slice(side + 2));
  }
  bulb(plant, [19, 8], 2, 2.6, ICE);
  bulb(plant, [13, 24], 1.6, 2, ICE);
  return plant;
}

export const reefPlants = {
  dusk_grass: duskGrass,
  sea_pen: seaPen,
  feather_star: featherStar,
  tube_worms: tubeWorms,
  moonbulb_tether: tether,
};
