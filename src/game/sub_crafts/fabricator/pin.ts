import { refreshPage } from "../../sfinv/index";
import { BOLD, everyPlayer, hudColour, hudOf, INK, perPlayer, titleOf } from "../../sub_core/index";
import { BLUEPRINTS_PAGE } from "../recipes/blueprints";
import { amountsOf, type Craft, fieldOf, registered_crafts, titleOfCraft } from "../recipes/registry";
import { stockOf, suppliesFor } from "../recipes/supplies";

const KEY = "sub_crafts:pinned";
const LINE = 26;
const WIDTH = 250;
const CORNER = { x: 1, y: 0 };
const LEFT = -WIDTH - 16;

const shownOf = perPlayer((): { craft?: Craft; elements: string[] } => ({ elements: [] }));

export function pinnedBy(player: PlayerRef): Craft | undefined {
  const field = player.get_meta().get(KEY);
  return field === undefined ? undefined : registered_crafts.find((craft) => fieldOf(craft) === field);
}

export function togglePin(player: PlayerRef, craft: Craft): void {
  player.get_meta().set_string(KEY, pinnedBy(player) === craft ? "" : fieldOf(craft));
  refreshPage(player, BLUEPRINTS_PAGE);
}

function elementsFor(player: PlayerRef, craft: Craft): HudDefinition[] {
  const stock = stockOf(suppliesFor(player));
  const inputs = amountsOf(craft.recipe);
  const at = (x: number, line: number): HudDefinition => ({
    position: CORNER,
    alignment: { x: 1, y: 0 },
    offset: { x: LEFT + x, y: 38 + line * LINE },
    z_index: 1,
  });
  const glyph = (line: number, text: string): HudDefinition => ({
    ...at(10, line),
    type: "image",
    scale: { x: 0.3, y: 0.3 },
    text,
  });
  return [
    {
      ...at(0, inputs.length / 2),
      type: "image",
      z_index: 0,
      scale: { x: WIDTH, y: (inputs.length + 1) * LINE + 16 },
      text: `[fill:1x1:${INK.glass}c8`,
    },
    glyph(0, `sub_crafts_glyph_pin.png^[multiply:${INK.amber}`),
    { ...at(38, 0), type: "text", text: titleOfCraft(craft), number: hudColour(INK.amber), style: BOLD },
    ...inputs.flatMap(({ name, count }, index): HudDefinition[] => {
      const have = Math.min(stock[name] ?? 0, count);
      const colour = have === count ? INK.green : INK.white;
      return [
        glyph(index + 1, have === count ? `sub_crafts_glyph_check.png^[multiply:${colour}` : "blank.png"),
        {
          ...at(38, index + 1),
          type: "text",
          text: `${have}/${count}  ${titleOf(name)}`,
          number: hudColour(colour),
        },
      ];
    }),
  ];
}

everyPlayer(0.5, (player) => {
  const shown = shownOf(player);
  const craft = pinnedBy(player);
  const hud = hudOf(player);
  if (craft !== shown.craft) for (const name of shown.elements) hud.remove(name);
  shown.craft = craft;
  shown.elements = (craft === undefined ? [] : elementsFor(player, craft)).map((element, index) => {
    hud.set(`pin:${index}`, element);
    return `pin:${index}`;
  });
});
