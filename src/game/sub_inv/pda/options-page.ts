import * as ui from "../../../luanti/formspec";
import { sfinv } from "../../sfinv/index";
import { chooseOptions, INK, type Options, optionsOf, theme } from "../../sub_core/index";
import { S } from "../text";
import { FULL_PANE, pdaPage, tabGlyphs } from "./layout";

const PAGE = "sub_inv:options";
const ROW = 1.9;
const BUTTON = 1.7;

interface Choice {
  readonly field: string;
  readonly label: string;
  readonly value: number | boolean;
}

interface Setting {
  readonly option: keyof Options;
  readonly title: string;
  readonly hint: string;
  readonly choices: readonly Choice[];
}

function onOrOff(option: keyof Options): Choice[] {
  return [
    { field: `${option}_off`, label: S("Off"), value: false },
    { field: `${option}_on`, label: S("On"), value: true },
  ];
}

const SETTINGS: readonly Setting[] = [
  {
    option: "hud_scale",
    title: S("HUD scale"),
    hint: S("It also fits itself to your window."),
    choices: [75, 100, 125, 150, 200].map((percent) => ({
      field: `hud_scale_${percent}`,
      label: S("@1%", percent),
      value: percent / 100,
    })),
  },
  {
    option: "subtitles",
    title: S("Subtitles"),
    hint: S("Names each sound that warns, and says where it is."),
    choices: onOrOff("subtitles"),
  },
  {
    option: "music",
    title: S("Music"),
    hint: S("A short piece now and then, to suit the depth."),
    choices: onOrOff("music"),
  },
];

function row(player: PlayerRef, { option, title, hint, choices }: Setting, index: number): ui.FormElement {
  const left = FULL_PANE.width - 0.3 - choices.length * BUTTON;
  return ui.container(
    [0, index * ROW],
    [
      theme.inset([0, 0, FULL_PANE.width, ROW - 0.2]),
      theme.heading([0.5, 0.55], title),
      theme.tinted([0.5, 1.15], hint, INK.dim),
      ...choices.flatMap(({ field, label, value }, column) => [
        theme.buttonLook(field, optionsOf(player)[option] === value ? "chosen" : "plain"),
        ui.button([left + column * BUTTON, 0.35, BUTTON - 0.12, 1], field, label),
      ]),
    ],
  );
}

tabGlyphs[PAGE] = "sub_core_glyph_options.png";

// After every mod's pages, so that its tab is the last.
core.register_on_mods_loaded(() =>
  sfinv.register_page(PAGE, {
    title: S("Options"),
    get: (player, context) =>
      pdaPage(player, context, false, [
        ...SETTINGS.map((setting, index) => row(player, setting, index)),
        theme.tinted(
          [0.5, SETTINGS.length * ROW + 0.3],
          S("These are yours alone. Volume and keys are in the pause menu."),
          INK.dim,
        ),
      ]),
    on_player_receive_fields(player, _context, fields) {
      for (const { option, choices } of SETTINGS) {
        const choice = choices.find(({ field }) => fields[field] !== undefined);
        if (choice === undefined) continue;
        chooseOptions(player, { [option]: choice.value });
        sfinv.set_player_inventory_formspec(player);
      }
    },
  }),
);
