import { Random, type Sculpture, type StructureSite } from "../../sub_core/index";
import { GLYPH, RUIN, RUIN_LIGHT } from "../building/blocks";
import { Pen } from "../building/pen";
import { DATA_BOX } from "../salvage/data-box";
import { LOG } from "../salvage/logs";

// A ring gate on a stepped dais, inside a circle of pylons that bow toward it.

const DAIS_TOP = 3;
const GATE_RADIUS = 12.5;
const PYLONS = 8;
const PYLON_CIRCLE = 25;

function octagon(x: number, z: number): number {
  return Math.max(Math.abs(x), Math.abs(z), Math.round((Math.abs(x) + Math.abs(z)) * 0.72));
}

/** Only its top, which is all that shows. */
function dais(pen: Pen): void {
  const rim = PYLON_CIRCLE - 3;
  for (let z = -rim; z <= rim; z++) {
    for (let x = -rim; x <= rim; x++) {
      const inset = rim - octagon(x, z);
      if (inset < 0) continue;
      const step = Math.min(DAIS_TOP, Math.floor(inset / 3));
      const isLit = x === 0 || z === 0 || inset === rim - 6;
      pen.set(x, step, z, isLit ? RUIN_LIGHT : inset === 3 || inset === 9 ? GLYPH : RUIN);
    }
  }
}

function gate(pen: Pen): void {
  const reach = Math.ceil(GATE_RADIUS) + 3;
  pen.shape([-reach, -reach + 3, -2], [reach, reach, 2], (x, y, z) => {
    const inset = GATE_RADIUS - Math.sqrt(x * x + y * y);
    const onSpoke = Math.min(Math.abs(x), Math.abs(y), Math.abs(Math.abs(x) - Math.abs(y)) * 0.8) < 1.1;
    if (onSpoke && inset > -2.5 && inset < 3)
      return x === 0 || y === 0 || Math.abs(x) === Math.abs(y) ? GLYPH : RUIN;
    if (inset < 0 || inset > 4 || Math.abs(z) === 2) return undefined;
    return inset > 3 ? RUIN_LIGHT : inset > 1 && inset < 2 ? GLYPH : RUIN;
  });
  pen.shape([-2, -4, -2], [2, 4, 2], (x, y, z) =>
    Math.abs(x) + Math.abs(z) + Math.abs(y) / 2 <= 2 ? RUIN_LIGHT : undefined,
  );
}

/** It bows toward the dais's middle. Its tip floats free, unless it has broken. */
function pylon(pen: Pen, bearing: number, height: number, isBroken: boolean): void {
  const standing = isBroken ? Math.floor(height * 0.4) : height;
  for (let y = 0; y <= standing; y++) {
    if (y === height - 4 || y === height - 5) continue;
    const out = PYLON_CIRCLE - 5 * (y / height) ** 2.5;
    const layer = pen.at(Math.round(out * Math.sin(bearing)), y, Math.round(out * Math.cos(bearing)));
    const half = y === height ? 0 : y < height * 0.45 ? 2 : 1;
    layer.shape([-half, 0, -half], [half, 0, half], (x, _y, z) => {
      if (y > height - 4) return y === height - 3 ? RUIN : RUIN_LIGHT;
      if (isBroken && y > standing - 2 && x + z > standing - y) return undefined;
      return x === 0 || z === 0 ? GLYPH : RUIN;
    });
  }
}

export function ruins({ seed, facing, index }: StructureSite): Sculpture {
  const random = new Random(seed);
  const pen = Pen.blank().at(0, 0, 0, facing);
  dais(pen);
  gate(pen.at(0, DAIS_TOP + Math.floor(GATE_RADIUS), 0));
  const broken = random.integer(0, PYLONS - 1);
  for (let i = 0; i < PYLONS; i++)
    pylon(pen, ((i + 0.5) * 2 * Math.PI) / PYLONS, random.integer(19, 24), (i + broken) % 5 === 0);
  pen.set(2, DAIS_TOP + 1, -8, DATA_BOX, index % 2 === 1 ? LOG.gate : LOG.answer);
  return pen.sculpture;
}
