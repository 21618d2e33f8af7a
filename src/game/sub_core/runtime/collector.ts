import { tuneCompiler } from "./compiler";
import { every } from "./scheduler";

// Each step makes many short-lived vectors. At its default pace Lua collects them all within two steps, which
// then run long. So it works slowly, and faster as the heap grows, so as never to fall behind.

const SLOWEST = 40;
const KB_FOR_EACH_PERCENT = 3000;

tuneCompiler();
collectgarbage("setpause", 300);

every(0, () => {
  collectgarbage("setstepmul", Math.max(SLOWEST, Math.floor(collectgarbage("count") / KB_FOR_EACH_PERCENT)));
});
