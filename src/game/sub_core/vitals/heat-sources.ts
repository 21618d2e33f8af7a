import { registerEmitter } from "../atmosphere/emitters";
import { seatOf } from "../diver/seat";
import { notify } from "../hud/notices";
import { everyPlayer } from "../runtime/scheduler";
import { S } from "../text";

// A node in the group `heat_source` smokes, and scalds a diver in its plume.

const PLUME_HEIGHT = 5;
const PUFF_SECONDS = 4;
const SCALD: ToolCapabilities = { full_punch_interval: 1, damage_groups: { fire: 2 } };

everyPlayer(1, (player) => {
  if (player.get_hp() <= 0 || seatOf(player) !== undefined) return;
  const feet = vector.round(player.get_pos());
  const [found] = core.find_nodes_in_area(
    vector.offset(feet, -1, -PLUME_HEIGHT, -1),
    vector.offset(feet, 1, 0, 1),
    "group:heat_source",
  );
  if (found[0] === undefined) return;
  // A blow rather than a loss of health, so that a suit's armour against fire counts.
  player.punch(undefined, 1, SCALD, vector.zero());
  notify(player, S("Scalding water: swim clear of the vent."), "warning");
});

registerEmitter("heat_source", PUFF_SECONDS, (pos) => {
  const plume = { time: PUFF_SECONDS, pos: vector.offset(pos, 0, 0.5, 0) };
  return [
    {
      ...plume,
      amount: 28,
      vel: { min: vector.new(-0.2, 1.6, -0.2), max: vector.new(0.2, 2.2, 0.2) },
      acc: vector.new(0.08, -0.15, 0),
      exptime: { min: 4, max: 6 },
      size: { min: 7, max: 11 },
      glow: 11,
      texture: {
        name: "sub_core_vent_smoke.png",
        alpha_tween: { 1: 0.9, 2: 0 },
        scale_tween: { 1: 1, 2: 4 },
      },
    },
    {
      ...plume,
      amount: 20,
      vel: { min: vector.new(-0.5, 2, -0.5), max: vector.new(0.5, 3.5, 0.5) },
      exptime: { min: 0.8, max: 1.8 },
      size: { min: 0.8, max: 1.6 },
      glow: 14,
      texture: "sub_core_mote.png^[multiply:#ffa030",
    },
  ];
});
