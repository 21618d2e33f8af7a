import { hudColour, hudOf, INK } from "../../sub_core/index";
import { S } from "../text";
import type { Vehicle } from "../vehicle/fleet";

const NAME = "vehicle:help";
/** In pixels from the corner. The plate also lies behind the vehicle's name. */
const CORNER = { x: 1, y: 1 };
const FOOT = -244;
const ROW = 22;
const WIDTH = 216;
/** How long all the controls are listed after boarding. Two lines stay. */
export const HELP_SECONDS = 20;

function line(key: string, action: string): string {
  return `${action}   ${core.colorize(INK.amber, key)}`;
}

const ALWAYS = [line(S("Right click"), S("Console")), line(S("Aux1 (E)"), S("Get out"))];
const STEERING = [
  line(S("Look"), S("Steer")),
  line(S("Move keys"), S("Thrust")),
  line(S("Jump, sneak"), S("Rise, sink")),
];
const MOST_LINES = STEERING.length + 1 + ALWAYS.length;

function showLines(player: PlayerRef, lines: readonly string[]): void {
  const hud = hudOf(player);
  if (lines.length === 0) hud.remove(NAME);
  else
    hud.set(NAME, {
      type: "image",
      position: CORNER,
      offset: { x: -12, y: FOOT + 48 },
      alignment: { x: -1, y: -1 },
      scale: { x: WIDTH, y: lines.length * ROW + 44 },
      text: `[fill:1x1:${INK.glass}b0`,
      z_index: -1,
    });
  for (let row = 0; row < MOST_LINES; row++) {
    const text = lines[lines.length - 1 - row];
    if (text === undefined) hud.remove(`${NAME}:${row}`);
    else
      hud.set(`${NAME}:${row}`, {
        type: "text",
        position: CORNER,
        offset: { x: -24, y: FOOT - row * ROW },
        alignment: { x: -1, y: 0 },
        text,
        number: hudColour(INK.white),
      });
  }
}

export function showHelp(player: PlayerRef, vehicle: Vehicle, inFull: boolean): void {
  const click = line(S("Left click"), vehicle.definition.drill === undefined ? S("Lights") : S("Drill"));
  showLines(player, inFull && vehicle.pilot() === player ? [...STEERING, click, ...ALWAYS] : ALWAYS);
}

export function hideHelp(player: PlayerRef): void {
  showLines(player, []);
}
