import "./api";
import "./content/subtitles";
import "./spawning/spawner";
import "./content/small-fish";
import "./content/grazers";
import "./content/gasopod";
import "./content/crashfish";
import "./content/predators";
import "./content/leviathans";
import "./content/natives/crash-zone";
import "./content/natives/mountains";
import "./content/natives/caverns";
import "./content/natives/grand-reef";
import "./content/natives/deep-cavern";

export type { Creature, CreatureDefinition, Instinct } from "./creatures/definition";
export { register_creature, registered_creatures } from "./creatures/register";
export * as instincts from "./instincts/index";
export { register_spawn } from "./spawning/registry";
