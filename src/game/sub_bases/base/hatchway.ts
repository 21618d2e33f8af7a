import { isOpen, passThrough } from "../passage";
import { plus, toward, turned } from "../rules/grid";
import { faceCentre } from "../rules/layout";
import { S } from "../text";
import { viewNode } from "../view/carriers";
import { HATCHWAY } from "../view/nodes";
import { layout } from "./piece";
import { roomAt } from "./queries";

/** Across and away from the hatch: furniture in front of it must not lock anyone out. */
const STANDS = [
  [0, 1],
  [1, 1],
  [-1, 1],
  [0, 2],
  [1, 2],
  [-1, 2],
] as const;

function goThrough(player: PlayerRef, pos: Position, side: number): void {
  const piece = layout.at(pos);
  if (piece === undefined) return;
  const centre = faceCentre(piece, side);
  const outward = turned({ x: 0, y: 0, z: 1 }, side);
  const leaving = roomAt(vector.offset(player.get_pos(), 0, 0.5, 0))?.base === piece.base;
  const doors = [
    { pos: toward(centre, side, 0.65), facing: outward, size: 1 },
    { pos: toward(centre, side, -0.6), facing: vector.multiply(outward, -1), size: 1 },
  ];
  const head = STANDS.map(([x, z]) => plus(centre, turned({ x, y: 0, z: leaving ? z : -z }, side))).find(
    (place) => isOpen(place) && isOpen(vector.offset(place, 0, -1, 0)),
  );
  passThrough(player, doors, head && vector.offset(head, 0, -1.5, 0));
}

core.register_node(
  HATCHWAY,
  viewNode({
    description: S("Hatch"),
    drawtype: "airlike",
    _hovertext: S("Hatch\nRight click: go through"),
    on_rightclick: (pos, { param2 }, player, stack) => {
      if (core.is_player(player)) goThrough(player, pos, param2);
      return stack;
    },
  }),
);
