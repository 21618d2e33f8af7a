import { S } from "../../text";
import { GRASSLAND_WATER } from "../waters";
import { BUSH, registerNative, sprite, TALL } from "./kinds";

registerNative(GRASSLAND_WATER, sprite, "ember_rush", S("Ember rush"), { ...TALL, light_source: 13 });
registerNative(GRASSLAND_WATER, sprite, "moon_bell", S("Moon bell"), { ...BUSH, light_source: 11 });
