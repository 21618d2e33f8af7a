/** @noSelfInFile */

/** Pairs of an ingredient and what it leaves behind. */
type CraftReplacements = readonly (readonly [string, string])[];
type CraftRecipe =
  | {
      type?: "shaped";
      output: string;
      recipe: readonly (readonly string[])[];
      replacements?: CraftReplacements;
    }
  | { type: "shapeless"; output: string; recipe: readonly string[]; replacements?: CraftReplacements }
  | { type: "cooking"; output: string; recipe: string; cooktime?: number; replacements?: CraftReplacements }
  | { type: "fuel"; recipe: string; burntime?: number; replacements?: CraftReplacements }
  | { type: "toolrepair"; additional_wear: number };

type CraftMethod = "normal" | "cooking" | "fuel";
interface CraftInput<Item = ItemLike> {
  method: CraftMethod;
  width: number;
  items: readonly Item[];
}
interface CraftOutput {
  item: ItemStack;
  time: number;
  replacements: ItemStack[];
}
interface KnownRecipe {
  method: CraftMethod;
  /** 0 for a shapeless recipe. */
  width: number;
  /** By grid slot, from 1; empty slots are missing. */
  items: Record<number, string | undefined>;
  output: string;
}
type CraftCallback = (
  result: ItemStack,
  player: PlayerRef,
  old_grid: ItemStack[],
  inventory: InvRef,
) => OrNothing<ItemStack>;

/** @noSelf */
interface Core {
  register_craft(recipe: CraftRecipe): void;
  clear_craft(match: Partial<CraftRecipe>): boolean;
  get_craft_result(input: CraftInput): LuaMultiReturn<[output: CraftOutput, left: CraftInput<ItemStack>]>;
  get_craft_recipe(output: string): Partial<KnownRecipe>;
  get_all_craft_recipes(output: string): KnownRecipe[] | undefined;
  register_on_craft(callback: CraftCallback): void;
  register_craft_predict(callback: CraftCallback): void;
  registered_on_crafts: CraftCallback[];
  registered_craft_predicts: CraftCallback[];
}
