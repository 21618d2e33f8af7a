import * as ui from "../../../luanti/formspec";
import {
  deployable,
  describe,
  equipmentLooks,
  Form,
  give,
  type HasItems,
  HOLD_LIST,
  Holds,
  Keeper,
  type Kept,
  mayChange,
  must,
  playAt,
  refuse,
  registerItem,
  STORAGE_FOOT,
  STORAGE_LEFT,
  storageForm,
} from "../../sub_core/index";
import { registerSupplyFinder } from "../recipes/supplies";
import { storage } from "../storage";
import { S } from "../text";

const ITEM = "sub_crafts:item_water_locker";
const SLOTS = 18;

const lockers: Keeper<HasItems> = new Keeper<HasItems>({
  entity: "sub_crafts:water_locker",
  storage,
  version: 1,
  fields: { items: must.listOf(must.text) },
  adopt: (staticdata) => {
    const [, items] = pcall(() => core.deserialize(staticdata, true));
    return {
      items: Array.isArray(items) ? (items as unknown[]).filter((item) => typeof item === "string") : [],
    };
  },
  view: {
    initial_properties: equipmentLooks("sub_crafts_water_locker", 0.9),
    _hovertext: S("Floating locker\nRight click: open"),
    on_rightclick(player) {
      if (!core.is_player(player) || !mayChange(player, this.kept.pos)) return;
      holds.inventoryOf(this.kept);
      playAt("sub_crafts_locker", this.kept.pos);
      form.show(player, this.kept);
    },
  },
});

const form: Form<Kept<HasItems>> = new Form({
  name: lockers.entity,
  place: (locker) => (lockers.has(locker) ? locker.pos : undefined),
  build: (_player, locker) =>
    storageForm(
      S("Floating locker"),
      [{ type: "detached", name: holds.nameOf(locker) }, HOLD_LIST],
      SLOTS,
      ui.button([STORAGE_LEFT, STORAGE_FOOT, 3, 0.85], "pack", S("Pack up")),
    ),
  handle: (player, locker, fields) => {
    if (fields.pack === undefined) return;
    if (!holds.inventoryOf(locker).is_empty(HOLD_LIST)) return refuse(player, S("Empty the locker first."));
    if (!give(player, ITEM)) return;
    form.close(player);
    holds.remove(locker);
  },
});

const holds: Holds<HasItems> = new Holds(lockers, SLOTS, (player, locker) => form.stateOf(player) === locker);

registerItem(ITEM, {
  description: describe(S("Floating locker"), S("Right click: set it out. Holds @1 stacks.", SLOTS)),
  inventory_image: "sub_crafts_water_locker.png",
  stack_max: 1,
  ...deployable((pos) => void lockers.create(pos, { items: [] })),
});

registerSupplyFinder((pos, range, player) =>
  lockers
    .near(pos, range)
    .filter((locker) => !core.is_protected(vector.round(locker.pos), player.get_player_name()))
    .map((locker) => ({ inventory: holds.inventoryOf(locker), changed: () => holds.save(locker) })),
);
