import { readFileSync } from "node:fs";

/** The game's mods, from low to high. */
const layers = JSON.parse(readFileSync("src/game/layers.json", "utf8"));

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    forbid("no-cycles", {}, { circular: true }),
    forbid("unresolved", {}, { couldNotResolve: true }),
    // An installed package has none of them.
    forbid("no-dev-dependencies", { path: "^src/" }, { dependencyTypes: ["npm-dev"] }),
    ...layers.map((mod, level) =>
      forbid(
        `${mod}-imports-only-lower-mods-by-their-index`,
        { path: `^src/game/${mod}/` },
        {
          pathNot: [
            `^src/(luanti|game/${mod})/`,
            ...layers.slice(0, level).map((lower) => `^src/game/${lower}/index\\.ts$`),
          ],
        },
      ),
    ),
    forbid("mod-is-listed-in-layers", { path: `^src/game/(?!(${layers.join("|")})/)` }, {}),
    forbid("engine-layer-stands-alone", { path: "^src/luanti/" }, { pathNot: "^src/luanti/" }),
    forbid(
      "dev-mods-use-the-game-by-its-index",
      { path: "^src/devmods/([^/]+)/" },
      { pathNot: ["^src/luanti/", "^src/devmods/$1/", "^src/game/[^/]+/index\\.ts$"] },
    ),
    forbid("art-stands-alone", { path: "^src/art/" }, { path: "^src/(?!art/)" }),
    forbid("diver-stands-alone", { path: "^src/diver/" }, { path: "^src/(?!diver/)" }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
