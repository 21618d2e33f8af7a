import { HEAP_KEY } from "./heap";

type Area = [min: Position, max: Position];

const areas = core.parse_json(core.settings.get("bench_areas") ?? "[]") as Area[];
const results: { milliseconds: number; heapKb: unknown }[] = [];

function emergeNext(): void {
  const area = areas[results.length];
  if (area === undefined) {
    core.log("action", `bench result ${core.write_json(results)[0]}`);
    return;
  }
  const start = core.get_us_time();
  core.emerge_area(area[0], area[1], (_block, _action, remaining) => {
    if (remaining > 0) return;
    results.push({ milliseconds: (core.get_us_time() - start) / 1000, heapKb: core.ipc_get(HEAP_KEY) });
    core.after(0, () => emergeNext());
  });
}

// Late enough that whatever a game generates at start-up is done.
core.after(2, () => emergeNext());
