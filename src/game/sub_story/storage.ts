import { claimFormat } from "../sub_core/index";

export const storage = core.get_mod_storage();

// The version also covers a door's metadata, and a data box's param2.
claimFormat(storage, "format", 1, "the story's data");
