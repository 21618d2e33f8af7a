import { S } from "../../text";
import { registerOre, shining } from "./deep-kinds";
import { model, registerGround, registerNative, sprite, STACKED } from "./kinds";

/** Each size of bulb, with the radius of its model. */
export const MOONBULBS: readonly [name: string, radius: number][] = [
  ["moonbulb", 2.4],
  ["great_moonbulb", 4.4],
];

export function registerReefNodes(water: string): void {
  registerGround("basalt", S("Basalt"));
  registerGround("ooze", S("Ooze"));
  registerGround("chimney", S("Vent chimney"), 4);
  registerGround("hot_chimney", S("Vent chimney"), 4, shining(13));
  registerNative(water, model, "vent", S("Hot vent"), {
    ...shining(14),
    walkable: true,
    groups: { heat_source: 1 },
    _hovertext: S("Hot vent\nThe water above it scalds"),
  });

  for (const [name] of MOONBULBS) {
    registerNative(water, model, name, S("Moonbulb"), {
      ...shining(14),
      walkable: true,
    });
  }
  // A model is larger than a node can collide or shine, so these fill it.
  registerNative(
    water,
    (_name, description) => ({ description, drawtype: "airlike", walkable: true, ...shining(14) }),
    "moonbulb_flesh",
    S("Moonbulb"),
  );
  registerNative(water, sprite, "moonbulb_tether", S("Moonbulb"), { ...STACKED, ...shining(12) });

  registerNative(water, sprite, "dusk_grass", S("Dusk grass"), shining(10, 1.2));
  registerNative(water, sprite, "sea_pen", S("Sea pen"), shining(13, 2));
  registerNative(water, sprite, "feather_star", S("Feather star"), shining(14, 2));
  registerNative(water, sprite, "tube_worms", S("Tube worms"), shining(12, 1.5));
  registerNative(water, model, "bulb_sprout", S("Moonbulb sprout"), shining(14));
  registerNative(water, model, "glass_sponge", S("Glass sponge"), shining(13));
  registerOre(water, "crystal", S("Ember crystal"));
}
