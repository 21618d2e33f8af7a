import { build, type Fitting, get_base_at, get_cell, get_fittings } from "../../../game/sub_bases/index";
import { get_floor_height } from "../../../game/sub_core/index";
import { registered_creatures } from "../../../game/sub_mobs/index";
import type { Scene } from "../scene";
import type { Stage } from "../stage";
import { overBiome } from "./ocean";
import { rightClick, submit } from "./survival";

type Offset = readonly [x: number, y: number, z: number];
type Furnishing = readonly [name: string, at: Offset, turn: number, data?: object];

const plot = (seed: string, growth: number): object => ({ seed: `sub_core:${seed}`, growth, mature: false });
const fish = (...kinds: string[]): object => ({ items: kinds.map((kind) => `sub_mobs:item_${kind}`) });
const ORES = [
  "sub_core:titanium 10",
  "sub_core:titanium 4",
  "sub_core:copper 6",
  "sub_core:quartz 7",
  "sub_core:gold 2",
];
const CELLS = ["sub_crafts:battery 1 30000", "sub_crafts:battery 1 60000", "sub_vehicles:power_cell 1 65000"];

const FURNITURE: Furnishing[] = [
  [
    "bioreactor",
    [4, -1, 5],
    0,
    { items: ["sub_core:item_acidshroom 8", "sub_mobs:item_peeper 2"], left: 40 },
  ],
  ["solar_panel", [2, 4, -2], 0],
  ["solar_panel", [0, 4, -2], 0],
  ["floodlight", [-3, 4, -4], 0],
  ["fabricator", [0, 0, 6], 0],
  ["locker", [-3, 0, 6], 0, { label: "Ores", items: ORES }],
  ["locker", [-2, 0, 6], 0, { label: "Spare parts" }],
  ["locker", [-3, -1, 6], 0, { label: "Food & water" }],
  ["locker", [-2, -1, 6], 0, { items: ["sub_crafts:medkit 3"] }],
  ["charger", [-1, 0, 6], 0, { items: CELLS }],
  ["modification_station", [2, -1, 6], 0],
  [
    "water_filter",
    [3, -1, 6],
    0,
    { items: ["sub_crafts:filtered_water 2", "sub_core:salt 2"], progress: 70 },
  ],
  ["aquarium", [4, -1, 3], 0, fish("peeper 2", "boomerang 2", "hoopfish", "bladderfish", "eyeye")],
  ["bed", [2, -1, 3], 0],
  ["scanner_room", [0, -1, 4], 0, { target: "sub_bases:limestone" }],
  [
    "growbed",
    [-3, -1, 3],
    0,
    {
      plots: [
        plot("lantern_seeds", 1),
        plot("creepvine_seeds", 1),
        plot("item_acidshroom", 1),
        plot("lantern_seeds", 0.3),
      ],
    },
  ],
  [
    "growbed",
    [-3, -1, 4],
    0,
    {
      plots: [
        plot("creepvine_seeds", 0.7),
        plot("lantern_seeds", 1),
        plot("table_coral_sample", 0.9),
        plot("item_acidshroom", 0.6),
      ],
    },
  ],
];

function centre(): Vector {
  const { at } = overBiome("sub_core:shallows");
  return get_cell({ x: at.x, y: Math.min(-6, (get_floor_height(at.x, at.z) ?? -12) + 6), z: at.z });
}

const inRoom = ([x, y, z]: Offset): Vector => vector.offset(centre(), x, y, z);

function put(name: string, pos: Position, turn: number): void {
  const refusal = build(`sub_bases:${name}`, pos, turn);
  if (refusal !== undefined)
    error(`the ${name} cannot be built: ${core.get_translated_string("en", refusal)}`);
}

function furnish({ player }: Stage): void {
  const middle = centre();
  if (get_base_at(middle) !== undefined) return;
  core.load_area(vector.subtract(middle, 16), vector.add(middle, 16));
  for (let x = -7; x <= 7; x++)
    for (let y = -2; y <= 4; y++)
      for (let z = -7; z <= 7; z++)
        core.set_node(vector.offset(middle, x, y, z), { name: "sub_core:shallows_water" });
  // Nothing is built round a diver. The tripod brings the camera back.
  player.set_pos(vector.offset(middle, 0, 12, 0));
  for (const object of core.get_objects_inside_radius(middle, 10))
    if (registered_creatures[object.get_luaentity()?.name ?? ""] !== undefined) object.remove();
  put("room", middle, 0);
  put("window", middle, 3);
  for (const [name, [x, y, z], turn, data] of FURNITURE) {
    put(name, vector.offset(middle, x, y, z), turn);
    const fitting = get_fittings(`sub_bases:${name}`).reduce((a, b) => (b.id > a.id ? b : a));
    Object.assign(fitting.data, data);
    if (fitting.data.items.length > 0) fitting.inventory().set_list("main", fitting.data.items);
    fitting.save();
  }
}

function first(name: string): Fitting {
  return get_fittings(`sub_bases:${name}`)[0]!;
}

function scene(
  name: string,
  description: string,
  at: Offset,
  look: Offset,
  extra: Partial<Scene> = {},
): Scene {
  return {
    name: `fittings-${name}`,
    description,
    view: () => ({ at: inRoom(at), look: inRoom(look) }),
    delay: 3,
    ...extra,
    setUp: (stage) => {
      furnish(stage);
      stage.player.set_pos(stage.view.at);
      extra.setUp?.(stage);
    },
  };
}

function formScene(name: string, title: string): Scene {
  const setUp = (stage: Stage): void => {
    for (const item of ["sub_crafts:knife", "sub_core:lantern_seeds 2", "sub_core:item_acidshroom 5"])
      stage.give(item);
    rightClick(stage, first(name).pos);
  };
  return scene(`${string.gsub(name, "_", "-")[0]}-form`, `The form of ${title}`, [1, 0, 3], [0, 0, 6], {
    setUp,
  });
}

export const fittingScenes: Scene[] = [
  scene("room", "A furnished room", [0.5, 0.3, -0.6], [0.5, -0.7, 6], { fov: 68 }),
  scene("garden", "Growbeds", [-1, 0.1, 2.6], [-3, -0.5, 3.6], { fov: 60 }),
  scene(
    "workshop",
    "Labelled lockers, a charger, and a fabricator at work",
    [-1.3, 0.1, 4],
    [-1.3, -0.1, 6],
    {
      setUp: (stage) => {
        const fabricate = (): void => {
          if (
            !stage.player.is_valid() ||
            !stage.player.get_inventory().contains_item("main", "sub_core:salvage")
          )
            return;
          rightClick(stage, first("fabricator").pos);
          submit(stage, "sub_crafts:workstation", { "sub_core--titanium": "", quit: "" });
          core.close_formspec(stage.player.get_player_name(), "");
          core.after(1.5, fabricate);
        };
        for (let stack = 0; stack < 3; stack++) stage.give("sub_core:salvage 10");
        fabricate();
      },
    },
  ),
  scene("roof", "Solar panels and a floodlight at night", [3, 5, -8], [-1.5, 4, -5], { time: 0.82 }),
  scene("scanner", "The marks of a scanner room", [0.6, 0.1, 1.8], [0, -0.4, 4], { hud: true }),
  formScene("growbed", "a growbed"),
  formScene("charger", "a charger"),
  formScene("scanner_room", "a scanner room"),
  formScene("locker", "a base's locker"),
];
