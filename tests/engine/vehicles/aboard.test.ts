import { describe } from "vitest";

// One file, so that both run while the journey does.
describe("a vehicle's systems", async () => void (await import("./systems")));
describe("a vehicle is never lost or doubled", async () => void (await import("./never-lost")));
