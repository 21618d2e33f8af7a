import { INK, type PanelRow, setPanel } from "../../sub_core/index";
import { S } from "../text";
import type { Vehicle } from "../vehicle/fleet";

const NAME = "vehicle:help";
/** How long all the controls are listed after boarding. Two lines stay. */
export const HELP_SECONDS = 20;

function line(key: string, action: string): PanelRow {
  return { text: `${action}   ${core.colorize(INK.amber, key)}` };
}

const ALWAYS = [line(S("Aux1 (E)"), S("Get out")), line(S("Right click"), S("Console"))];
const STEERING = [
  line(S("Look"), S("Steer")),
  line(S("Move keys"), S("Thrust")),
  line(S("Jump, sneak"), S("Rise, sink")),
];

export function showHelp(player: PlayerRef, vehicle: Vehicle, inFull: boolean): void {
  const title = { text: vehicle.title(), colour: INK.cyan, glyph: "sub_vehicles_glyph_hull.png" };
  const click = line(S("Left click"), vehicle.definition.drill === undefined ? S("Lights") : S("Drill"));
  const more = inFull && vehicle.pilot() === player ? [click, ...STEERING] : [];
  setPanel(player, NAME, { order: 30, rows: [title, ...ALWAYS, ...more] });
}

export function hideHelp(player: PlayerRef): void {
  setPanel(player, NAME, undefined);
}
