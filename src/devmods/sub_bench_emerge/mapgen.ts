import { HEAP_KEY } from "./heap";

// Collecting after each chunk is slow, so it is off for timed runs.
if (core.settings.get_bool("bench_heap", false)) {
  core.register_on_generated(() => {
    collectgarbage("collect");
    core.ipc_set(HEAP_KEY, collectgarbage("count"));
  });
}
