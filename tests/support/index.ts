export * from "../../src/diver/index";
export { loadFailure, startTestServer, useServer } from "./servers";
export type { TestServer, TestServerOptions } from "./test-server";
