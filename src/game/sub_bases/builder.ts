import { describe, registerRetired, registerTool } from "../sub_core/index";
import { S } from "./text";

// Worlds of the original Subnodeica may hold these. There is no base building yet, so the tool has no recipe.
registerTool("sub_bases:builder", {
  description: describe(S("Habitat builder"), S("It has no plans loaded.")),
  inventory_image: "sub_crafts_repair_tool.png^[hsl:150",
});
registerRetired("sub_bases:box");
registerRetired("sub_bases:piece");
