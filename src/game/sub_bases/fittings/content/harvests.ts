import { S } from "../../text";
import { register_fuel } from "../bioreactor";
import { register_crop } from "../crops";

register_crop("sub_core:lantern_seeds", {
  description: S("Lantern tree"),
  seconds: 600,
  harvest: ["sub_core:lantern_fruit 3"],
  model: "sub_bases_lantern_tree",
  ripe_model: "sub_bases_lantern_tree_ripe",
  scale: 1.3,
});
register_crop("sub_core:creepvine_seeds", {
  description: S("Creepvine"),
  seconds: 480,
  harvest: ["sub_core:creepvine_seeds", "sub_core:creepvine_sample 2"],
  model: "sub_bases_creepvine",
  ripe_model: "sub_bases_creepvine_ripe",
  scale: 1.3,
});
register_crop("sub_core:creepvine_sample", {
  description: S("Creepvine cutting"),
  seconds: 300,
  harvest: ["sub_core:creepvine_sample 3"],
  model: "sub_bases_creepvine",
});

const REEF_MODEL = { scale: 0.5, lift: 0.5 };

register_crop("sub_core:item_acidshroom", {
  ...REEF_MODEL,
  description: S("Acid mushroom"),
  seconds: 300,
  harvest: ["sub_core:item_acidshroom 3"],
  model: "sub_core_acidshroom3",
});
register_crop("sub_core:table_coral_sample", {
  ...REEF_MODEL,
  description: S("Table coral"),
  seconds: 720,
  harvest: ["sub_core:table_coral_sample 2"],
  model: "sub_core_plate_coral",
});

register_fuel("sub_core:lantern_fruit", 60);
register_fuel("sub_core:creepvine_seeds", 50);
register_fuel("sub_core:item_acidshroom", 30);
register_fuel("sub_core:creepvine_sample", 15);
register_fuel("sub_core:lantern_seeds", 15);
