import { S } from "../../text";
import { dappled, registerGround } from "./kinds";
import { cut } from "./yields";

registerGround("sand", S("Sand"), 8, dappled("sand"));
registerGround("sand_with_lichen", S("Sand with lichen"), 8, dappled("sand_with_lichen"));
registerGround("silt", S("Silt"));
registerGround("pale_sand", S("Pale sand"));
registerGround("red_turf", S("Red turf"));
registerGround("sandstone", S("Sandstone"));
registerGround("sandstone_with_lichen", S("Sandstone with lichen"), 8, dappled("sandstone_with_lichen"));
registerGround("sandstone_with_moss", S("Sandstone with moss"), 8, dappled("sandstone_with_moss"));
registerGround("sandstone_with_scales", S("Sandstone with scales"), 8, dappled("sandstone_with_scales"));
registerGround("stone", S("Stone"));
registerGround(
  "coral_tube",
  S("Giant coral tube"),
  4,
  cut("sub_core:coral_tube_sample", S("Giant coral tube"), true),
);
registerGround("coral_rose", S("Rose coral"), 4);
registerGround("coral_azure", S("Maze coral"), 4);
registerGround("coral_amber", S("Honeycomb coral"), 4);
