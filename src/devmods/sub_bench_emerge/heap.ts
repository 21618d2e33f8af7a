/** Holds the live Lua memory of the mapgen thread, in kilobytes. */
export const HEAP_KEY = "sub_bench_emerge:heap";
