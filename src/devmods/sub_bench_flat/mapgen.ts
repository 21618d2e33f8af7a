const GROUND = -30;
const rock = core.get_content_id("sub_bench_flat:rock");
const nodes: number[] = [];

core.register_on_generated((vm: VoxelManip, min: Vector, max: Vector) => {
  const [emergedMin, emergedMax] = vm.get_emerged_area();
  const area = VoxelArea(emergedMin, emergedMax);
  vm.get_data(nodes);
  for (let z = min.z; z <= max.z; z++) {
    for (let y = min.y; y <= Math.min(max.y, GROUND); y++) {
      const start = area.index(min.x, y, z) - 1;
      for (let index = start; index <= start + max.x - min.x; index++) nodes[index] = rock;
    }
  }
  vm.set_data(nodes);
  vm.calc_lighting();
});

export {};
