declare const jit: { opt: { start(this: void, ...options: string[]): void } } | undefined;

/** LuaJIT's default room for machine code is too small for the game, which it would compile over and over. */
export function tuneCompiler(...more: string[]): void {
  jit?.opt.start("maxtrace=8000", "maxmcode=16384", "sizemcode=1024", ...more);
}
