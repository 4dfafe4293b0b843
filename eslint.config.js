import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

/** The layers of src/, lowest first. A file may import from its own layer and those before it. */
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
  ["si", "constants", "toml", "locale", "ucum"],
  ["node", "mcp", "cli"],
];

const layerRules = LAYERS.map((folders, index) => {
  const patterns = LAYERS.slice(index + 1)
    .flat()
    .map((folder) => ({ regex: `^\\.\\./${folder}/`, message: "Imports point down the layers." }));
  if (index < LAYERS.length - 1) patterns.push({ regex: "^node:", message: "Only node/, mcp/ and cli/ may use Node." });
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

export default [
  { ignores: ["dist", "generated", ".scratch", "playground/dist"] },
  js.configs.recommended,
  ...ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      // An `infer` may be there only to keep a type unresolved while its input is generic.
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^Resolved$" }],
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
  { files: ["playground/opening.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  ...layerRules,
];
