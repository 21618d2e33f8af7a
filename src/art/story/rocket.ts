// Every part has the platform's origin, which is at the waterline, half a node under the deck.
import { gold, navy, steel } from "../items/colours";
import { bearingOf, box, cushion, fraction, group, radiusOf, series, TAU, tube } from "../kit/mesh";
import type { Design, Painter, Shape, Vec3 } from "../kit/mesh";
import type { Ramp } from "../kit/paint";
import { amber, cyan, orange, red, slate, white } from "../lifepod/colours";
import { enamel, spun, zoned } from "../props/parts";
import { barrel, bulb, DISPLAYS, instrument, pipe, shining } from "../vehicles/parts";

const DENSITY = 14;
const SIDES = 16;

const sector = (local: Vec3, count: number): number => fraction((bearingOf(local) / TAU) * count);
const about = (part: Shape, count: number, from = 0): Shape =>
  group(series(count, (index) => part.rotate(0, from + (360 * index) / count, 0)));
const strut = (from: Vec3, to: Vec3, girth: number): Shape => tube([from, to], girth, 4);

/** Orange pales where white only brightens, so it takes less of the lift. */
const coat = (shades: Ramp, lift: number): Painter => enamel(shades, shades === orange ? lift - 0.17 : lift);

/** Plates with a seam between them. */
function plated(shades: Ramp, local: Vec3): Painter {
  const onSeam = sector(local, 8) < 0.05 || fraction(local[1] / 1.5) < 0.05;
  return coat(shades, onSeam ? 0.02 : 0.22);
}

function platform(): Design {
  const deck = box(9, 0.5, 9).paint(
    zoned(([x, y, z]) => {
      const [edge, ring] = [Math.max(Math.abs(x), Math.abs(z)), Math.hypot(x, z)];
      if (y < 0.24) return enamel(white, 0.15);
      if (edge > 4.05) return enamel(fraction((x + z) * 0.9) < 0.5 ? gold : slate, -0.15);
      if (Math.abs(ring - 3.2) < 0.09) return shining(cyan, 3);
      if (ring < 2) return enamel(slate, fraction(x * 3) < 0.3 || fraction(z * 3) < 0.3 ? -0.2 : -0.6);
      return enamel(steel, fraction(x / 1.5) < 0.05 || fraction(z / 1.5) < 0.05 ? -0.55 : -0.35);
    }),
  );
  const float = barrel("0,-3.9 0.45,-3.75 0.7,-3.3 0.7,3.3 0.45,3.75 0,3.9", 8)
    .paint(zoned(([, , z]) => coat(fraction(z / 2.2 + 0.07) < 0.14 ? white : orange, 0.2)))
    .move(4.5, -0.25, 0);
  const lamp = group(
    spun("0.2,0.5 0.08,0.7 0.06,1.6 0.16,1.7", 6).paint(enamel(navy, 0.2)),
    bulb(0.17, amber).move(0, 1.82, 0),
  ).move(4.2, 0, 4.2);
  const desk = group(
    box(0.4, 1, 0.3).paint(enamel(navy, 0.2)).move(0, 1, 0.1),
    instrument(0.9, 0.5, DISPLAYS.bars).rotate(30, 0, 0).move(0, 1.6, -0.1),
  ).move(2.6, 0, -3.4);
  return { shape: group(deck.move(0, 0.25, 0), about(float, 4), about(lamp, 4), desk), density: DENSITY };
}

function gantry(): Design {
  const [storey, storeys, half] = [2, 8, 0.7];
  const face = group(
    strut([half, 0.5, half], [half, 0.5 + storey * storeys, half], 0.12).paint(coat(orange, 0.15)),
    series(storeys, (level) => {
      const [foot, lean] = [0.5 + level * storey, level % 2 === 0 ? half : -half];
      return group(
        strut([lean, foot, half], [-lean, foot + storey, half], 0.06).paint(enamel(white, 0.15)),
        strut([-half, foot + storey, half], [half, foot + storey, half], 0.08).paint(coat(orange, 0.15)),
      );
    }),
  );
  const arm = (y: number): Shape =>
    group(
      box(2.6, 0.16, 1.3).paint(enamel(navy, 0.2)).move(0.6, y, 0),
      [-0.6, 0.6].map((z) =>
        pipe(`0.7,${y + 0.8},${z} 1.7,${y + 0.8},${z} 1.8,${y},${z}`, 0.05, 5, 4).paint(enamel(gold)),
      ),
    );
  const tower = group(
    about(face, 4),
    [6.5, 12.5, 14.5].map(arm),
    cushion(1.9, 0.5, 1.9, 0.12).paint(enamel(white, 0.15)).move(0, 16.7, 0),
    strut([0, 16.9, 0], [0, 19, 0], 0.05).paint(enamel(steel)),
    bulb(0.22, red).move(0, 19.1, 0),
  );
  return { shape: tower.move(-3.55, 0, 0), density: 8 };
}

