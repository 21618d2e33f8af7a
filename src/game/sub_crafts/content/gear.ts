import { type Boost, describe, hudOf, registerTool, setBoost } from "../../sub_core/index";
import { registerGear } from "../../sub_inv/index";
import { S } from "../text";

export function registerBooster(
  name: string,
  description: string,
  slot: EquipSlot,
  boost: Boost,
  amount: number,
): void {
  registerGear(name, {
    description,
    _equip: slot,
    _on_equip: (player) => setBoost(player, boost, name, amount),
    _on_unequip: (player) => setBoost(player, boost, name, undefined),
  });
}

registerBooster(
  "sub_crafts:o2_tank",
  describe(S("Oxygen tank"), S("Worn: 30 s more oxygen.")),
  "tank",
  "oxygen",
  30,
);
registerBooster(
  "sub_crafts:double_o2_tank",
  describe(S("Double oxygen tank"), S("Worn: 90 s more oxygen.")),
  "tank",
  "oxygen",
  90,
);
registerBooster(
  "sub_crafts:fins",
  describe(S("Fins"), S("Worn: swim 30% faster.")),
  "feet",
  "swim_speed",
  0.3,
);

const COMPASS = "sub_crafts:compass";
/** The HUD compass that slides, as a tape does. */
const SLIDING = 2;

registerGear(COMPASS, {
  description: describe(S("Compass"), S("Worn as a chip: shows your heading.")),
  _equip: "chips",
  _on_equip: (player) => {
    const at = { position: { x: 0.5, y: 0 }, offset: { x: 0, y: 82 } };
    const hud = hudOf(player);
    hud.set("compass:plate", {
      ...at,
      type: "image",
      scale: { x: 200 / 256, y: 30 / 16 },
      text: "sub_core_strip.png",
    });
    hud.set("compass", {
      ...at,
      type: "compass",
      // The engine centres the middle of the strip when facing north, and ours has north at its end.
      number: 180,
      scale: { x: 1, y: 1 },
      size: { x: 180, y: 28 },
      direction: SLIDING,
      text: "sub_nav_compass_strip.png",
      z_index: 1,
    });
    hud.set("compass:needle", {
      ...at,
      type: "image",
      scale: { x: 2, y: 36 },
      text: "[fill:1x1:#ffb547c0",
      z_index: 2,
    });
  },
  _on_unequip: (player) => {
    if (player.get_inventory().contains_item("chips", COMPASS)) return;
    for (const name of ["compass:plate", "compass", "compass:needle"]) hudOf(player).remove(name);
  },
});

registerTool("sub_crafts:knife", {
  _held: "sub_crafts_knife_held.png",
  description: describe(S("Knife"), S("Left click: cut samples, or defend yourself.")),
  groups: { blade: 1 },
  sound: { punch_use_air: { name: "sub_core_slash", gain: 0.5 } },
  tool_capabilities: { full_punch_interval: 0.5, damage_groups: { normal: 4, fleshy: 4 } },
});
