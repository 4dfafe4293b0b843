import type { Linter, Rule } from "eslint";

/** The checker as an ESLint plugin, for flat configs. It needs typescript-eslint's type information. */
declare const plugin: {
  readonly meta: { readonly name: string; readonly namespace: string; readonly version: string };
  /** One for each kind of finding. */
  readonly rules: Record<string, Rule.RuleModule>;
  /** `recommended` makes every finding an error. */
  readonly configs: { readonly recommended: Linter.Config };
};

export = plugin;
