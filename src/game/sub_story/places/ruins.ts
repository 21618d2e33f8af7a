import type { Sculpture, StructureSite } from "../../sub_core/index";
import { GLYPH, RUIN, RUIN_LIGHT } from "../building/blocks";
import { Pen } from "../building/pen";
import { Shell } from "../building/shells";
import { DATA_BOX } from "../salvage/data-box";
import { LOG } from "../salvage/logs";

// A ring gate on a stepped dais, inside a circle of pylons that bow toward it.

const DAIS_TOP = 3;
const RIM = 22;
const GATE = new Shell("gate");

function octagon(x: number, z: number): number {
  return Math.max(Math.abs(x), Math.abs(z), Math.round((Math.abs(x) + Math.abs(z)) * 0.72));
}

/** Only its top, which is all that shows. */
function dais(pen: Pen): void {
  for (let z = -RIM; z <= RIM; z++) {
    for (let x = -RIM; x <= RIM; x++) {
      const inset = RIM - octagon(x, z);
      if (inset < 0) continue;
      const step = Math.min(DAIS_TOP, Math.floor(inset / 3));
      const isLit = x === 0 || z === 0 || inset === RIM - 6;
      pen.set(x, step, z, isLit ? RUIN_LIGHT : inset === 3 || inset === 9 ? GLYPH : RUIN);
    }
  }
}

export function ruins({ facing, index }: StructureSite): Sculpture {
  const pen = Pen.blank().at(0, 0, 0, facing);
  GATE.raise(pen);
  dais(pen);
  pen.set(2, DAIS_TOP + 1, -8, DATA_BOX, index % 2 === 1 ? LOG.gate : LOG.answer);
  return pen.sculpture;
}
