// The origin is at the pilot's eyes.
import { navy } from "../items/colours";
import { curve, fin, fraction, group, series, sheet, tube } from "../kit/mesh";
import type { Design, Painter, Rig, Shape, Vec3 } from "../kit/mesh";
import { amber, cyan, green, orange, red, slate, white } from "../lifepod/colours";
import { enamel, zoned } from "../props/parts";
import {
  barrel,
  bulb,
  chair,
  DISPLAYS,
  duct,
  glass,
  headlamp,
  indoors,
  instrument,
  keys,
  path,
  pipe,
} from "./parts";
import { propeller, shining } from "./parts";

const RIBS = 21;
/** The rib at which the canopy ends. */
const BULKHEAD = 12;
const FAN: Vec3 = [0.92, -0.72, -1.3];

/** From bow to stern: the sill's right edge, and then the heights of the roof and the keel. */
const sill = curve(
  path(
    "0,-0.62,1.5 0.26,-0.61,1.43 0.5,-0.59,1.23 0.69,-0.55,0.9 0.8,-0.5,0.48 0.83,-0.45,0 0.78,-0.4,-0.55 0.64,-0.36,-1.05 0.44,-0.32,-1.55 0.22,-0.28,-1.98 0,-0.26,-2.2",
  ),
  RIBS,
);
const heights = curve(
  path(
    "-0.62,-0.62,0 -0.34,-0.8,0 -0.03,-0.96,0 0.26,-1.07,0 0.49,-1.13,0 0.59,-1.14,0 0.54,-1.1,0 0.36,-0.97,0 0.12,-0.75,0 -0.08,-0.48,0 -0.26,-0.26,0",
  ),
  RIBS,
);

/** A point of the skin. `round` runs from 0 at the right sill, over the top to 1, and under the keel to 2. */
function skin(rib: number, round: number): Vec3 {
  const [[width, y, z], [roof, keel]] = [sill[rib]!, heights[rib]!];
  const rise = Math.sin(round * Math.PI);
  return [width * Math.cos(round * Math.PI), y + rise * (rise > 0 ? roof - y : y - keel), z];
}

function plating(firstRib: number, lastRib: number, from: number): Shape {
  const rows = series(lastRib - firstRib + 1, (row) => series(13, (i) => skin(lastRib - row, from + i / 12)));
  return sheet(rows, sill);
}

/** A moth's banded abdomen, and a dark belly. */
const livery = zoned(([x, y, z]) => {
  const waterline = -0.8 + 0.16 * Math.max(0, -z - 0.3) ** 2;
  if (y < waterline) return enamel(navy, 0.22);
  if (y < waterline + 0.04) return z > -1 ? shining(cyan, 3) : enamel(navy);
  if (z < -1.95) return enamel(navy, 0.1);
  const band = (-z - 0.95 + 0.35 * Math.abs(x)) / 0.36;
  if (band > 0 && y > -0.45) return fraction(band) < 0.5 ? enamel(orange, 0.02) : enamel(white, 0.1);
  if (Math.abs(z + 0.2) < 0.014 || Math.abs(z - 0.8) < 0.014) return enamel(white, -0.12);
  return z > 1.2 ? enamel(orange, 0.2) : enamel(white, 0.26);
});

/** With an eyespot that is a lamp. */
const wingLivery: Painter = (texel) => {
  const [x, , z] = texel.local;
  const spot = Math.hypot(x - 1.3, z + 0.82);
  if (spot < 0.08) return shining(cyan, 4)(texel);
  if (spot < 0.16) return enamel(navy, -0.1)(texel);
  if (spot < 0.22) return enamel(amber, 0.1)(texel);
  return enamel(x - 0.35 * z > 1.98 ? navy : x - 0.35 * z > 1.3 ? orange : white, 0.06)(texel);
};

function wing(): Shape {
  const span = [0.62, 0.9, 1.2, 1.45, 1.63, 1.74, 1.78];
  const chords = [0.5, 0.5, 0.52, 0.48, 0.37, 0.2, 0];
  const blade = tube(
    span.map((x) => [x, 0, 0]),
    chords.map((chord) => [chord, chord * 0.13]),
    10,
  )
    .warp(([x, y, z]) => [
      x,
      y - 0.46 + 0.2 * (x - 0.6) ** 2,
      z - 0.4 - 0.45 * (x - 0.6) - 0.2 * (x - 0.6) ** 2,
    ])
    .paint(wingLivery);
  const pylon = pipe("0.4,-0.55,-1.2 0.92,-0.72,-1.12", 0.06, 2).paint(enamel(navy, 0.2));
  const tail = fin(path("0.12,0,-1.3 0.42,0.5,-1.85 0.5,0.58,-2.2 0.38,0.36,-2.2 0.08,-0.15,-1.95")).paint(
    zoned(([, y]) => enamel(y > 0.32 ? orange : y > 0.26 ? navy : white, 0.15)),
  );
  return group(
    blade,
    pylon,
    tail,
    duct(white, orange)
      .scale(0.36)
      .move(...FAN),
  );
}

