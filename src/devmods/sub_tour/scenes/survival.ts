import { sfinv } from "../../../game/sfinv/index";
import { registered_scannables } from "../../../game/sub_crafts/index";
import { add_databank_entry } from "../../../game/sub_inv/index";
import { explore, remove_waypoint, set_waypoint } from "../../../game/sub_nav/index";
import type { Scene, View } from "../scene";
import type { Stage } from "../stage";
import { overBiome } from "./ocean";

const FABRICATOR = { x: -2, y: 3, z: 1 };
const LOCKER = { x: 2, y: 3, z: 1 };
const POCKETS = [
  "sub_crafts:scanner",
  "sub_crafts:knife",
  "sub_crafts:flashlight 1 30000",
  "sub_crafts:air_bladder",
  "sub_nav:item_beacon",
  "sub_crafts:medkit 2",
  "sub_core:titanium 7",
  "sub_core:copper 3",
  "sub_core:quartz 4",
  "sub_core:item_acidshroom 2",
  "sub_core:creepvine_seeds",
  "sub_core:gold",
  "sub_crafts:battery",
  "sub_crafts:filtered_water 2",
  "sub_crafts:item_flare 4",
];

let addedWaypoints: number[] = [];

export const reef = (): View => overBiome("sub_core:shallows");
const facing = (look: Position): View => ({ at: { x: 0, y: 3.1, z: 0 }, look });

function outfit(stage: Stage): void {
  for (const item of POCKETS) stage.give(item);
  stage.give("sub_crafts:o2_tank", "tank");
  stage.give("sub_crafts:fins", "feet");
  stage.give("sub_crafts:compass", "chips");
  addedWaypoints = [
    set_waypoint({ x: -60, y: -22, z: 90 }, { name: "Quartz cave", image: "waypoint_beacon.png" }),
    set_waypoint(
      { x: 150, y: -48, z: 280 },
      { name: "Kelp seeds", image: "waypoint_beacon.png", color: "#7be88f" },
    ),
  ];
}

export function rightClick({ player }: Stage, pos: Position): void {
  const node = core.get_node(pos);
  core.registered_nodes[node.name]!.on_rightclick!(vector.copy(pos), node, player, ItemStack(""), undefined);
}

export function submit({ player }: Stage, form: string, fields: FormFields): void {
  core.registered_on_player_receive_fields.some((handler) => handler(player, form, fields) === true);
}

/** A scene with a diver who is well equipped. */
export function scene(
  name: string,
  description: string,
  view: () => View,
  setUp: (stage: Stage) => void,
  extra: Partial<Scene> = {},
): Scene {
  return {
    name,
    description,
    view,
    setUp: (stage) => {
      outfit(stage);
      setUp(stage);
    },
    ...extra,
    cleanUp: (stage) => {
      const { player } = stage;
      extra.cleanUp?.(stage);
      for (const id of addedWaypoints) remove_waypoint(id);
      player.get_meta().set_string("sub_crafts:pinned", "");
    },
  };
}

function pdaScene(name: string, page: string, setUp?: (stage: Stage) => void): Scene {
  return scene(`pda-${name}`, `The PDA's ${name} page`, reef, (stage) => {
    sfinv.set_page(stage.player, page);
    setUp?.(stage);
    stage.openInventory();
  });
}

function ahead({ view }: Stage, right: number, forward: number): Position {
  return { x: view.at.x + right, y: view.at.y - 0.5, z: view.at.z + forward };
}

export const survivalScenes: Scene[] = [
  scene(
    "hud",
    "Gauges, compass, waypoints, hover text and a pinned recipe",
    reef,
    (stage) => {
      stage.player.get_meta().set_string("sub_crafts:pinned", "sub_crafts--double_o2_tank");
      stage.spawn("sub_crafts:water_locker", ahead(stage, 0, 4));
      stage.spawn("sub_crafts:grav_trap", ahead(stage, -2.5, 5));
    },
    { hud: true, hand: true, delay: 1 },
  ),
  pdaScene("inventory", "sfinv:crafting"),
  pdaScene("databank", "sub_inv:databank", ({ player }) => {
    for (const name of ["acidshroom1", "creepvine_stem", "brain_coral", "table_coral", "limestone_outcrop"]) {
      const { title, text, category, subcategory } = registered_scannables[`sub_core:${name}`]!;
      add_databank_entry(player, title, text!, category, subcategory);
    }
  }),
  pdaScene("blueprints", "sub_crafts:blueprints", (stage) => submit(stage, "", { category_deployables: "" })),
  pdaScene("map", "sub_nav:chart", (stage) => {
    // A long voyage, out and round.
    for (let turn = 0; turn < 44; turn += 0.03)
      explore({ x: 23 * turn * Math.cos(turn), y: 0, z: 17 * turn * Math.sin(turn) });
    submit(stage, "", { zoom_1: "" });
  }),
  pdaScene("waypoints", "sub_nav:waypoints"),
  pdaScene("options", "sub_inv:options"),
  scene(
    "fabricator",
    "The fabricator's form",
    () => facing(FABRICATOR),
    (stage) => {
      rightClick(stage, FABRICATOR);
      submit(stage, "sub_crafts:workstation", { category_personal: "" });
      submit(stage, "sub_crafts:workstation", { subcategory_tools: "" });
    },
  ),
  scene(
    "locker",
    "The lifepod's locker",
    () => facing(LOCKER),
    (stage) => rightClick(stage, LOCKER),
  ),
  scene("beacon", "Naming a beacon", reef, (stage) => {
    core.registered_items["sub_nav:item_beacon"]!.on_secondary_use!(
      ItemStack("sub_nav:item_beacon"),
      stage.player,
      { type: "nothing" },
    );
  }),
];
