import { looseLooks } from "../items/held";
import { everyPlayer, perPlayer } from "../runtime/scheduler";
import { seatOf } from "./seat";

// What a diver holds, as others see it. The engine hides it from their own eyes.

const ENTITY = "sub_core:held_item";

const gripOf = perPlayer((): { object?: ObjectRef; item?: string } => ({}));

core.register_entity(ENTITY, {
  initial_properties: {
    visual: "item",
    is_visible: false,
    pointable: false,
    static_save: false,
  },
  on_activate() {
    this.object.set_armor_groups({ immortal: 1 });
  },
});

function show(object: ObjectRef | undefined, item: string): void {
  object?.set_properties({ ...looseLooks(item, { x: 0.3, y: 0.3 }), wield_item: item, is_visible: true });
}

/** `holder` is anything with the diver's model. */
export function putInHand(holder: ObjectRef, item: string): ObjectRef | undefined {
  const object = core.add_entity(holder.get_pos()!, ENTITY);
  show(object, item);
  object?.set_attach(holder, "hand_right", vector.new(0, -0.6, 1.8), vector.new(90, -45, 90));
  return object;
}

function letGo(player: PlayerRef): void {
  const grip = gripOf(player);
  grip.object?.remove();
  grip.object = undefined;
  grip.item = undefined;
}

everyPlayer(0.25, (player) => {
  const grip = gripOf(player);
  const item = player.get_wielded_item().get_name();
  if (item === "" || seatOf(player) !== undefined) return letGo(player);
  // The engine deletes it when its diver is moved to map that is not loaded.
  if (grip.object?.is_valid() !== true) {
    letGo(player);
    if (core.compare_block_status(player.get_pos(), "active") !== true) return;
    grip.object = putInHand(player, item);
  } else if (grip.item !== item) {
    show(grip.object, item);
  }
  grip.item = item;
});

core.register_on_leaveplayer((player) => letGo(player));
