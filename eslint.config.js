import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const compiledToLua = ["src/game/**/*.ts", "src/luanti/**/*.ts", "src/devmods/**/*.ts"];

export default defineConfig(
  { ignores: ["dist", ".cache", "**/.subnodeica"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { process: "readonly", console: "readonly" } } },
  { files: ["**/*.ts"], extends: [typescript.configs.strict] },
  {
    files: ["src/**/*.ts", "bench/**/*.ts", "tests/playthrough/**/*.ts"],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: ["./tsconfig.json", "./src/game/tsconfig.json"] } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  // Hot loops and tests index arrays whose bounds they know.
  { files: ["**/*.ts"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: compiledToLua,
    rules: {
      // In Lua 0 and "" are true, so a condition must be a boolean or an optional object.
      "@typescript-eslint/strict-boolean-expressions": [
        "error",
        { allowString: false, allowNumber: false, allowNullableBoolean: true },
      ],
      // `this: void` tells the compiler to call with a dot.
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/unbound-method": "off",
      // Deleting a key is how a Lua table forgets it.
      "@typescript-eslint/no-dynamic-delete": "off",
      "no-restricted-syntax": [
        "error",
        {
          selector: "ExportNamedDeclaration > VariableDeclaration[kind='let']",
          message: "An exported `let` is copied on import in Lua. Export a function.",
        },
        { selector: "Literal[raw='null']", message: "Lua has only nil. Write `undefined`." },
      ],
    },
  },
);
