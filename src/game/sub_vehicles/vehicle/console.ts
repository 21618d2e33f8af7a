import * as ui from "../../../luanti/formspec";
import { Form, HOLD_LIST, INK, refuse, theme } from "../../sub_core/index";
import { editableName, rename } from "../../sub_nav/index";
import { switchDrill } from "../fittings/drill";
import { MODULE_SLOTS, registered_modules } from "../fittings/modules";
import { swapCell } from "../fittings/power-cell";
import { board, disembark, rideOf } from "../riding/crew";
import { switchLights } from "../riding/events";
import { S } from "../text";
import type { Vehicle } from "./fleet";

const HOLD_LEFT = 7.7;
const LEFT = 14.85;
const WIDTH = 4.36;
const ROW = 0.78;

function holdOf(vehicle: Vehicle): ui.InventoryList {
  return [{ type: "detached", name: vehicle.kind.holds.nameOf(vehicle.kept) }, HOLD_LIST];
}

/** With any that still hold something, as after the mod of a storage module is removed. */
function shownSlots({ data, ratings }: Vehicle): number {
  let slots = ratings.storage;
  data.items.forEach((item, index) => {
    if (item !== "") slots = Math.max(slots, index + 1 - MODULE_SLOTS);
  });
  return slots;
}

function cargo(vehicle: Vehicle): ui.FormElement {
  const [count, columns] = [shownSlots(vehicle), theme.INVENTORY_COLUMNS];
  const rows: ui.FormElement[] = [];
  for (let first = 0; first < count; first += columns) {
    const at: ui.Point = [HOLD_LEFT, 1.25 + rows.length * theme.SLOT_PITCH];
    rows.push(ui.list(holdOf(vehicle), at, [Math.min(columns, count - first), 1], MODULE_SLOTS + first));
  }
  return ui.group([theme.inset([HOLD_LEFT - 0.15, 1.1, 6.9, 8 * theme.SLOT_PITCH + 0.18]), ...rows]);
}

function reading(y: number, glyph: string, colour: string, text: string): ui.FormElement {
  return ui.group([theme.glyph([LEFT, y - 0.2, 0.4, 0.4], glyph, colour), ui.label([LEFT + 0.55, y], text)]);
}

function actionsFor(player: PlayerRef, vehicle: Vehicle): [field: string, label: string][] {
  const { data, definition, ratings } = vehicle;
  const aboard = rideOf(player)?.vehicle === vehicle;
  const actions: [string, string][] = [
    ["cell", S("Swap power cell")],
    ["lights", data.lights ? S("Lights: on") : S("Lights: off")],
  ];
  if (ratings.sonar) actions.push(["sonar", data.sonar ? S("Sonar: on") : S("Sonar: off")]);
  if (vehicle.pilot() === player && definition.drill !== undefined)
    actions.push(["drill", vehicle.drillIdle === undefined ? S("Start the drill") : S("Stop the drill")]);
  if (vehicle.freeSeat() !== undefined) actions.push(["board", aboard ? S("Change seat") : S("Get in")]);
  if (aboard) actions.push(["leave", S("Get out")]);
  return actions;
}

function build(player: PlayerRef, vehicle: Vehicle): ui.FormElement {
  const { data, definition, ratings } = vehicle;
  return ui.form({ size: [19.75, 10.6], padding: [0.02, 0.03] }, [
    theme.heading([0.55, 0.7], S("Inventory")),
    theme.playerSlots([0.55, 1.25]),
    theme.heading([HOLD_LEFT, 0.7], S("Hold")),
    cargo(vehicle),
    theme.heading([LEFT, 0.7], S("Modules")),
    ui.list(holdOf(vehicle), [LEFT, 1.25], [MODULE_SLOTS, 1]),
    ui.listRing([["current_player", "main"], holdOf(vehicle)]),
    theme.textField([LEFT, 2.55, WIDTH - 1.4, 0.7], "name", editableName(player, data.waypoint), false),
    ui.button([LEFT + WIDTH - 1.3, 2.55, 1.3, 0.7], "rename", S("Name")),
    reading(
      3.75,
      "sub_vehicles_glyph_hull.png",
      INK.cyan,
      S("Hull @1%", Math.ceil((100 * data.hp) / definition.max_hp)),
    ),
    reading(4.3, "sub_vehicles_glyph_power.png", INK.amber, S("Power @1%", Math.ceil(100 * data.charge))),
    reading(4.85, "sub_core_glyph_depth.png", INK.blue, S("Crush depth @1 m", ratings.crushDepth)),
    ...actionsFor(player, vehicle).map(([field, label], row) =>
      ui.button([LEFT, 5.5 + row * ROW, WIDTH, ROW - 0.1], field, label),
    ),
  ]);
}

function handle(player: PlayerRef, vehicle: Vehicle, fields: FormFields): void {
  // The field comes with every click, and may hold a name that someone else has changed since.
  if (fields.rename !== undefined || fields.key_enter_field === "name")
    rename(player, vehicle.data.waypoint, fields.name ?? "");
  const action = actionsFor(player, vehicle).find(([field]) => fields[field] !== undefined)?.[0];
  if (action === "board" || action === "leave" || action === "drill") consoleForm.close(player);
  if (action === "board") board(player, vehicle);
  else if (action === "leave") disembark(player);
  else if (action === "drill") switchDrill(vehicle);
  else if (action === "cell") swapCell(vehicle, player);
  else if (action === "lights") switchLights(vehicle);
  else if (action === "sonar") {
    vehicle.data.sonar = !vehicle.data.sonar;
    vehicle.save();
  }
  consoleForm.refresh(player);
}

export const consoleForm: Form<Vehicle> = new Form<Vehicle>({
  name: "sub_vehicles:console",
  place: (vehicle) => (vehicle.exists() ? vehicle.kept.pos : undefined),
  build,
  handle,
});

export function openConsole(player: PlayerRef, vehicle: Vehicle): void {
  vehicle.kind.holds.inventoryOf(vehicle.kept);
  consoleForm.show(player, vehicle);
}

/** Only modules go in the module slots, and no cargo may lie in a slot that the modules do not provide. */
export function permitsItems(vehicle: Vehicle, names: readonly string[], player: PlayerRef): boolean {
  const isNew = (name: string, slot: number): boolean =>
    name !== "" && name !== ItemStack(vehicle.data.items[slot] ?? "").get_name();
  const { storage } = vehicle.ratingsWith(names);
  const end = MODULE_SLOTS + storage;
  if (storage < vehicle.ratings.storage && names.slice(end).some((name) => name !== "")) {
    refuse(player, S("Empty the hold's last row first."));
    return false;
  }
  return !names.some(
    (name, slot) =>
      isNew(name, slot) && (slot < MODULE_SLOTS ? registered_modules[name] === undefined : slot >= end),
  );
}

export function onItemsChanged(vehicle: Vehicle): void {
  const before = vehicle.ratings;
  vehicle.refit();
  const { storage, crushDepth, sonar } = vehicle.ratings;
  if (storage === before.storage && crushDepth === before.crushDepth && sonar === before.sonar) return;
  for (const player of core.get_connected_players())
    if (consoleForm.stateOf(player) === vehicle) consoleForm.refresh(player);
}
