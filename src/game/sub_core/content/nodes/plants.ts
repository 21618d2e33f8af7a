import { S } from "../../text";
import { FOREST_WATER, GRASSLAND_WATER, SHALLOWS_WATER } from "../waters";
import { BUSH, model, registerAnywhere, registerNative, sprite, TALL } from "./kinds";
import { picked } from "./yields";

registerNative(SHALLOWS_WATER, sprite, "shallows_grass", S("Sea grass"));
registerNative(FOREST_WATER, sprite, "forest_grass", S("Forest grass"), BUSH);
registerNative(GRASSLAND_WATER, sprite, "blood_grass", S("Blood grass"), BUSH);
registerNative(GRASSLAND_WATER, sprite, "pink_blood_grass", S("Pink blood grass"), BUSH);

registerAnywhere(sprite, "blue_palm", S("Blue palm"), { ...BUSH, light_source: 4 });
registerAnywhere(sprite, "furled_papyrus", S("Furled papyrus"), BUSH);
registerAnywhere(sprite, "redwort", S("Redwort"), BUSH);
registerAnywhere(sprite, "regress_shell", S("Regress shell"), { waving: 0, light_source: 5 });
registerAnywhere(sprite, "rouge_cradle", S("Rouge cradle"), { light_source: 5 });
registerAnywhere(sprite, "veined_nettle", S("Veined nettle"), BUSH);
registerAnywhere(sprite, "violet_beau", S("Violet beau"), BUSH);
registerAnywhere(sprite, "writhing_weed", S("Writhing weed"), BUSH);
registerAnywhere(sprite, "glow_frond", S("Glow frond"), { ...BUSH, light_source: 10 });
registerAnywhere(sprite, "sea_lantern", S("Sea lantern"), { ...BUSH, light_source: 11 });
registerAnywhere(sprite, "sea_fan", S("Sea fan"), TALL);
registerAnywhere(sprite, "staghorn", S("Staghorn coral"), { ...TALL, waving: 0 });
registerAnywhere(sprite, "sea_whip", S("Sea whip"), TALL);
registerAnywhere(sprite, "ribbon_weed", S("Ribbon weed"), TALL);
registerAnywhere(sprite, "blood_reed", S("Blood reed"), TALL);

for (let cluster = 1; cluster <= 4; cluster++) {
  registerAnywhere(model, `acidshroom${cluster}`, S("Acid mushroom"), {
    ...picked("sub_core:item_acidshroom", S("Acid mushroom\nClick: pick")),
    light_source: 7,
  });
}
registerAnywhere(model, "tube_sponge", S("Tube sponge"));
registerAnywhere(model, "barrel_sponge", S("Barrel sponge"));
registerAnywhere(model, "plate_coral", S("Plate coral"));
registerAnywhere(model, "anemone", S("Anemone"), { light_source: 8 });
registerAnywhere(model, "bubble_coral", S("Bubble coral"), { light_source: 9 });
registerNative(SHALLOWS_WATER, model, "brain_coral", S("Brain coral"), {
  light_source: 5,
  groups: { air_source: 8 },
  _hovertext: S("Brain coral\nSwim into its bubbles to breathe"),
});
