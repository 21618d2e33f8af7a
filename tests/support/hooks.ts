import { afterAll, afterEach, beforeEach } from "vitest";
import { beginTest, endFile, endTest } from "./servers";

beforeEach(beginTest);
afterEach(({ task }) => endTest(task.result?.state === "fail"));
afterAll(endFile);
