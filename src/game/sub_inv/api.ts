import { publish } from "../sub_core/index";
import { add_databank_entry } from "./databank/entries";
import { make_formspec } from "./pda/layout";

export const sub_inv = publish("sub_inv", { make_formspec, add_databank_entry });
