// The programs of the manual and the examples say what they expect, in trailing comments:
//   statement; // => 12        its value; a quantity is compared as text, and 3.14… by its first digits
//   statement; // ✗ words      a compile error with these words; it is left out of the run
//   statement; // throws TYPE  a ConversionError of this type
//   statement; // prints text  a line of output

const CHECKS = `import assert from "node:assert/strict";
const $equals = (value, want) => assert.deepEqual(typeof want === "string" ? String(value) : value, want);
const $starts = (value, digits) => assert.ok(String(value).startsWith(digits), value + " is not " + digits + "…");
const $throws = (action, errorType) => assert.throws(action, { errorType });`;

/** The statements of a program, each with the mark in its trailing comment. */
export function statementsOf(source) {
  return source.statements.map((node) => {
    const [, mark, text] = /^ *\/\/ (=>|✗|throws|prints) (.*)/.exec(source.text.slice(node.end)) ?? [];
    return { start: node.getStart(source), end: node.end, code: node.getText(source), mark, text };
  });
}

function runnable({ code, mark, text }) {
  const expression = code.replace(/;$/, "");
  if (mark === "=>")
    return text.endsWith("…") ? `$starts(${expression}, "${text.slice(0, -1)}");` : `$equals(${expression}, ${text});`;
  return mark === "throws" ? `$throws(() => ${expression}, "${text}");` : mark === "✗" ? "" : code;
}

/** A program as one that checks its own marks. */
export const selfChecking = (source) => [CHECKS, ...statementsOf(source).map(runnable)].join("\n");

/** All that these statements should print. */
export const printedBy = (statements) =>
  statements.map(({ mark, text }) => (mark === "prints" ? `${text}\n` : "")).join("");
