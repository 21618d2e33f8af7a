import { flagSetting } from "../../sub_core/index";
import { S } from "../text";
import { playCutscene, type Shot } from "./cutscene";

export const CRASH: Shot[] = [
  {
    name: "orbit",
    caption: S("The Petrel was only passing. Then her middle weighed more than her ends."),
    sound: "sub_story_breakup",
  },
  { name: "fall", caption: S("Lifepod 5, away. One aboard."), sound: "sub_story_rocket" },
  {
    name: "adrift",
    caption: S("The pod lets you sleep for ninety days. Nobody comes."),
    sound: "sub_story_splash",
  },
];

core.register_on_newplayer((player) => {
  if (flagSetting("subnodeica_opening", true)) playCutscene(player, CRASH);
});
