import type { Linter } from "eslint";
import { name, version } from "../../package.json";
import { type RuleName, RULES } from "../check/index.js";
import { ruleFor } from "./rule.js";

const names = Object.keys(RULES) as RuleName[];

const recommended: Linter.Config = {
  name: `${name}/recommended`,
  rules: Object.fromEntries(names.map((rule) => [`${name}/${rule}`, "error"])),
};

const plugin: typeof import("./eslint.cjs") = {
  meta: { name, namespace: name, version },
  rules: Object.fromEntries(names.map((rule) => [rule, ruleFor(rule)])),
  configs: { recommended },
};
recommended.plugins = { [name]: plugin };

export default plugin;
