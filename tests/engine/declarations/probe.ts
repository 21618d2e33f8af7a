// A mod, compiled against the declarations. It reports what the engine has and what calls gave.

import { everything } from "../../unit/luanti/samples";

interface Counter extends LuaEntity {
  steps: number;
}

const ORIGIN = { x: 0, y: 0, z: 0 };
const seen: Record<string, unknown> = {};

function kinds(source: unknown): Record<string, string> {
  const found: Record<string, string> = {};
  for (const [name, value] of pairs(source as Record<string, unknown>)) {
    if (typeof name === "string") found[name] = type(value);
  }
  return found;
}

function methods(instance: unknown): Record<string, string> {
  const meta = getmetatable(instance) as { __index?: unknown };
  return kinds(typeof meta.__index === "object" ? meta.__index : meta);
}

function report(object: ObjectRef, storage: StorageRef): void {
  const noise = { spread: vector.new(9, 9, 9) };
  const members = {
    Core: kinds(core),
    VectorLibrary: kinds(vector),
    VoxelArea: kinds(VoxelArea),
    AreaStore: methods(AreaStore()),
    InvRef: methods(core.get_meta(ORIGIN).get_inventory()),
    ItemStack: methods(ItemStack()),
    ItemStackMetaRef: methods(ItemStack().get_meta()),
    MetaDataRef: methods(storage),
    ModChannel: methods(core.mod_channel_join("probe")),
    NodeMetaRef: methods(core.get_meta(ORIGIN)),
    NodeTimerRef: methods(core.get_node_timer(ORIGIN)),
    PcgRandom: methods(PcgRandom(1)),
    PerlinNoise: methods(PerlinNoise(noise)),
    PerlinNoiseMap: methods(PerlinNoiseMap(noise, { x: 2, y: 2 })),
    PlayerRef: methods(object),
    PseudoRandom: methods(PseudoRandom(1)),
    RaycastMethods: methods(core.raycast(ORIGIN, ORIGIN)),
    SecureRandom: methods(SecureRandom()),
    Settings: methods(core.settings),
    VoxelManip: methods(VoxelManip()),
  };
  const texts = core.parse_json(core.decode_base64(core.settings.get("probe_texts")!)!) as string[];
  // Base64, because the engine's JSON writer and its log both change some characters.
  const built = texts.map((text) => everything(text).map((result) => core.encode_base64(result)));
  const [json] = core.write_json({ members, globals: kinds(_G), seen, built });
  core.safe_file_write(`${core.get_worldpath()}/report.json`, json!);
  core.request_shutdown();
}

function useValues(): void {
  seen.vector = vector.new(1, 2, 3).add(1).to_string();
  seen.stack = ItemStack("probe:rock 5").take_item(2).to_string();
  seen.area = [
    VoxelArea(ORIGIN, vector.new(1, 1, 1)).index(1, 0, 0),
    VoxelArea.new({ MinEdge: ORIGIN, MaxEdge: ORIGIN }).getVolume(),
  ];
  seen.helpers = [string.trim(" a "), math.round(1.6), table.indexof(["a", "b"], "b")];
  const [translate] = core.get_translator("probe");
  seen.translated = core.get_translated_string("en", translate("Depth @1", 3));
  const echo = core.registered_chatcommands.echo!.func;
  const [succeeded, reply] = echo("ann", "hello");
  seen.command = [succeeded, reply];
  seen.noise = type(
    (core.get_value_noise ?? core.get_perlin)({ spread: vector.new(9, 9, 9) }).get_3d(ORIGIN),
  );
}

function useMap(): void {
  seen.generated = core.get_node(ORIGIN).name;
  core.set_node({ x: 0, y: 3, z: 0 }, { name: "probe:rock" });
  const hits: number[] = [];
  for (const hit of core.raycast({ x: 0, y: 5, z: 0 }, ORIGIN, false))
    if (hit.type === "node") hits.push(hit.under.y);
  seen.hits = hits;
  const [, counts] = core.find_nodes_in_area(ORIGIN, { x: 0, y: 5, z: 0 }, "probe:rock");
  seen.counts = counts;
}

function inMainState(): void {
  const storage = core.get_mod_storage();
  core.register_mapgen_script(`${core.get_modpath("probe")}/init.lua`);
  core.ipc_set("probe:node", "probe:rock");
  core.register_node("probe:rock", {
    on_construct(pos) {
      seen.constructed = pos.y;
    },
  });
  core.register_chatcommand("echo", {
    func(name, text) {
      if (text === "") return $multi(false);
      return $multi(true, `${name} ${text}`);
    },
  });
  core.register_on_generated((minp, maxp) => {
    seen.chunk = maxp.x - minp.x + 1;
  });
  core.register_entity<Counter>("probe:counter", {
    steps: 0,
    on_activate(staticdata) {
      seen.activated = [this.name, staticdata];
    },
    on_step(dtime) {
      if (++this.steps !== 2) return;
      seen.stepped = type(dtime);
      core.handle_async(
        (a, b) => a + b,
        (sum) => {
          seen.async = sum;
          report(this.object, storage);
        },
        2,
        3,
      );
    },
  });
  core.after(
    0,
    (pos) => {
      core.forceload_block(pos, true);
      core.emerge_area(pos, pos, () => {
        useValues();
        useMap();
        core.add_entity(pos, "probe:counter", "saved");
      });
    },
    ORIGIN,
  );
}

function inMapgenState(): void {
  core.register_on_generated((vm: VoxelManip, minp: Vector, maxp: Vector, seed: number) => {
    if (!vector.in_area(ORIGIN, minp, maxp) || typeof seed !== "number") return;
    const [min, max] = vm.get_emerged_area();
    const data = vm.get_data();
    data[VoxelArea(min, max).indexp(ORIGIN) - 1] = core.get_content_id(core.ipc_get("probe:node") as string);
    vm.set_data(data);
    core.save_gen_notify("probe:unused", true);
  });
}

if (INIT === "game") inMainState();
else inMapgenState();
