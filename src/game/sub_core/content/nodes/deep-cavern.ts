import { S } from "../../text";
import { add_water_physics } from "../../water/registry";
import { registerOre, shining } from "./deep-kinds";
import { FOSSIL, cored } from "./giant-cores";
import { model, registerGround, registerNative, skin, sprite, STACKED } from "./kinds";

export function registerDeepCavernNodes(water: string): void {
  registerGround("etched_rock", S("Etched rock"));
  registerGround("bone_silt", S("Bone silt"));
  registerGround("salt_crust", S("Salt crust"), 4);
  registerGround("bone", S("Ancient bone"), 4);
  registerGround(
    "brine",
    S("Brine"),
    4,
    add_water_physics(
      {
        ...shining(14),
        drawtype: "nodebox",
        node_box: { type: "fixed", fixed: [-0.5, -0.5, -0.5, 0.5, 0.3, 0.5] },
        damage_per_second: 2,
        _hovertext: S("Brine\nIt stings"),
      },
      water,
    ),
  );

  registerNative(water, sprite, "ghost_weed", S("Ghost weed"), shining(11, 1.4));
  registerNative(water, sprite, "wraith_bush", S("Wraith bush"), { ...shining(13, 2.4), waving: 0 });
  registerNative(water, sprite, "brine_lily", S("Brine lily"), shining(14, 1.2));
  registerNative(water, sprite, "shroud_moss", S("Shroud moss"), { ...STACKED, ...shining(13) });
  registerNative(water, sprite, "shroud_moss_tip", S("Shroud moss"), { ...STACKED, ...shining(14) });
  registerNative(water, sprite, "glimmer", S("Glimmer"), shining(14));
  registerNative(water, model, "corpse_candle", S("Corpse candle"), shining(14));
  registerNative(water, model, "remains", S("Remains"));
  for (const name of ["ribcage", "skull", "fallen_spine"])
    registerNative(water, skin, name, S("Ancient bone"), { ...shining(13), ...cored(name, FOSSIL) });
  registerOre(water, "nickel", S("Nickel"));
}
