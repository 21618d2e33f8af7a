import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { storage } from "../runtime/storage";
import { countChanges, inBackground } from "../runtime/stored";
import { type Lists, listsOf, removeCopy, restoreCopy, SAVED_WITHIN, writeCopy } from "./copies";

// Keeps a copy of each player's inventory in mod storage.

const copiedOf = perPlayer((): { lists?: Lists } => ({}));

const copyKey = (player: PlayerRef): string => `carried ${player.get_player_name()}`;
/** Set once the engine is sure to have saved the player. */
const savedKey = (player: PlayerRef): string => `saved ${player.get_player_name()}`;

function hasChanged(inventory: InvRef, before: Lists): boolean {
  for (const [name, stacks] of pairs(inventory.get_lists())) {
    const items = before[name];
    if (items?.length !== stacks.length) return true;
    for (let slot = 0; slot < stacks.length; slot++)
      if (stacks[slot]!.to_string() !== items[slot]) return true;
  }
  return false;
}

// Mods change inventories without any event, so the only sure way to know is to look.
function copy(player: PlayerRef): void {
  const copied = copiedOf(player);
  const inventory = player.get_inventory();
  if (copied.lists !== undefined && !hasChanged(inventory, copied.lists)) return;
  const lists = listsOf(inventory);
  copied.lists = lists;
  inBackground(() => writeCopy(copyKey(player), lists, player.get_meta()));
}

// The engine has forgotten a player whom it had saved, so an admin has removed them.
core.register_on_newplayer((player) => {
  if (storage.contains(savedKey(player))) removeCopy(copyKey(player));
  storage.set_string(savedKey(player), "");
});

core.register_on_joinplayer((player) => {
  restoreCopy(copyKey(player), player.get_inventory(), player.get_meta());
  const key = savedKey(player);
  if (!storage.contains(key)) core.after(SAVED_WITHIN, () => storage.set_int(key, 1));
});

core.register_on_leaveplayer((player) => copy(player));

// What is gathered, made or eaten touches no record, so the copy may lag a little.
everyPlayer(1, (player) => copy(player));

function copyAll(): void {
  for (const player of core.get_connected_players()) copy(player);
}

let changesCopied = 0;

// Last of all, so that it sees what every other global step has done.
core.register_on_mods_loaded(() => {
  core.register_globalstep(() => {
    if (countChanges() !== changesCopied) copyAll();
    changesCopied = countChanges();
  });
  core.register_on_shutdown(copyAll);
});
