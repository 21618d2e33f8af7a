#!/usr/bin/env node
import { fileURLToPath, URL } from "node:url";
import "./install.js";

// These are imported late because the install above may only just have provided them.
const { register } = await import("tsx/esm/api");
register({ tsconfig: fileURLToPath(new URL("../tsconfig.json", import.meta.url)) });
await import("../src/cli/main.ts");
