import { aimOf, describe, mayChange, notify, playAt, registerTool } from "../../sub_core/index";
import {
  drawPower,
  onUse,
  POWERED,
  register_craft,
  registerFragments,
  startJob,
} from "../../sub_crafts/index";
import { S } from "../text";
import { cutDoor, isSealedDoor, shareCut } from "./door";

export const CUTTER = "sub_story:cutter";
const BATTERY_SECONDS = 80;

function doorAimedAt(player: PlayerRef): Vector | undefined {
  const hit = aimOf(player);
  return hit?.type === "node" && isSealedDoor(hit.under) ? hit.under : undefined;
}

/** The flame goes once round the door's face as the cut goes on. */
function flameOn(door: Vector, player: PlayerRef): Vector {
  const through = core.facedir_to_dir(core.get_node(door).param2);
  const side = vector.dot(through, vector.subtract(player.get_pos(), door)) < 0 ? -0.25 : 0.25;
  const angle = 2 * Math.PI * shareCut(door);
  const across = Math.sin(angle);
  return vector.offset(
    door,
    through.x * side + through.z * across,
    Math.cos(angle),
    through.z * side - through.x * across,
  );
}

function showSparks(pos: Vector, seconds: number): void {
  const spark = { pos, glow: 14, texture: "sub_story_spark.png" };
  core.add_particlespawner({
    ...spark,
    amount: 18,
    time: seconds,
    vel: { min: -2.5, max: 2.5 },
    acc: vector.new(0, -3, 0),
    exptime: { min: 0.2, max: 0.6 },
    size: { min: 0.5, max: 1.3 },
  });
  // It lingers, so that the cut shows as a glowing seam.
  core.add_particle({ ...spark, expirationtime: 3, size: 3 });
}

function burn(player: PlayerRef, seconds: number): boolean {
  const door = doorAimedAt(player);
  if (door === undefined || !mayChange(player, door) || !drawPower(player, seconds / BATTERY_SECONDS))
    return false;
  playAt("sub_story_cutter", door);
  showSparks(flameOn(door, player), seconds);
  return cutDoor(door, seconds);
}

registerTool(CUTTER, {
  _held: "sub_story_cutter_held.png",
  ...POWERED,
  groups: { ...POWERED.groups, cutter: 1 },
  description: describe(S("Cutter"), S("Left click: cut a sealed door. Right click: swap the battery.")),
  on_use: onUse((player) => {
    if (doorAimedAt(player) === undefined) notify(player, S("The cutter opens only sealed doors."));
    else startJob(player, { step: (seconds) => burn(player, seconds) });
  }),
});

// They lie in debris fields and outside wrecks.
registerFragments(CUTTER, S("Cutter"), 3, []);

register_craft({
  category: "personal",
  subcategory: "tools",
  blueprint: CUTTER,
  output: [CUTTER],
  recipe: ["sub_crafts:battery", "sub_core:titanium 2", "sub_core:quartz 2", "sub_core:gold"],
});
