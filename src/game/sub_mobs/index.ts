import "./api";
import "./spawning/spawner";
import "./content/small-fish";
import "./content/grazers";
import "./content/gasopod";
import "./content/crashfish";
import "./content/predators";
import "./content/leviathans";

export type { Creature, CreatureDefinition, Instinct } from "./creatures/definition";
export { register_creature, registered_creatures } from "./creatures/register";
export * as instincts from "./instincts/index";
export { register_spawn } from "./spawning/registry";
