import * as ui from "../../../luanti/formspec";
import {
  BOLD,
  every,
  EYE_HEIGHT,
  Form,
  hudColour,
  hudOf,
  INK,
  notify,
  playAt,
  refuse,
  theme,
} from "../../sub_core/index";
import { playCutscene, type Shot } from "../opening/cutscene";
import { refreshJournals } from "../plot/journal";
import { complete_objective } from "../plot/objectives";
import { countUp } from "../plot/records";
import { S } from "../text";
import { showCredits } from "./credits";
import { showExhaust } from "./exhaust";
import { isSignedOut } from "./harbour";
import { Prop, registerProp } from "./prop";
import type { RocketView } from "./rocket-view";

// Those aboard watch the launch from beside the platform. One who leaves meanwhile only drops into the sea.

const CAMERA = "sub_story:launch_camera";
export const CAMERA_OFFSET = vector.new(13, 4, -17);
const DECK_OFFSET = vector.new(0, 0.6, -3.4);
const COUNTDOWN = { alone: 5, crew: 15 };
const CLIMB_SECONDS = 6.5;
const ACCELERATION = 2.2;
const COUNT: HudDefinition = {
  type: "text",
  position: { x: 0.72, y: 0.4 },
  size: { x: 6, y: 0 },
  style: BOLD,
  number: hudColour(INK.amber),
};

const FAREWELL: Shot[] = [
  {
    name: "ascent",
    caption: S("Eleven seconds pass, and nothing pulls. Then eleven more."),
    sound: "sub_story_rocket",
  },
  {
    name: "departures",
    caption: S("Behind you, four thousand ships are leaving harbour."),
    sound: "sub_story_farewell",
  },
];

interface Flight {
  readonly rocket: RocketView;
  readonly camera: Prop;
  riders: PlayerRef[];
  /** Below 0 until it lifts off. */
  seconds: number;
}

let flight: Flight | undefined;

registerProp(CAMERA, { visual: "sprite", textures: ["blank.png"] });

export function isFlying(): boolean {
  return flight !== undefined;
}

function getIn(player: PlayerRef, current: Flight): void {
  if (current.riders.includes(player)) return;
  if (current.seconds >= 0) return refuse(player, S("It has left. It will be back for you in a moment."));
  current.riders.push(player);
  seat(player, current);
}

/** Does nothing until the map at the seat is active, which may be a while after the rocket's is. */
function seat(player: PlayerRef, { rocket, camera }: Flight): void {
  camera.show(vector.add(rocket.pos, CAMERA_OFFSET), 0);
  const object = camera.current();
  if (object === undefined) return;
  player.set_attach(object);
  // All share the one seat, and must not see each other in it.
  player.set_properties({ visual_size: vector.zero() });
  player.hud_set_flags({ wielditem: false, crosshair: false, hotbar: false });
  hudOf(player).showOnly("countdown");
}

function getOut(player: PlayerRef): void {
  player.set_detach();
  hudOf(player).remove("countdown");
  player.set_properties({ visual_size: vector.new(1, 1, 1) });
  player.hud_set_flags({ wielditem: true, crosshair: true, hotbar: true });
  hudOf(player).showOnly();
}

export function beginCountdown(player: PlayerRef, rocket: RocketView): void {
  const crew = core.get_connected_players();
  if (flight === undefined) {
    const seconds = crew.length > 1 ? COUNTDOWN.crew : COUNTDOWN.alone;
    flight = { rocket, camera: new Prop(CAMERA), riders: [], seconds: -seconds };
    for (const other of crew)
      if (other !== player)
        notify(other, S("The rocket leaves in @1 s. It will come back for the rest.", seconds));
  }
  getIn(player, flight);
}

const hatch = new Form<{ rocket: RocketView; standing: Position }>({
  name: "sub_story:launch",
  place: ({ rocket, standing }) => (rocket.platform.is_valid() ? standing : undefined),
  build: () =>
    ui.form({ size: [9, 4.4] }, [
      theme.heading([0.6, 0.75], S("Cleared to leave"), INK.amber),
      ui.paragraph(
        [0.55, 1.3, 7.9, 1.6],
        S(
          "Others can get in during the countdown, or fly later. You keep all that you have, and can play on afterwards.",
        ),
      ),
      ui.button([0.6, 3.1, 3.7, 0.85], "stay", S("Not yet"), { exit: true }),
      theme.buttonLook("launch", "chosen"),
      ui.button([4.7, 3.1, 3.7, 0.85], "launch", S("Launch"), { exit: true }),
    ]),
  handle: (player, { rocket }, fields) => {
    if (fields.launch !== undefined && player.get_attach()[0] === undefined) beginCountdown(player, rocket);
  },
});

export function offerLaunch(player: PlayerRef, rocket: RocketView): void {
  if (player.get_attach()[0] !== undefined) refuse(player, S("Get out of your vehicle first."));
  else if (!isSignedOut())
    refuse(player, S("The harbour would set it back on the water. Sign out at the gates first."));
  else if (flight !== undefined) getIn(player, flight);
  else hatch.show(player, { rocket, standing: player.get_pos() });
}

function arrive({ rocket, camera, riders }: Flight): void {
  flight = undefined;
  for (const player of riders) {
    getOut(player);
    // The client ignores a move that it hears of before it is free.
    core.after(0.3, () => {
      if (!player.is_valid() || player.get_hp() <= 0) return;
      player.set_pos(vector.add(rocket.pos, DECK_OFFSET));
      player.set_look_vertical(-0.6);
      player.set_look_horizontal(0);
    });
    countUp(player, "flights");
    playCutscene(player, FAREWELL, () => showCredits(player));
  }
  camera.hide();
  rocket.hide();
  if (riders.length > 0) complete_objective("sub_story:launch");
  refreshJournals();
}

function advance(current: Flight, elapsed: number): void {
  const { rocket, seconds: before } = current;
  const seconds = (current.seconds += elapsed);
  for (const player of current.riders) if (player.is_valid() && player.get_hp() <= 0) getOut(player);
  current.riders = current.riders.filter((player) => player.is_valid() && player.get_hp() > 0);
  if (seconds >= CLIMB_SECONDS) return arrive(current);
  if (before < 0 && seconds >= 0) showExhaust(rocket.pos, rocket.liftOff(ACCELERATION), CLIMB_SECONDS);
  const isNewCount = seconds < 0 && Math.floor(seconds) > Math.floor(before);
  if (isNewCount) playAt("sub_story_countdown", rocket.pos, 80);
  const height = 9 + (ACCELERATION * Math.max(0, seconds) ** 2) / 2 - CAMERA_OFFSET.y - EYE_HEIGHT;
  for (const player of current.riders) {
    if (player.get_attach()[0] === undefined) seat(player, current);
    hudOf(player).set("countdown", { ...COUNT, text: seconds < 0 ? `${-Math.floor(seconds)}` : "" });
    // Both, each step: a turn that is set once is undone by a report that the client has already sent.
    player.set_look_horizontal(Math.atan2(CAMERA_OFFSET.x, -CAMERA_OFFSET.z));
    player.set_look_vertical(-Math.atan2(height, math.hypot(CAMERA_OFFSET.x, CAMERA_OFFSET.z)));
  }
}

every(0, (elapsed) => {
  if (flight !== undefined) advance(flight, elapsed);
});
