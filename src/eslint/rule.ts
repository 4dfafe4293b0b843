import path from "node:path";
import type { Rule, SourceCode } from "eslint";
import { type Finding, type RuleName, RULES } from "../check/index.js";
import { fullMessage } from "../check/messages.js";
import { findingsIn } from "./findings.js";

const MESSAGES = {
  finding: "{{text}}",
  factor: "{{title}}",
  noTypes:
    "measurand needs type information: use the parser of typescript-eslint, and set " +
    "languageOptions.parserOptions.projectService to true. Or leave this file out of measurand's rules.",
};

/** The first rule to meet a file does the work for all. */
const results = new WeakMap<SourceCode, readonly Finding[]>();

function sharedFindings(context: Rule.RuleContext): readonly Finding[] {
  const known = results.get(context.sourceCode);
  if (known) return known;
  const findings = findingsIn(context);
  if (!findings) context.report({ loc: { line: 1, column: 0 }, messageId: "noTypes" });
  results.set(context.sourceCode, findings ?? []);
  return findings ?? [];
}

function report(context: Rule.RuleContext, finding: Finding): void {
  const { sourceCode, cwd } = context;
  const { start, end, fix } = finding;
  const suggestion: Rule.SuggestionReportDescriptor | undefined = fix && {
    messageId: "factor",
    data: { title: fix.title },
    fix: (fixer) => fixer.replaceTextRange([fix.start, fix.end], fix.text),
  };
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: "finding",
    data: { text: fullMessage(finding, (fileName) => path.relative(cwd, fileName).replaceAll(path.sep, "/")) },
    suggest: suggestion ? [suggestion] : [],
  });
}

/** The rule that reports one kind of finding. A factor changes what the program does, so `--fix` never inserts it. */
export const ruleFor = (name: RuleName): Rule.RuleModule => ({
  meta: {
    type: "problem",
    docs: { description: RULES[name], recommended: true },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  create: (context) => ({
    Program() {
      for (const finding of sharedFindings(context)) if (finding.rule === name) report(context, finding);
    },
  }),
});
