import { describe, FULL_SCREEN, hudOf, Lamp, playFor, registerTool } from "../../sub_core/index";
import { S } from "../text";
import { onUse, startJob, stopJob } from "./jobs";
import { drawPower, POWERED } from "./power";

const BEAM = 12;
const BATTERY_SECONDS = 1200;

registerTool("sub_crafts:flashlight", {
  _held: "sub_crafts_flashlight_held.png",
  ...POWERED,
  description: describe(S("Flashlight"), S("Left click: on or off. Right click: swap the battery.")),
  on_use: onUse((player) => {
    playFor("sub_crafts_switch", player);
    if (stopJob(player)) return;
    const lamp = new Lamp();
    startJob(player, {
      step: (seconds) => {
        if (!drawPower(player, seconds / BATTERY_SECONDS)) return false;
        lamp.shineFor(player, BEAM);
        hudOf(player).set("beam", { ...FULL_SCREEN, text: "sub_core_beam.png", z_index: -401 });
        return true;
      },
      stop: () => {
        lamp.switchOff();
        hudOf(player).remove("beam");
      },
    });
  }),
});
