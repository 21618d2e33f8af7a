import { describe, everyPlayer, isWaterAt, Lamp, perPlayer, playFor } from "../sub_core/index";
import { refuse, registerTool, setBoost } from "../sub_core/index";
import { chargeOf, drawPower, onUse, POWERED } from "../sub_crafts/index";
import { S } from "./text";
import { requestMapAhead } from "./waterway";

export const SEAGLIDE = "sub_vehicles:seaglide";
/** As a share of a diver's own speed. */
const BOOST = 0.9;
/** About, in nodes a second. */
const SPEED = 8;
const BATTERY_SECONDS = 600;
/** As a share of the motor's power. */
const LIGHT_POWER = 0.25;
const BEAM = 9;

interface Grip {
  readonly lamp: Lamp;
  dark: boolean;
  /** Whether the player has been told that the battery is empty. */
  told: boolean;
  motor?: number;
}

const gripOf = perPlayer((): Grip => ({ lamp: new Lamp(), dark: false, told: false }));

function setMotor(player: PlayerRef, running: boolean): void {
  const grip = gripOf(player);
  if (running) {
    grip.motor ??= core.sound_play("sub_vehicles_seaglide", { object: player, loop: true, fade: 4 });
  } else if (grip.motor !== undefined) {
    core.sound_fade(grip.motor, 3, 0);
    grip.motor = undefined;
  }
}

function putAway(player: PlayerRef): void {
  gripOf(player).lamp.switchOff();
  setMotor(player, false);
  setBoost(player, "swim_speed", SEAGLIDE, undefined);
}

function leaveWake(player: PlayerRef, seconds: number): void {
  core.add_particlespawner({
    amount: 8,
    time: seconds,
    attached: player,
    pos: vector.new(0, 0.9, 0.3),
    radius: 0.25,
    vel: { min: -0.4, max: 0.6 },
    exptime: { min: 0.4, max: 0.9 },
    size: { min: 0.3, max: 0.8 },
    texture: "sub_core_bubble.png",
  });
}

everyPlayer(0.2, (player, seconds) => {
  const grip = gripOf(player);
  const tool = player.get_wielded_item();
  const inUse = tool.get_name() === SEAGLIDE && player.get_hp() > 0 && player.get_attach()[0] === undefined;
  const empty = inUse && chargeOf(tool) <= 0;
  if (empty && !grip.told) refuse(player, S("The battery is empty. Right click: put in another."));
  grip.told = empty;
  if (!inUse || empty || !isWaterAt(vector.offset(player.get_pos(), 0, 0.5, 0))) return putAway(player);

  const { up, down, left, right } = player.get_player_control();
  const running = up || down || left || right;
  const power = (running ? 1 : 0) + (grip.dark ? 0 : LIGHT_POWER);
  if (power > 0) drawPower(player, (power * seconds) / BATTERY_SECONDS);
  setBoost(player, "swim_speed", SEAGLIDE, BOOST);
  setMotor(player, running);
  if (grip.dark) grip.lamp.switchOff();
  else grip.lamp.shineFor(player, BEAM);
  if (!running) return;
  leaveWake(player, seconds);
  requestMapAhead(player.get_pos(), vector.multiply(player.get_look_dir(), SPEED));
});

core.register_on_leaveplayer((player) => putAway(player));
core.register_on_shutdown(() => core.get_connected_players().forEach((player) => putAway(player)));

registerTool(SEAGLIDE, {
  ...POWERED,
  description: describe(
    S("Seaglide"),
    S("Hold it to swim fast. Left click: light. Right click: swap the battery."),
  ),
  _held: "sub_vehicles_seaglide_held.png",
  on_use: onUse((player) => {
    gripOf(player).dark = !gripOf(player).dark;
    playFor("sub_crafts_switch", player);
  }),
});
