import { HOLD_LIST, nodeAction, playAt } from "../../sub_core/index";
import { type Craft, openWorkstation, performCraft, registered_crafts } from "../../sub_crafts/index";
import { MODULE_SLOTS, registered_modules } from "../../sub_vehicles/index";
import type { Piece } from "../base/model";
import { layout } from "../base/piece";
import { S } from "../text";
import { ownModel, viewNode } from "../view/carriers";
import { DOCK_CONSOLE } from "../view/nodes";
import { dockedIn } from "./dock";

const TITLE = S("Vehicle upgrades");

function upgrades(): Craft[] {
  return registered_crafts.filter(
    ({ output }) => output.length === 1 && registered_modules[output[0]!] !== undefined,
  );
}

/** Makes a module straight into a free slot of the docked vehicle. */
function upgrade(player: PlayerRef, craft: Craft, pool: Piece, pos: Position): string | undefined {
  const vehicle = dockedIn(pool);
  if (vehicle === undefined) return S("No vehicle is docked.");
  if (!pool.base.powered) return S("The base has no power.");
  const { holds } = vehicle.kind;
  const hold = holds.inventoryOf(vehicle.kept);
  const slot = hold.get_list(HOLD_LIST)!.findIndex((stack) => stack.is_empty());
  if (slot < 0 || slot >= MODULE_SLOTS) return S("Its module slots are full.");
  return performCraft(player, craft, pos, [], () => {
    hold.set_stack(HOLD_LIST, slot + 1, craft.output[0]!);
    holds.save(vehicle.kept);
    playAt("sub_crafts_fabricate", pos);
  });
}

const { mesh, texture } = ownModel("dock_console");
const BOX: NodeBox = { type: "fixed", fixed: [-0.35, -0.5, -0.35, 0.35, 0.7, 0.35] };

core.register_node(
  DOCK_CONSOLE,
  viewNode({
    description: TITLE,
    drawtype: "mesh",
    mesh,
    tiles: [texture],
    paramtype: "light",
    paramtype2: "4dir",
    selection_box: BOX,
    collision_box: BOX,
    _hovertext: (_held, _player, pointed) => {
      const pool = pointed.type === "node" ? layout.at(pointed.under) : undefined;
      const vehicle = pool && dockedIn(pool);
      if (vehicle === undefined) return S("@1\nSteer a vehicle up into the pool to dock it", TITLE);
      return S(
        "@1\n@2, power @3%\nRight click: use",
        TITLE,
        vehicle.title(),
        Math.floor(vehicle.data.charge * 100),
      );
    },
    on_rightclick: nodeAction((pos, _node, player) => {
      const pool = layout.at(pos);
      if (pool === undefined) return;
      openWorkstation(player, {
        type: "moonpool",
        title: TITLE,
        crafts: upgrades(),
        place: () => (layout.at(pos) === pool ? pos : undefined),
        make: (maker, craft) => upgrade(maker, craft, pool, pos),
      });
    }),
  }),
);
