import { every, notify, playFor, refuse } from "../../sub_core/index";
import { RESONATOR } from "../content/names";
import type { Frame } from "../places/frame";
import { send_signal } from "../plot/signals";
import { recoverLog } from "../salvage/archive";
import { LOG } from "../salvage/logs";
import { S } from "../text";
import { COLD, ripple, WARM } from "./gate-light";
import { gates, isAwake, isSignedOut, lecternOf, ringOf, signOut, sleepingGates, wake } from "./harbour";
import { modelLooks, Prop, registerProp } from "./prop";

const LECTERN = "sub_story:lectern";
const FORK = "sub_story:set_resonator";
const VEIL = "sub_story:veil";
const VEIL_SIZE = 18;
const OPENING_SECONDS = 3;

function gateAt(object: ObjectRef): Frame | undefined {
  return gates().find((gate) => vector.distance(lecternOf(gate), object.get_pos()!) < 1);
}

function announce(gate: Frame, text: string): void {
  for (const speed of [3, 6, 9]) ripple(gate, WARM, speed);
  for (const player of core.get_connected_players()) {
    notify(player, text, "good");
    playFor("sub_story_gate", player);
  }
}

function setResonator(gate: Frame, player: PlayerRef): void {
  if (player.get_inventory().remove_item("main", RESONATOR).is_empty())
    return refuse(player, S("The socket is shaped for a resonator. The Petrel's captain had the plans."));
  wake(gate);
  if (recoverLog(LOG.arrivals)) announce(gate, S("The gate answers, and gives up the Petrel's flight key."));
  if (sleepingGates().length > 0) return;
  recoverLog(LOG.departures);
  announce(gate, S("The gates have heard each other. The lectern waits for a signature."));
}

function use(gate: Frame, player: PlayerRef): void {
  if (!isAwake(gate)) return setResonator(gate, player);
  if (isSignedOut())
    return notify(player, S("The list is empty, for the first time in nine thousand years."));
  if (sleepingGates().length > 0) return refuse(player, S("This gate is waiting for the other."));
  signOut();
  recoverLog(LOG.signed);
  send_signal("sub_story:okoro");
  announce(gate, S("Signed out. The pulse has stopped."));
}

function hoverText(gate: Frame | undefined): string {
  if (gate === undefined || isSignedOut()) return S("Lectern");
  if (!isAwake(gate)) return S("Lectern\nRight click: set a resonator");
  return sleepingGates().length > 0
    ? S("Lectern\nWaiting for the other gate")
    : S("Lectern\nRight click: sign with the flight key");
}

registerProp(
  LECTERN,
  { ...modelLooks("lectern"), pointable: true, selectionbox: [-0.7, 0, -0.7, 0.7, 2, 0.7], glow: 10 },
  {
    _hovertext: (_held, _player, pointed) =>
      hoverText(pointed.type === "object" ? gateAt(pointed.ref) : undefined),
    on_rightclick(player) {
      const gate = gateAt(this.object);
      if (gate !== undefined && core.is_player(player) && player.get_hp() > 0) use(gate, player);
    },
  },
);
registerProp(FORK, { ...modelLooks("set_resonator"), glow: 14, automatic_rotate: 0.8 });

interface Veil extends LuaEntity {
  age?: number;
  colour?: string;
}

// The sheet of light in the ring. It opens from the middle.
registerProp(
  VEIL,
  { ...modelLooks("veil"), visual_size: vector.zero(), use_texture_alpha: true, glow: 14, shaded: false },
  {
    on_step(this: Veil, seconds: number) {
      const colour = isSignedOut() ? WARM : COLD;
      if (colour !== this.colour) this.object.set_texture_mod(`^[multiply:${colour}`);
      this.colour = colour;
      if ((this.age ?? 0) >= OPENING_SECONDS) return;
      this.age = (this.age ?? 0) + seconds;
      const size = VEIL_SIZE * Math.min(1, this.age / OPENING_SECONDS);
      this.object.set_properties({ visual_size: vector.new(size, size, size) });
      this.object.set_animation({ x: 0, y: 24 }, 1);
    },
  },
);

let views: { gate: Frame; lectern: Prop; fork: Prop; veil: Prop }[] | undefined;

every(0.5, () => {
  views ??= gates().map((gate) => ({
    gate,
    lectern: new Prop(LECTERN),
    fork: new Prop(FORK),
    veil: new Prop(VEIL),
  }));
  for (const { gate, lectern, fork, veil } of views) {
    const yaw = core.dir_to_yaw(gate.ahead);
    lectern.show(lecternOf(gate), yaw);
    if (!isAwake(gate)) continue;
    fork.show(vector.offset(lecternOf(gate), 0, 1.3, 0), yaw);
    veil.show(ringOf(gate), yaw);
  }
});
