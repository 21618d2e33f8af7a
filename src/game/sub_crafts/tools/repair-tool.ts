import { aimOf, describe, guarded, notify, playAt, registerTool } from "../../sub_core/index";
import { S } from "../text";
import { onUse, startJob } from "./jobs";
import { drawPower, POWERED } from "./power";

const BATTERY_SECONDS = 300;

function menderOf(
  player: PlayerRef,
  hit: RaycastHit | undefined,
): ((seconds: number) => boolean) | undefined {
  if (hit?.type === "node") {
    const mend = core.registered_nodes[core.get_node(hit.under).name]?._on_repair;
    return mend && ((seconds) => mend(hit.under, player, seconds));
  }
  const entity = hit?.ref.get_luaentity();
  return entity?._on_repair && ((seconds) => entity._on_repair!(entity, player, seconds));
}

function weld(player: PlayerRef, seconds: number): boolean {
  const hit = aimOf(player);
  const mend = menderOf(player, hit);
  if (mend === undefined || !drawPower(player, seconds / BATTERY_SECONDS)) return false;
  const pos = hit!.intersection_point;
  playAt("sub_crafts_repair", pos);
  core.add_particlespawner({
    amount: 10,
    time: seconds,
    pos,
    vel: { min: -1.5, max: 1.5 },
    exptime: { min: 0.15, max: 0.4 },
    size: { min: 0.4, max: 1 },
    glow: 14,
    texture: "sub_crafts_spark.png",
  });
  return guarded("An _on_repair callback", () => mend(seconds)) === true;
}

registerTool("sub_crafts:repair_tool", {
  _held: "sub_crafts_repair_tool_held.png",
  ...POWERED,
  description: describe(
    S("Repair tool"),
    S("Left click: mend what you point at. Right click: swap the battery."),
  ),
  on_use: onUse((player) => {
    if (menderOf(player, aimOf(player)) === undefined) notify(player, S("Nothing here needs repair."));
    else startJob(player, { step: (seconds) => weld(player, seconds) });
  }),
});