/** A headlamp on a feeler, and a skid. */
function foreleg(): Shape {
  return group(
    pipe("0.62,-0.72,0.6 0.8,-0.68,0.9 0.8,-0.62,1.15", 0.04, 5).paint(enamel(navy, 0.2)),
    headlamp(0.12).move(0.8, -0.6, 1.3),
    pipe("0.4,-0.98,0.75 0.52,-1.12,0.55 0.54,-1.12,0 0.52,-1.12,-0.5 0.4,-0.95,-0.75", 0.035, 9, 4).paint(
      enamel(orange, 0.25),
    ),
  );
}

function frame(): Shape {
  const rail = series(BULKHEAD + 1, (rib) => skin(rib, 0));
  const hoop = series(15, (i) => skin(BULKHEAD, i / 14));
  // Each strut climbs from the sill ahead to the roof behind, and leaves the middle of the view clear.
  const strut = series(BULKHEAD - 3, (i) =>
    skin(4 + i, 0.39 * Math.sin((Math.min(i, 6) / 6) * (Math.PI / 2))),
  );
  return group(
    tube(rail, 0.045, 6).paint(indoors(orange, 0.55)).mirrored(),
    tube(hoop, 0.06, 6).paint(enamel(navy, 0.15)),
    tube(curve(strut, 17), 0.016, 6).paint(indoors(navy, 0.5)).mirrored(),
  );
}

function cockpit(): Shape {
  const lining = plating(0, BULKHEAD, 1).scale(0.98).insideOut().paint(indoors(slate, 0.45)).detail(0.4);
  const bulkhead = fin(series(16, (i) => skin(BULKHEAD, i / 8)))
    .paint(indoors(slate, 0.5))
    .detail(0.4);
  const arc = (y: number, out: number): Vec3[] =>
    series(13, (i) => {
      const angle = (i / 6 - 1) * 1.2;
      return [0.74 * Math.sin(angle), y - 0.05 * angle ** 2 * 0.5, 0.3 + (0.6 + out) * Math.cos(angle)];
    });
  const dash = group(
    sheet([arc(-0.56, 0.3), arc(-0.43, 0.08), arc(-0.42, 0)]).paint(indoors(white, 0.6)),
    sheet([arc(-0.42, 0), arc(-0.66, -0.14)]).paint(indoors(navy, 0.3)),
    tube(arc(-0.42, 0), 0.009, 4).paint(shining(cyan, 4)),
  );
  const mounted = (part: Shape, bearing: number, y: number, reach: number): Shape =>
    part.rotate(28, 0, 0).move(0, y, reach).rotate(0, bearing, 0);
  const grip = pipe("0.2,-0.7,0.62 0.22,-0.6,0.5 0.2,-0.48,0.45", 0.022, 4).paint(indoors(slate, 0.4));
  return group(
    lining,
    bulkhead,
    chair(),
    dash,
    grip.mirrored(),
    mounted(instrument(0.24, 0.15, DISPLAYS.scope), 0, -0.4, 0.82),
    mounted(instrument(0.2, 0.11, DISPLAYS.bars), -19, -0.43, 0.79),
    mounted(instrument(0.2, 0.11, DISPLAYS.echo), 19, -0.43, 0.79),
    [-34, 34].map((bearing) => mounted(keys(3), bearing, -0.47, 0.78)),
  );
}

const rig: Rig = {
  bones: [
    { name: "hull", at: [0, 0, 0] },
    { name: "right", parent: "hull", at: FAN },
    { name: "left", parent: "hull", at: [-FAN[0], FAN[1], FAN[2]] },
  ],
  clips: {
    cruise: {
      from: 0,
      to: 1,
      pose: (phase) => ({ right: { rotate: [0, 0, 360 * phase] }, left: { rotate: [0, 0, -360 * phase] } }),
    },
  },
};

export function seamoth(): Design {
  const fan = propeller(4)
    .scale(0.36)
    .move(...FAN);
  const shape = group(
    plating(0, BULKHEAD, 0).paint(glass).detail(0.6),
    cockpit(),
    group(plating(0, RIBS - 1, 1), plating(BULKHEAD, RIBS - 1, 0)).paint(livery),
    frame(),
    group(wing(), foreleg()).mirrored(),
    fan.bind("right"),
    fan.scale(-1, 1, 1).bind("left"),
    bulb(0.05, green).move(1.72, -0.18, -1.16),
    bulb(0.05, red).move(-1.72, -0.18, -1.16),
    barrel("0,-0.45 0.1,-0.3 0.13,0.1 0,0.22", 6).paint(enamel(navy, 0.1)).move(0, 0.47, -0.85),
    bulb(0.06, amber).move(0, 0.62, -0.8),
  );
  return { shape, rig, density: 32 };
}
