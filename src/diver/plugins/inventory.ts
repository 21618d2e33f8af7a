import type { Session } from "../session";
import { EMPTY_STACK, parseInventory, type Inventory, type ItemStack } from "../text/inventory";
import { nodeAt, type Vector } from "../vector";
import { Writer } from "../wire/writer";

/** A list in the diver's own inventory, unless `node` or `detached` is given. */
export interface ListAddress {
  /** `main` by default. */
  list?: string;
  node?: Vector;
  detached?: string;
}

/** Slots count from 0. */
export interface SlotAddress extends ListAddress {
  slot: number;
}

/** A bare number is a slot of the diver's `main` list, and a string is the first stack of that item there. */
export type ItemSource = SlotAddress | number | string;

export interface Inventories {
  readonly inventory: Inventory;
  readonly detached: ReadonlyMap<string, Inventory>;
  readonly wieldIndex: number;
  readonly wielded: ItemStack;
  count(item: string, list?: string): number;
  /** Selects a hotbar slot, or an item. An item outside the hotbar is first swapped into the selected slot. */
  wield(item: number | string): Promise<void>;
  /** Moves the whole stack unless `count` is given; without a target slot, to wherever it fits. */
  moveItem(from: ItemSource, to: SlotAddress | ListAddress | number, count?: number): Promise<void>;
  dropItem(from: ItemSource, count?: number): Promise<void>;
  /** Sends exactly this text as an inventory action, and does not wait for its outcome. */
  inventoryAction(action: string): Promise<void>;
}

const NO_MOVE = "Move 0 current_player nothing 0 current_player nothing 0";
const WHOLE_STACK = 0xffff;

const isOwn = ({ node, detached }: ListAddress): boolean => !node && detached === undefined;

function formatAddress(address: ListAddress & { slot?: number }): string {
  const { list = "main", node, detached, slot } = address;
  const at = node && nodeAt(node);
  const elsewhere = at ? `nodemeta:${at.x},${at.y},${at.z}` : `detached:${detached}`;
  return `${isOwn(address) ? "current_player" : elsewhere} ${list}${slot === undefined ? "" : ` ${slot}`}`;
}

function summarize(inventory: Inventory): string {
  const stacks = Object.entries(inventory).flatMap(([list, slots]) =>
    slots.flatMap(({ name, count }, slot) => (count > 0 ? [`${list}[${slot}] ${name} ${count}`] : [])),
  );
  return stacks.join(", ");
}

export function inventories(session: Session, hud: { hotbarSize: number }): Inventories {
  const detached = new Map<string, Inventory>();
  let own: Inventory = {};
  let wieldIndex = 0;

  session.on("inventory", (packet) => (own = parseInventory(packet.raw().toString(), own)));
  session.on("detachedInventory", (packet) => {
    const name = packet.string();
    if (packet.bool())
      detached.set(name, parseInventory(packet.skip(2).raw().toString(), detached.get(name)));
    else detached.delete(name);
  });
  session.reports("inventory", () => summarize(own));

  function locate(source: ItemSource): SlotAddress {
    if (typeof source !== "string") return typeof source === "number" ? { slot: source } : source;
    const slot = own.main?.findIndex(({ name }) => name === source) ?? -1;
    if (slot < 0)
      throw new Error(`${session.name} has no ${source}. Inventory: ${summarize(own) || "empty"}`);
    return { slot };
  }

  const inventoryAction = (action: string): Promise<void> =>
    session.act("inventoryAction", new Writer().raw(Buffer.from(action)));

  async function act(action: string, touched: ListAddress[]): Promise<void> {
    const before = own;
    await inventoryAction(action);
    if (!touched.some(isOwn)) return;
    // Allowed or refused, the server sends the player's inventory in its next step, and detached ones after it.
    // One that has come already may be from before the action, so another is asked for.
    const latest = own;
    if (latest !== before) await inventoryAction(NO_MOVE);
    await session.waits.until(() => own !== latest, `the inventory after "${action}"`);
    await session.sync();
  }

  async function moveItem(from: ItemSource, to: ListAddress | number, count = 0): Promise<void> {
    const source = locate(from);
    const target = typeof to === "number" ? locate(to) : to;
    const verb = "slot" in target ? "Move" : "MoveSomewhere";
    // To the engine 0 means the whole stack in a move to one slot, but nothing in a move to wherever it fits.
    const amount = count === 0 && verb === "MoveSomewhere" ? WHOLE_STACK : count;
    await act(`${verb} ${amount} ${formatAddress(source)} ${formatAddress(target)}`, [source, target]);
  }

  return {
    get inventory() {
      return own;
    },
    detached,
    get wieldIndex() {
      return wieldIndex;
    },
    get wielded() {
      return own.main?.[wieldIndex] ?? EMPTY_STACK;
    },
    count: (item, list = "main") =>
      (own[list] ?? []).reduce((sum, { name, count }) => sum + (name === item ? count : 0), 0),
    async wield(item) {
      if (own.main?.[wieldIndex]?.name === item) return;
      const { slot } = locate(item);
      if (slot >= hud.hotbarSize) {
        if (typeof item === "string") return moveItem(slot, wieldIndex);
        throw new RangeError(
          `Slot ${slot} is outside the hotbar, which has slots 0 to ${hud.hotbarSize - 1}`,
        );
      }
      const selection = new Writer().u16(slot);
      wieldIndex = slot;
      await session.act("playerItem", selection);
    },
    moveItem,
    inventoryAction,
    async dropItem(from, count = 0) {
      const source = locate(from);
      await act(`Drop ${count} ${formatAddress(source)}`, [source]);
    },
  };
}
