import { perPlayer } from "../../sub_core/index";
import type { Craft } from "../../sub_crafts/index";

export const BUILDER = "sub_bases:builder";

/** What a player has set their builder to. */
export interface Choice {
  task?: Craft | "take apart";
  /** Quarter turns asked for. */
  turns: number;
  /** The act that they have been warned against, and may now confirm. */
  warnedOf?: string;
}

export const choiceOf = perPlayer((): Choice => ({ turns: 0 }));

export function choose(player: PlayerRef, task: Choice["task"]): void {
  const choice = choiceOf(player);
  choice.task = task;
  choice.turns = 0;
  choice.warnedOf = undefined;
}

export function rotate(player: PlayerRef): void {
  // Twelve steps are a whole number of rounds of two, three or four ways.
  choiceOf(player).turns = (choiceOf(player).turns + 1) % 12;
}

export function holdsBuilder(player: PlayerRef): boolean {
  return (
    player.get_hp() > 0 &&
    player.get_attach()[0] === undefined &&
    player.get_wielded_item().get_name() === BUILDER
  );
}

/** The piece, panel or fitting that a recipe builds. */
export function builtBy(craft: Craft): string {
  return string.match(craft.output[0]!, "^%S+")[0]!;
}
