import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";
import { layers } from "./scripts/layers.mjs";

/** The folders of src/, lowest layer first. A file may import from its own layer and those before it, and no others. */
const LAYERS = [
  ["errors"],
  ["dimension"],
  ["syntax", "map"],
  ["network"],
  ["package", "algebra"],
  ["catalog"],
  ["unit"],
  ["display", "uncertainty"],
  ["quantity"],
  ["text", "array"],
  ["json"],
  ["formula"],
  ["api"],
  ["index.ts", "si", "constants", "toml", "locale", "ucum", "contexts", "strict"],
  ["check"],
  ["node", "mcp", "cli", "ts-plugin", "eslint"],
];

export default [
  { ignores: ["dist", "generated", ".scratch", "playground/dist"] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: { globals: globals.node, parserOptions: { tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      // An `infer` may be there only to keep a type unresolved while its input is generic.
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^(Resolved|_)$" }],
      "@typescript-eslint/ban-ts-comment": [
        "error",
        { "ts-ignore": "allow-with-description", "ts-expect-error": false },
      ],
    },
  },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["types/**"], rules: { "no-restricted-imports": ["error", { patterns: ["**/src/**"] }] } },
  // A type test is an expression that must, or must not, compile.
  {
    files: ["test-d/**"],
    rules: { "@typescript-eslint/no-unused-expressions": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
  // Its mistake is to leave a variable out of a formula.
  { files: ["playground/programs/mend-a-formula.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  {
    files: ["src/**"],
    plugins: { measurand: { rules: { layers } } },
    rules: { "measurand/layers": ["error", LAYERS] },
  },
];
