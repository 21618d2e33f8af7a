import { get_floor_height, get_waterlogged, Lamp, waterOf } from "../../../game/sub_core/index";
import { craftsIn, unlock_blueprint } from "../../../game/sub_crafts/index";
import {
  type BayView,
  board,
  removeBay,
  removeVehicle,
  startBuilding,
} from "../../../game/sub_vehicles/index";
import { type Vehicle, vehicleOf } from "../../../game/sub_vehicles/index";
import type { Scene, View } from "../scene";
import type { Stage } from "../stage";
import { overBiome } from "./ocean";

const SEAMOTH = "sub_vehicles:seamoth";
const ANGLER = "sub_vehicles:angler";

let undo: (() => void)[] = [];

const reef = (): View => overBiome("sub_core:shallows");
const plateau = (): View => overBiome("sub_core:grassland", 4);

function scene(name: string, description: string, rest: Omit<Scene, "name" | "description">): Scene {
  const cleanUp = (): void => {
    for (const action of undo) action();
    undo = [];
  };
  return { name, description, cleanUp, ...rest };
}

/** The scenes look north, so that +x is to the right. */
function launch(stage: Stage, entity: string, offset: Position, yaw: number = 0): Vehicle {
  const object = stage.spawn(entity, vector.add(stage.view.at, offset));
  const vehicle = vehicleOf(object)!;
  object.set_yaw(yaw);
  vehicle.data.yaw = yaw;
  undo.push(() => removeVehicle(vehicle));
  return vehicle;
}

function takeSeat(stage: Stage, entity: string): Vehicle {
  const vehicle = launch(stage, entity, vector.zero());
  board(stage.player, vehicle);
  return vehicle;
}

function fit(vehicle: Vehicle, items: string[]): void {
  vehicle.kind.holds.inventoryOf(vehicle.kept).set_list("main", items);
  vehicle.kind.holds.save(vehicle.kept);
}

function setDeposit({ view }: Stage, ore: string, east: number, north: number): void {
  const [x, z] = [view.at.x + east, view.at.z + north];
  const pos = { x, y: get_floor_height(x, z)! + 1, z };
  const before = core.get_node(pos);
  const water = waterOf(before.name) ?? "sub_core:grassland_water";
  core.set_node(pos, { name: get_waterlogged(`sub_vehicles:${ore}_deposit`, water) });
  undo.push(() => core.set_node(pos, before));
}

function light({ view }: Stage, offset: Position): void {
  const lamp = new Lamp();
  lamp.shine(view.at, vector.add(view.at, offset));
  undo.push(() => lamp.switchOff());
}

function buildAtBay(stage: Stage): void {
  const object = stage.spawn("sub_vehicles:constructor", { x: 23.5, y: 0.5, z: 6 });
  const bay = object.get_luaentity() as BayView;
  const craft = craftsIn("constructor").find(({ output }) => output[0] === SEAMOTH)!;
  undo.push(() => removeBay(bay.kept));
  unlock_blueprint(SEAMOTH);
  for (const item of craft.recipe) stage.give(item);
  bay.kept.data.yaw = 1.4;
  const refusal = startBuilding(bay, stage.player, craft);
  if (refusal !== undefined) error(refusal);
  // However long the picture takes, it shows the work half done.
  const job = bay.kept.data.job!;
  const hold = (): void => {
    job.seconds = 4;
    if (object.is_valid()) core.after(0.5, hold);
  };
  hold();
}

export const vehicleScenes: Scene[] = [
  scene("seaglide", "The Seaglide in the hand", {
    view: reef,
    hud: true,
    hand: true,
    setUp: (stage) => stage.give("sub_vehicles:seaglide 1 12000"),
  }),
  scene("vehicle-bay", "The mobile vehicle bay builds a Seamoth", {
    view: () => ({ at: { x: 18, y: 2.6, z: 0.5 }, look: { x: 21.6, y: 1.9, z: 6 } }),
    fov: 60,
    setUp: buildAtBay,
    delay: 2,
  }),
  scene("seamoth", "The Seamoth over the reef", {
    view: reef,
    fov: 55,
    setUp: (stage) => void launch(stage, SEAMOTH, { x: -0.2, y: -0.5, z: 4.4 }, 2.25),
  }),
  scene("seamoth-seat", "From the Seamoth's seat", {
    view: reef,
    hud: true,
    setUp: (stage) => void takeSeat(stage, SEAMOTH),
  }),
  scene("seamoth-console", "The Seamoth's hold and modules", {
    view: reef,
    setUp: (stage) => {
      const vehicle = takeSeat(stage, SEAMOTH);
      const modules = ["depth", "storage", "sonar", "armour"].map((kind) => `sub_vehicles:${kind}_module`);
      fit(vehicle, [...modules, "sub_core:titanium 8", "sub_core:gold 2", "sub_crafts:filtered_water 3"]);
      for (const item of ["seaglide", "power_cell", "item_constructor", "efficiency_module", "abyss_module"])
        stage.give(`sub_vehicles:${item}`);
      vehicle.object()!.right_click(stage.player);
    },
  }),
  scene("seamoth-sonar", "Headlights and sonar on the plateaus at night", {
    view: plateau,
    time: 0,
    hud: true,
    setUp: (stage) => fit(takeSeat(stage, SEAMOTH), ["sub_vehicles:sonar_module"]),
    delay: 5,
  }),
  scene("angler", "The Angler among ore deposits", {
    view: plateau,
    fov: 62,
    setUp: (stage) => {
      launch(stage, ANGLER, { x: -0.8, y: -1.1, z: 6.5 }, 4.1);
      setDeposit(stage, "quartz", 5, 8);
      setDeposit(stage, "gold", -7, 11);
      light(stage, { x: 2, y: -1, z: 5 });
    },
  }),
  scene("angler-seat", "From the Angler's helm", {
    view: plateau,
    hud: true,
    setUp: (stage) => {
      takeSeat(stage, ANGLER);
      setDeposit(stage, "copper", -2, 11);
      setDeposit(stage, "titanium", 4, 13);
    },
  }),
  scene("angler-lookout", "From the Angler's second seat", {
    view: plateau,
    hud: true,
    setUp: (stage) => void board(stage.player, takeSeat(stage, ANGLER)),
  }),
];
