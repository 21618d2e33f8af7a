import * as ui from "../../../luanti/formspec";
import { furnishHomePage, HOME_PAGE } from "../../sfinv/index";
import { INK, theme } from "../../sub_core/index";
import { EQUIP_SLOTS, SLOT_COUNTS, SORTING_LIST } from "../equipment/slots";
import { S } from "../text";
import { PANE, pdaPage, tabGlyphs } from "./layout";

const LEFT = 0.9;
const RIGHT = 7.3;

const PLACES: Record<EquipSlot, { at: ui.Point; title: string }> = {
  head: { at: [LEFT, 1.6], title: S("Head") },
  body: { at: [LEFT, 3.8], title: S("Body") },
  hands: { at: [LEFT, 6], title: S("Hands") },
  chips: { at: [RIGHT, 1.6], title: S("Chips") },
  tank: { at: [RIGHT, 3.8], title: S("Tank") },
  feet: { at: [RIGHT, 6], title: S("Feet") },
};

function equipmentSlot(list: EquipSlot): ui.FormElement {
  const { at, title } = PLACES[list];
  const [x, y] = at;
  return ui.group([
    theme.glyph([x, y - 0.55, 0.42, 0.42], `sub_inv_slot_${list}.png`, INK.cyan),
    ui.label([x + 0.52, y - 0.33], title),
    theme.slots(["current_player", list], at, SLOT_COUNTS[list], 1),
  ]);
}

const MAIN: ui.InventoryList = ["current_player", "main"];

tabGlyphs[HOME_PAGE] = "sub_inv_tab_inventory.png";

furnishHomePage(S("Inventory"), (player, context) =>
  pdaPage(player, context, true, [
    theme.inset([0, 0, PANE.width, PANE.height]),
    ui.model([3.4, 0.2, 3.1, 8], "diver", {
      mesh: "sub_core_diver.glb",
      textures: ["sub_core_diver.png"],
      rotation: [-8, 160],
    }),
    ...EQUIP_SLOTS.map((list) => equipmentSlot(list)),
    theme.tinted(
      [0.5, PANE.height - 0.45],
      S("To put gear on, drag it to its slot, or hold it and right-click."),
      INK.dim,
    ),
    ui.listRing([
      MAIN,
      ["current_player", SORTING_LIST],
      ...EQUIP_SLOTS.flatMap((list): ui.InventoryList[] => [["current_player", list], MAIN]),
    ]),
  ]),
);