function engine(): Design {
  const bell = spun("0,1.6 1.15,0.75 1.22,0.8 0.95,1.5 0.6,2.2", 12).paint(
    zoned((local) => enamel(steel, sector(local, 12) < 0.25 ? -0.3 : 0)),
  );
  const body = spun("0.5,2.1 1.35,2.15 1.7,2.9 1.7,6 0,6", SIDES).paint(
    zoned((local) => {
      const y = local[1];
      if (y < 2.9 || y > 5.85) return enamel(slate, 0.25);
      if (y > 3.3 && y < 4 && sector(local, 8) > 0.3 && sector(local, 8) < 0.75)
        return enamel(slate, fraction(y * 5) < 0.4 ? 0.3 : -0.1);
      return plated(y > 4.9 && y < 5.5 ? orange : white, local);
    }),
  );
  const blade = box(0.26, 2, 2)
    .warp(([x, y, z]) => (z < 0 ? [x, 4.2 + y * 1.6, 1.55] : [x * 0.5, 2 + y * 0.8, 3.3]))
    .paint(zoned(([, , z]) => coat(z > 2.85 ? white : orange, 0.22)));
  const foot = spun("0,0.5 0.36,0.5 0.16,0.75 0.24,1.3 0.24,2.7 0,3.4", 6)
    .paint(enamel(navy, 0.25))
    .move(0, 0, 3.35);
  return { shape: group(bell, body, about(group(blade, foot), 4, 45)), density: DENSITY };
}

function tanks(): Design {
  const core = spun("1.7,6 1.7,13 0,13", SIDES).paint(
    zoned((local) => {
      const y = local[1];
      if (y < 6.5 || y > 12.4) return plated(white, local);
      const inWindow = y > 7.4 && y < 11.6 && Math.abs(sector(local, 4) - 0.5) > 0.44;
      return inWindow ? shining(amber, fraction(y * 1.2) < 0.15 ? 0 : 2) : plated(navy, local);
    }),
  );
  const booster = spun("0,6.1 0.3,5.9 0.55,6.6 0.55,10.4 0.38,11.2 0,11.8", 8)
    .paint(
      zoned(([, y]) => coat(y > 10.4 ? orange : y < 6.6 || Math.abs(y - 8.5) < 0.12 ? slate : white, 0.22)),
    )
    .move(0, 0, 2.05);
  return { shape: group(core, about(booster, 4, 45)), density: DENSITY };
}

/** The harbour's last glyph: a ring, with a line going up. */
function isGlyph(across: number, up: number): boolean {
  return Math.abs(Math.hypot(across, up) - 0.42) < 0.09 || (Math.abs(across) < 0.08 && up > 0 && up < 0.95);
}

function cabin(): Design {
  const shell = spun("1.7,13 1.78,13.2 1.78,15 1.62,16.2 1.25,17.4 0.7,18.5 0.2,19.2 0,19.3", SIDES).paint(
    zoned((local) => {
      const y = local[1];
      const across = (fraction(sector(local, 4) + 0.5) - 0.5) * (TAU / 4) * radiusOf(local);
      const port = Math.hypot(across, y - 16);
      if (port < 0.58) return port < 0.43 ? shining(cyan, across + y - 16 > 0.2 ? 4 : 3) : enamel(slate, 0.2);
      if (isGlyph(across, y - 14.1)) return enamel(navy, 0.1);
      return y < 13.3 || y > 17.4
        ? coat(orange, 0.2)
        : enamel(white, Math.abs(y - 17.1) < 0.06 ? -0.2 : 0.22);
    }),
  );
  return { shape: group(shell, strut([0, 19.2, 0], [0, 20.4, 0], 0.05).paint(enamel(steel))), density: 18 };
}

export const rocket = {
  platform,
  rocket_gantry: gantry,
  rocket_engine: engine,
  rocket_tanks: tanks,
  rocket_cabin: cabin,
};
