// Runs in each of the engine's mapgen threads.
import { tuneCompiler } from "./runtime/compiler";
import { ChunkGenerator } from "./world/generator/chunk";
import { SUNLIGHT } from "./world/generator/light";
import { PLAN_KEY, SEA_LEVEL, type WorldPlan } from "./world/generator/plan";
import { Volume } from "./world/generator/volume";
import { worldSeed } from "./world/seed";

tuneCompiler(
  "maxside=400",
  "maxsnap=2000",
  "maxrecord=20000",
  "loopunroll=40",
  "instunroll=20",
  "callunroll=10",
);

let generator: ChunkGenerator | undefined;

function makeGenerator(): ChunkGenerator {
  const plan = core.ipc_get(PLAN_KEY) as WorldPlan<NoiseParams>;
  const noises = plan.noises.map((noise) =>
    core.get_value_noise !== undefined ? core.get_value_noise(noise) : core.get_perlin(noise),
  );
  const point = { x: 0, y: 0, z: 0 };
  return new ChunkGenerator(plan, worldSeed(), (noise, x, y, z) => {
    point.x = x;
    point.y = y;
    point.z = z;
    return noises[noise]!.get_3d(point);
  });
}

core.register_on_generated((vm: VoxelManip, min: Vector, max: Vector) => {
  generator ??= makeGenerator();
  const [emergedMin, emergedMax] = vm.get_emerged_area();
  const volume = new Volume(emergedMin, emergedMax);
  if (min.y > SEA_LEVEL && generator.highestNear(volume) < emergedMin.y) {
    // The engine has filled it with air already.
    vm.set_lighting({ day: SUNLIGHT, night: 0 }, min, max);
    return;
  }
  // Far cheaper than a third whole buffer. The content and light that this sets are replaced below.
  const point = { x: 0, y: 0, z: 0 };
  const node = { name: "air", param2: 0 };
  generator.generate(volume, (x, y, z, param2) => {
    point.x = x;
    point.y = y;
    point.z = z;
    node.param2 = param2;
    vm.set_node_at(point, node);
  });
  vm.set_data(generator.canvas.nodes);
  vm.set_light_data(generator.canvas.lighting.values);
});
