import * as ui from "../../../luanti/formspec";
import { eyesOf, Form, INK, theme } from "../../sub_core/index";
import { recordOf } from "../plot/records";
import { logTally } from "../salvage/archive";
import { S } from "../text";

const [WIDTH, HEIGHT] = [17, 10.6];
const COLUMN = 7.8;
const ROW = 0.64;

const CREDITS = S(
  "Written by AI models: the code, the story, and the programs that make every picture, model and sound.\n\nIt runs on Luanti, the free engine made by its community, and is compiled by TypeScriptToLua.\n\nIt follows the documented API of theidealist's Subnodeica, and keeps its names.\n\nThank you for diving.",
);

function statistics(player: PlayerRef): [label: string, value: string][] {
  const { seconds, depth, distance, deaths, made, scanned } = recordOf(player);
  const minutes = Math.floor(seconds / 60);
  return [
    [S("Time in harbour"), S("@1 h @2 min", Math.floor(minutes / 60), minutes % 60)],
    [S("Greatest depth"), S("@1 m", Math.round(depth))],
    [S("Distance travelled"), S("@1 km", string.format("%.1f", distance / 1000))],
    [S("Things made"), `${made}`],
    [S("Things scanned"), `${scanned}`],
    [S("Logs recovered"), S("@1 of @2", ...logTally())],
    [S("Deaths"), `${deaths}`],
  ];
}

const credits = new Form<PlayerRef>({
  name: "sub_story:credits",
  place: (player) => eyesOf(player),
  build: (player) =>
    ui.form({ size: [WIDTH, HEIGHT], padding: [0.02, 0.03] }, [
      ui.image([0.55, 0.5, WIDTH - 1.1, 2.65], "sub_story_banner.png"),
      theme.inset([0.55, 3.4, COLUMN, 5.8]),
      theme.heading([1, 3.95], S("Signed out: @1", player.get_player_name()), INK.amber),
      ...statistics(player).flatMap(([label, value], row) => [
        theme.tinted([1, 4.75 + row * ROW], label, INK.dim),
        ui.label([5.6, 4.75 + row * ROW], value),
      ]),
      theme.inset([WIDTH - 0.55 - COLUMN, 3.4, COLUMN, 5.8]),
      theme.heading([WIDTH - COLUMN - 0.1, 3.95], "Subnodeica", INK.amber),
      theme.prose([WIDTH - COLUMN - 0.15, 4.5, COLUMN - 0.7, 4.6], CREDITS),
      theme.tinted([0.6, 9.85], S("Ships will go on arriving. Somebody ought to be on duty."), INK.cyan),
      theme.buttonLook("play_on", "chosen"),
      ui.button([WIDTH - 4.05, 9.42, 3.5, 0.85], "play_on", S("Play on"), { exit: true }),
    ]),
});

export function showCredits(player: PlayerRef): void {
  credits.show(player, player);
}
