import { waterOf } from "../water/registry";

/** The client plays the footstep of the liquid that its player swims in. */
const STROKE: SoundTable = { name: "sub_core_stroke", gain: 0.45 };
const GROUND: SoundTable = { name: "sub_core_step_ground", gain: 0.7 };
const DECK: SoundTable = { name: "sub_core_step_deck", gain: 0.7 };

/** What this mod registers is nature, and what the game's other mods do is built. */
function footstepOf(name: string): SoundTable | undefined {
  if (waterOf(name) !== undefined) return STROKE;
  if (name.startsWith("sub_core:")) return GROUND;
  return name.startsWith("sub_") ? DECK : undefined;
}

core.register_on_mods_loaded(() => {
  for (const [name, { sounds }] of pairs(core.registered_nodes)) {
    const footstep = sounds?.footstep === undefined ? footstepOf(name) : undefined;
    if (footstep !== undefined) core.override_item(name, { sounds: { ...sounds, footstep } });
  }
});
