import { notify, playAt } from "../../sub_core/index";
import { isWeak } from "../rules/integrity";
import { placeOf } from "../rules/layout";
import { seamOf } from "../rules/shape";
import { S } from "../text";
import { viewNode } from "../view/carriers";
import { LEAK } from "../view/nodes";
import { paintPiece } from "../view/painter";
import { layout, savePiece } from "./piece";
import { tenders } from "./tending";

const REPAIR_SECONDS = 2;
/** A little more than its node, to show on the models of the ceiling and the roof. */
const CRACK: Box = [-0.5, -0.56, -0.5, 0.5, 0.53, 0.5];
const JET: Box = [-0.14, -3.5, -0.14, 0.14, -0.56, 0.14];

function mend(pos: Vector, player: PlayerRef, seconds: number): boolean {
  const piece = layout.at(pos);
  if (piece?.record.leak === undefined) return false;
  const { base, record } = piece;
  base.settle();
  const done = record.leak! + seconds;
  record.leak = done < REPAIR_SECONDS ? done : undefined;
  savePiece(piece);
  if (record.leak !== undefined) return true;
  base.strain = 0;
  base.survey();
  base.save();
  paintPiece(piece);
  if (base.leaks.length > 0) notify(player, S("Leak mended. Still open: @1", base.leaks.length), "good");
  else if (isWeak(base.integrity))
    notify(player, S("Leak mended, but the hull is weak. Reinforce it."), "warning");
  else notify(player, S("The hull is tight. Draining."), "good");
  return false;
}

core.register_node(
  LEAK,
  viewNode({
    description: S("Leak"),
    drawtype: "nodebox",
    node_box: { type: "fixed", fixed: [CRACK, JET] },
    selection_box: { type: "fixed", fixed: CRACK },
    collision_box: { type: "regular" },
    tiles: [
      "sub_bases_leak.png",
      "sub_bases_leak.png",
      {
        name: "sub_bases_jet.png",
        animation: { type: "vertical_frames", aspect_w: 32, aspect_h: 32, length: 0.25 },
      },
    ],
    use_texture_alpha: "clip",
    paramtype: "light",
    light_source: 10,
    _hovertext: S("Leak\nNeeds a repair tool"),
    _on_repair: mend,
  }),
);

tenders.push(({ leaks }) => {
  for (const piece of leaks) {
    const seam = vector.copy(placeOf(piece, seamOf(piece.shape.size)));
    playAt("sub_bases_leak", seam, 20);
    core.add_particlespawner({
      amount: 110,
      time: 1.05,
      pos: vector.offset(seam, 0, -0.6, 0),
      vel: { min: vector.new(-0.8, -4, -0.8), max: vector.new(0.8, -2, 0.8) },
      acc: vector.new(0, -9, 0),
      exptime: 0.5,
      size: { min: 1.5, max: 3 },
      glow: 10,
      texture: "sub_bases_spray.png",
    });
  }
});
