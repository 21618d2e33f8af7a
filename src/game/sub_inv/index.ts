import "./api";
import "./equipment/wearing";
import "./pda/inventory-page";
import "./pda/options-page";
import "./databank/page";
import "./catalogue/page";

export { add_databank_entry, fileEntry } from "./databank/entries";
export { registerGear } from "./equipment/gear";
export { FULL_PANE, PANE, pdaPage, tabGlyphs } from "./pda/layout";
