import { seedFromText } from "./shape/random";

const LARGEST_SEED = "18446744073709551615";

function isAsTheEngineSavesIt(seed: string): boolean {
  const [digits] = string.match(seed, "^[1-9]%d*$");
  const fits =
    seed.length < LARGEST_SEED.length || (seed.length === LARGEST_SEED.length && seed <= LARGEST_SEED);
  return seed === "0" || (digits !== undefined && fits);
}

/**
 * The engine reports a seed that is blank or words as it was written, until its first save replaces that
 * with a number. The ocean would then change in mid-world, so such a seed is made a number at once.
 */
export function settleSeed(): void {
  const seed = core.get_mapgen_setting("seed") ?? "";
  if (isAsTheEngineSavesIt(seed)) return;
  const text = seed === "" ? SecureRandom().next_bytes(8) : seed;
  core.set_mapgen_setting("seed", string.format("%d", seedFromText(text)), true);
}

export function worldSeed(): number {
  return seedFromText(core.get_mapgen_setting("seed") ?? "");
}
