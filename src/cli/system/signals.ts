const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Calls `handler` on Ctrl-C, a kill or a closed terminal, instead of dying. Returns the way to undo that. */
export function onStopSignal(handler: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of STOP_SIGNALS) process.on(signal, handler);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, handler));
}
