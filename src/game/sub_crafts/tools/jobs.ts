import { everyPlayer, perPlayer } from "../../sub_core/index";

/** What a tool goes on doing after one click, for as long as it stays in the hand. */
export interface Job {
  /** Returns whether to go on. */
  readonly step: (this: void, seconds: number) => boolean;
  readonly stop?: (this: void) => void;
}

const STEP_SECONDS = 0.25;

const handOf = perPlayer((): { job?: Job; slot?: number; tool?: string } => ({}));

/** Returns whether there was one. */
export function stopJob(player: PlayerRef): boolean {
  const hand = handOf(player);
  const { job } = hand;
  hand.job = undefined;
  job?.stop?.();
  return job !== undefined;
}

export function startJob(player: PlayerRef, job: Job): void {
  stopJob(player);
  Object.assign(handOf(player), {
    job,
    slot: player.get_wield_index(),
    tool: player.get_wielded_item().get_name(),
  });
}

/**
 * For `on_use`. A click on a fish catches it instead, unless the tool `worksOnFish`.
 * It returns nothing, so the engine leaves the hand as `act` left it.
 */
export function onUse(
  act: (player: PlayerRef, pointed: PointedThing) => void,
  worksOnFish: boolean = false,
): ItemAction {
  return (_stack, user, pointed) => {
    if (!core.is_player(user)) return;
    if (!worksOnFish && pointed.type === "object" && pointed.ref.get_luaentity()?._catchable)
      pointed.ref.right_click(user);
    else act(user, pointed);
  };
}

everyPlayer(STEP_SECONDS, (player, elapsed) => {
  const { job, slot, tool } = handOf(player);
  if (job === undefined) return;
  const inHand =
    player.get_hp() > 0 && player.get_wield_index() === slot && player.get_wielded_item().get_name() === tool;
  if (!inHand || !job.step(elapsed)) stopJob(player);
});

core.register_on_leaveplayer((player) => void stopJob(player));
core.register_on_shutdown(() => core.get_connected_players().forEach((player) => stopJob(player)));
