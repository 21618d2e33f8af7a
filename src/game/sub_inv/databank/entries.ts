import { refreshPage } from "../../sfinv/index";
import { Call, must, notify, optional, playFor, readTable, writeTable } from "../../sub_core/index";
import { S } from "../text";
import { addEntry, type Shelf } from "./tree";

export const DATABANK_PAGE = "sub_inv:databank";
const KEY = "databank";

export function databankOf(player: PlayerRef): Shelf {
  return readTable<Shelf>(player.get_meta(), KEY, `The databank of ${player.get_player_name()}`) ?? {};
}

/** Without a word to the player. Returns whether the entry is new. */
export function fileEntry(
  player: PlayerRef,
  name: string,
  text: string,
  category?: string,
  subcategory?: string,
): boolean {
  const path: string[] = [];
  if (category !== undefined && category !== "") path.push(category);
  if (subcategory !== undefined && subcategory !== "") path.push(subcategory);
  const databank = databankOf(player);
  if (!addEntry(databank, path, name, text)) return false;
  writeTable(player.get_meta(), KEY, databank);
  refreshPage(player, DATABANK_PAGE);
  return true;
}

/** Returns whether the entry is new. */
export function add_databank_entry(
  player: PlayerRef,
  name: string,
  text: string,
  category?: string,
  subcategory?: string,
): boolean {
  new Call("sub_inv.add_databank_entry", name)
    .expect("the player", player, must.player)
    .expect("the name", name, must.name)
    .expect("the text", text, must.text)
    .expect("the category", category, optional(must.text))
    .expect("the subcategory", subcategory, optional(must.text));
  if (!fileEntry(player, name, text, category, subcategory)) return false;
  notify(player, S("New in the databank: @1", name), "good");
  playFor("sub_inv_databank", player);
  return true;
}
