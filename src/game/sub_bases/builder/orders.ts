import { addToStacks, gameMode, notify, playAt } from "../../sub_core/index";
import { amountsOf, type Craft, isBattery, obstacleToCraft, performCraft } from "../../sub_crafts/index";
import { S } from "../text";
import type { Building, Removal, Work } from "../works/work";
import { aimBuilding, aimRemoval } from "./aiming";
import { builtBy, choiceOf } from "./choice";

/** What a click of the builder would do for one player. */
export interface Order {
  readonly work: Work;
  readonly removes: boolean;
  readonly refusal?: string;
  /** A node of it that is another player's. */
  readonly protectedAt?: Position;
  readonly carryOut: (this: void) => void;
}

function sparkle({ nodes }: Work): void {
  const [min, max] = [vector.copy(nodes[0]!), vector.copy(nodes[0]!)];
  for (const node of nodes) {
    for (const axis of ["x", "y", "z"] as const) {
      min[axis] = Math.min(min[axis], node[axis] - 0.6);
      max[axis] = Math.max(max[axis], node[axis] + 0.6);
    }
  }
  core.add_particlespawner({
    amount: Math.min(200, 20 + nodes.length),
    time: 0.4,
    pos: { min, max },
    vel: vector.new(0, 0.8, 0),
    exptime: { min: 0.3, max: 0.8 },
    size: { min: 0.8, max: 2 },
    glow: 14,
    texture: "sub_crafts_scan.png",
  });
}

function orderOf(
  player: PlayerRef,
  work: Work,
  removes: boolean,
  lack: () => string | undefined,
  act: () => void,
): Order {
  const name = player.get_player_name();
  const protectedAt = work.nodes.find((pos) => core.is_protected(vector.copy(pos), name));
  const carryOut = (): void => {
    act();
    sparkle(work);
    if (removes) playAt("sub_bases_take_apart", work.pos);
    else playAt("sub_bases_build", work.pos);
  };
  const refusal = protectedAt === undefined ? (work.refusal ?? lack()) : S("This place is protected.");
  return { work, removes, refusal, protectedAt, carryOut };
}

function orderToBuild(player: PlayerRef, craft: Craft, building: Building): Order {
  const paid = gameMode() === "creative" ? [] : [...craft.recipe];
  const pos = player.get_pos();
  return orderOf(
    player,
    building,
    false,
    () => obstacleToCraft(player, craft, pos),
    () =>
      void performCraft(player, craft, pos, [], (wear) =>
        building.perform({ name: builtBy(craft), paid, wear }),
      ),
  );
}

/** The player's inventory with the refund in it, if all of it fits. */
function refunded(player: PlayerRef, { purchase, extras = [] }: Removal): ItemStack[] | undefined {
  const stacks = player.get_inventory().get_list("main") ?? [];
  for (const { name, count } of amountsOf(purchase.paid)) {
    const item = ItemStack(name);
    // Or building would charge batteries.
    if (isBattery(item)) item.set_wear(purchase.wear ?? 0);
    for (let given = 0; given < count; given++) if (!addToStacks(stacks, item).is_empty()) return undefined;
  }
  return extras.every((item) => addToStacks(stacks, item).is_empty()) ? stacks : undefined;
}

function orderToRemove(player: PlayerRef, removal: Removal): Order {
  const stacks = refunded(player, removal);
  return orderOf(
    player,
    removal,
    true,
    () => (stacks === undefined ? S("Your inventory has no room for its materials.") : undefined),
    () => {
      player.get_inventory().set_list("main", stacks!);
      removal.perform();
      notify(player, S("Taken apart: @1", removal.title), "good");
    },
  );
}

/** It holds only for this step. */
export function orderFor(player: PlayerRef): Order | undefined {
  const { task, turns } = choiceOf(player);
  if (task === undefined) return undefined;
  if (task === "take apart") {
    const removal = aimRemoval(player);
    return removal && orderToRemove(player, removal);
  }
  const building = aimBuilding(player, builtBy(task), turns);
  return building && orderToBuild(player, task, building);
}
