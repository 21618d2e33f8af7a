import { claimFormat } from "../sub_core/index";

export const storage = core.get_mod_storage();

claimFormat(storage, "format", 1, "the seabases");
