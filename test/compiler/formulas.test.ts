import * as lib from "measurand";
import { expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";
import { dimensionOfTuple, GAVE_UP } from "../support/compiler.ts";
import { outcome } from "../support/errors.ts";
import { formulas, VARIABLES } from "../support/generate.ts";

const { calc, formula, q, ConversionError } = lib;
const numbers = Object.fromEntries(Object.keys(VARIABLES).map((name, i) => [name, 1.25 + i / 8]));
const values = {
  ...Object.fromEntries(Object.entries(VARIABLES).map(([name, u]) => [name, q(numbers[name], u)])),
  k: 3,
};
const HEADER = `import { calc, q } from "measurand";
const values = { ${Object.entries(VARIABLES).map(([name, u]) => `${name}: q(1, "${u}")`)}, k: 3 };`;

const threw = (result) => result instanceof ConversionError;
const isNear = (a, b) => Object.is(a, b) || Math.abs(a - b) <= 1e-9 * Math.max(1e-3, Math.abs(b));
/** What only the numbers show, so that a formula is refused when it is called. */
const OF_VALUES = /no reading for zero|^A step (cannot|must)|^The bounds are not in order/;
/** What the units show and their types do not; docs/limits.md lists it. */
const OF_UNITS = /A difference in|is a difference|^Exponents are limited|2π|absolute value/;
const isUnseen = ({ message }) => OF_VALUES.test(message) || OF_UNITS.test(message);

/** What a formula has and the methods lack, written with the methods. */
const SUPPLIED = {
  /** `exp` refuses what no function of a plain number takes. */
  plain: (x) => (lib.exp(x), typeof x === "number" ? x : x.in("1")),
  zeroLike: (x) => (x.gt(0), q(0, x.unit)),
  bareLike: (x, number) => (x.gt(number), q(number, "1")),
  choose(condition, a, b) {
    lib.max(a, b);
    const chosen = condition ? a : b;
    if (typeof chosen === "number") return q(chosen, chosen ? "1" : a.unit);
    const firstOf = (wanted) => [a, b].find(({ kind }) => kind === wanted);
    const { unit } = firstOf("point") ?? firstOf("quantity") ?? a;
    return chosen.is(unit) ? chosen : chosen.to(unit);
  },
};

function byMethods(chain) {
  const scope = { ...lib, ...SUPPLIED, ...values };
  return new Function(...Object.keys(scope), `return ${chain}`)(...Object.values(scope));
}

/** How the compiler's verdict differs from the result of `calc`, if it does. */
function compilerFault({ error, tuple, kind }, result) {
  if (error && GAVE_UP.includes(error.code)) return "the compiler gave up";
  if (error) return threw(result) ? undefined : "only the compiler refuses";
  if (!tuple) return undefined;
  if (threw(result)) return isUnseen(result) ? undefined : "only the run time refuses";
  return result.dimension === dimensionOfTuple(tuple) && result.kind === kind ? undefined : "the types differ";
}

function methodsFault(chain, result) {
  const expected = outcome(() => byMethods(chain));
  if (threw(expected) || threw(result)) return threw(expected) === threw(result) ? undefined : `methods: ${expected}`;
  const agree = expected.dimension === result.dimension && isNear(result.in(expected.unit), expected.value);
  return agree ? undefined : `methods: ${expected}`;
}

/** `formula` has no variable that is a bare number, so `k` goes in as its digits. */
function formulaFault(given, result) {
  const text = given.replace(/\bk\b/g, "(3)");
  const made = outcome(() => formula(text, VARIABLES, threw(result) ? "1" : result.unit));
  if (threw(result)) {
    if (OF_VALUES.test(result.message)) return undefined;
    if (!threw(made)) return "formula accepts it";
    // It must not be refused only because its result is no plain number. `calc` looks for all its variables first.
    const isSame = text !== given || made.message === result.message || result.message.startsWith("Unknown variable");
    return isSame ? undefined : `formula: ${made.message}`;
  }
  if (threw(made)) return `formula: ${made.message}`;
  const got = [made(values).value, made.raw(numbers), made.batch({ ...numbers, x: [numbers.x] })[0]];
  return got.every((value) => isNear(value, result.value)) ? undefined : `formula: ${got}`;
}

test("the compiler, calc, formula and the methods agree on 2,000 formulas", () => {
  const [next, byText] = [formulas(14), new Map()];
  while (byText.size < 2000) {
    const each = next();
    byText.set(each.text, each);
  }
  const all = [...byText.values()];
  const verdicts = editor().evaluate(
    HEADER,
    all.map(({ text }) => `calc(${JSON.stringify(text)}, values)`),
  );
  const tally = { typed: 0, refused: 0, inTheSameWords: 0 };
  const faults = all.flatMap(({ text, chain }, i) => {
    const [verdict, result] = [verdicts[i], outcome(() => calc(text, values))];
    if (verdict.error) tally.refused++;
    else if (verdict.tuple) tally.typed++;
    const words = /parameter of type '(?:\w+<)?"(.*?)"/.exec(verdict.error?.message ?? "")?.[1];
    if (words && result.message?.startsWith(words)) tally.inTheSameWords++;
    const fault =
      compilerFault(verdict, result) ?? (chain && methodsFault(chain, result)) ?? formulaFault(text, result);
    return fault ? [`${text}: ${fault}; compiler: ${words ?? verdict.shown}; calc: ${result}`] : [];
  });
  expect(faults).toEqual([]);
  expect(tally.typed).toBeGreaterThan(600);
  expect(tally.refused).toBeGreaterThan(600);
  // They differ where a formula has two mistakes, and on a dimension that has no name.
  expect(tally.inTheSameWords / tally.refused).toBeGreaterThan(0.8);
});

test("the compiler and the run time accept the same fitted formulas, whose calls agree", () => {
  const next = formulas(15);
  const texts = [...new Set(Array.from({ length: 300 }, () => next().text))];
  const units = { ...VARIABLES, k: "1" };
  const verdicts = editor().evaluate(
    `import { empirical } from "measurand";\nconst units = ${JSON.stringify(units)} as const;`,
    texts.map((text) => `empirical(${JSON.stringify(text)}, units, "m")`),
  );
  const plain = { ...numbers, k: 3 };
  const faults = texts.filter((text, i) => {
    const made = outcome(() => lib.empirical(text, units, "m"));
    // The types know that `a` is an angle, but not that it is in degrees.
    if (threw(made) && /^'\(*a\)*' is a number of deg/.test(made.message)) return !/(sin|cos|tan)\(/.test(text);
    if (threw(made) || verdicts[i].error) return threw(made) !== !!verdicts[i].error;
    const calls = [() => made(values).value, () => made.raw(plain), () => made.batch(plain)[0]].map(outcome);
    return !calls.every((got) => (threw(calls[0]) ? threw(got) : isNear(got, calls[0])));
  });
  expect(faults).toEqual([]);
  expect(verdicts.filter(({ error }) => !error).length).toBeGreaterThan(150);
});

test("they agree on the limits, which the compiler reaches without giving up", () => {
  const nested = (depth, open) => `${open.repeat(depth)}n${")".repeat(depth)}`;
  const texts = [
    Array(40).fill("0.5 * m * v^2 / t").join(" + "),
    Array(480).fill("x").join("+"),
    Array(480).fill("n").join("*"),
    nested(16, "("),
    nested(16, "sqrt(n + 2 [m/ft] * "),
    Array(17).fill("n").join("^"),
    `if(${Array(100).fill("x > 0").join(" or ")}, x, 0)`,
    nested(16, "if(n > 0, n, "),
    "x".padEnd(960),
    nested(17, "("),
    Array(18).fill("n").join("^"),
    "x".padEnd(961),
    "(".repeat(950),
    `${"-".repeat(950)}x`,
    "x".repeat(960),
  ];
  const verdicts = editor().evaluate(
    HEADER,
    texts.map((text) => `calc("${text}", values)`),
  );
  const results = texts.map((text) => outcome(() => calc(text, values)));
  expect(verdicts.map((verdict, i) => compilerFault(verdict, results[i]))).toEqual(texts.map(() => undefined));
  expect(verdicts.map(({ tuple, error }) => !!tuple && !error)).toEqual(texts.map((_, i) => i < 9));
});
