export { createWorld, GAME_ID, type WorldOptions } from "../world/create";
export { formatConf, parseConf, type Settings } from "./conf";
export { SUITES, type Suite } from "./debian/private-engine";
export type { Engine } from "./engine";
export type { LogLevel, LogLine } from "./log";
export { obtainEngine, type EngineRequest } from "./obtain";
export { freePort, LOOPBACK } from "./port";
export type { Exit } from "./process";
export { startServer, type RunningServer, type ServerOptions } from "./server";
