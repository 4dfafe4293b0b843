import { SUPERSCRIPTS } from "../dimension/exponent.js";
import { fail } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { at, unclosedBracket } from "../syntax/messages.js";
import { Scanner } from "../syntax/scan.js";
import { callOf, FUNCTION_NAMES, isFunction, takesCount } from "./functions.js";
import * as say from "./messages.js";
import type { BinaryOperator, Comparison, Shape, Term } from "./tree.js";

// The twin of types/formula/parse.ts.

const MAX_LENGTH = 960;
const MAX_DEPTH = 16;

const SPACE = /^\s+/;
/** A name as far as it can go. It ends sooner, at a sign or a superscript, unless a variable is called so. */
const LONGEST_NAME = /^(?!\d)[^ \n\r\t+\-*/^()[\],.]+/;
const SIGN = /[\s×·⋅<>=!]/;
const SUPERSCRIPT = /[⁻⁰¹²³⁴-⁹]/;
const AND = /^and(?=$|[\s×·⋅<>=!+\-*/^()[\],.])/;
const OR = /^or(?=$|[\s×·⋅<>=!+\-*/^()[\],.])/;
const COMPARISON = /^(?:[<>=!]=|[<>])/;
const NUMBER = /^(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/;
const POWER = /^(?:\^|\*\*)/;
const ANY_POWER = /^\s*(?:\^|\*\*|[⁻⁰¹²³⁴-⁹])/;
const RAISED_POWER = /^(⁻?)([⁰¹²³⁴-⁹]+)/;
/** "2" or "-0.5", unless the number goes on, as in "1e3". */
const PLAIN_POWER = /^(-?\d+(?:\.\d+)?)(?![\deE]|\.\d)/;
/** "(-0.5)" or "(1/3)" */
const BRACKETED_POWER = /^\(\s*(?:(-?\d+(?:\.\d+)?)|(-?\d+)\s*\/\s*(\d+))\s*\)/;
const NEGATIVE_QUANTITY = /^-(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?\s*\[[^\]]*\]/;
const NUMBER_WITH_UNIT = /^-?\s*(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?\s*\[/;

/** A fitted formula has no units, and each of its functions gives a plain number. */
export type Dialect = "physical" | "fitted";

const isCondition = ({ type }: Term): boolean => type === "compare" || type === "join";

/** `isVariable` is asked only about names that can be read in two ways, so most formulas have one tree for all callers. */
export function parseFormula(text: string, isVariable: (name: string) => boolean, dialect: Dialect = "physical"): Term {
  if (text.length > MAX_LENGTH) fail("limit_exceeded", say.formulaLength);
  const scanner: Scanner = new Scanner(text);
  let depth = 0;

  /** Where the next token starts. */
  function here(): number {
    scanner.take(SPACE);
    return scanner.position;
  }

  function take(token: RegExp): RegExpExecArray | null {
    here();
    return scanner.take(token);
  }

  /** The token that comes next, unless a power follows it, and so has the first claim on it. */
  function peekUnraised(token: RegExp): RegExpExecArray | null {
    const match = token.exec(scanner.rest);
    return match && !ANY_POWER.test(scanner.rest.slice(match[0].length)) ? match : null;
  }

  const spanning = (position: number, shape: Shape): Term => ({
    ...shape,
    position,
    text: text.slice(position, scanner.position).trimEnd(),
  });

  const refuse = ({ text: quoted, position }: Term, message: string): never =>
    scanner.fail(`'${quoted}'${message}`, "parse_error", { position });
  const value = (term: Term): Term => (isCondition(term) ? refuse(term, say.isCondition) : term);
  const condition = (term: Term): Term => (isCondition(term) ? term : refuse(term, say.isNoCondition));
  const unexpected = (): never => scanner.fail(say.expectedOperation(at(scanner.rest)));

  function nested<T>(read: () => T): T {
    if (++depth > MAX_DEPTH) scanner.fail(say.formulaDepth, "limit_exceeded");
    const result = read();
    depth--;
    return result;
  }

  function close(): void {
    if (take(/^\)/)) return;
    if (scanner.rest) unexpected();
    scanner.fail(unclosedBracket);
  }

  function call(name: string, position: number): Shape {
    if (!isFunction(name)) {
      const message = say.unknownFunction(name) + (didYouMean(name, FUNCTION_NAMES) || ": for a product, write *");
      return scanner.fail(message, "parse_error", { position });
    }
    const operands = [name === "if" ? condition(either()) : value(either())];
    while (take(/^,/)) operands.push(value(either()));
    close();
    const wanted = takesCount(name, operands.length);
    if (wanted) scanner.fail(say.argumentCount(name, wanted), "parse_error", { position });
    const shape = callOf(name, operands);
    return dialect === "fitted" ? { type: "plain", operand: spanning(position, shape) } : shape;
  }

  function literal(number: number): Shape {
    if (!Number.isFinite(number)) scanner.fail("The number is out of the range of a double", "invalid_value");
    if (!take(/^\[/)) return { type: "number", value: number };
    if (dialect === "fitted") scanner.fail(say.unitInFitted);
    const { position } = scanner;
    const [, unit] = scanner.take(/^([^\]]*)\]/) ?? scanner.fail(say.unclosedUnit);
    return { type: "quantity", value: number, unit: { text: unit!, position } };
  }

  function takeName(): string {
    const [longest] = LONGEST_NAME.exec(scanner.rest) ?? [""];
    const beforeSign = longest.split(SIGN)[0]!;
    const shortest = beforeSign.split(SUPERSCRIPT)[0]!;
    const name = [longest, beforeSign].find((each) => each !== shortest && isVariable(each)) ?? shortest;
    if (!name) scanner.fail(say.expectedValue(at(scanner.rest)));
    scanner.rest = scanner.rest.slice(name.length);
    return name;
  }

  function named(position: number): Shape {
    const name = takeName();
    if (take(/^\(/)) return nested(() => call(name, position));
    if (isFunction(name) && ANY_POWER.test(scanner.rest) && !isVariable(name))
      scanner.fail(say.powerOfFunction(name), "parse_error", { position });
    return { type: "variable", name };
  }

  function primary(): Term {
    const position = here();
    if (scanner.take(/^\(/)) {
      const inner = nested(either);
      close();
      return spanning(position, inner);
    }
    const sign = peekUnraised(NEGATIVE_QUANTITY) && scanner.take(/^-/) ? -1 : 1;
    const digits = scanner.take(NUMBER);
    return spanning(position, digits ? literal(sign * Number(digits[0])) : named(position));
  }

  function literalPower(): number | undefined {
    here();
    if (NUMBER_WITH_UNIT.test(scanner.rest)) scanner.fail(say.unitOnExponent);
    const token = [PLAIN_POWER, BRACKETED_POWER].find(peekUnraised);
    if (!token) return undefined;
    const [, plain, top, bottom] = scanner.take(token)!;
    return plain === undefined ? Number(top) / Number(bottom) : Number(plain);
  }

  function raisedPower(): number | undefined {
    const [, minus, raised] = take(RAISED_POWER) ?? [];
    if (!raised) return undefined;
    if (take(/^\[/)) scanner.fail(say.unitOnExponent);
    if (ANY_POWER.test(scanner.rest)) unexpected();
    return (minus ? -1 : 1) * Number([...raised].map((digit) => SUPERSCRIPTS.indexOf(digit)).join(""));
  }

  function power(): Term {
    const base = primary();
    const hasSign = take(POWER);
    const exponent = hasSign ? literalPower() : raisedPower();
    if (exponent !== undefined) return spanning(base.position, { type: "power", operand: value(base), exponent });
    if (!hasSign) return base;
    return spanning(base.position, { type: "binary", operator: "^", left: value(base), right: value(nested(signed)) });
  }

  function signed(): Term {
    const position = here();
    // In "-20 [degC]" the sign belongs to the number, since a reading cannot be negated. In "-2 [m]^2" it does not.
    if (peekUnraised(NEGATIVE_QUANTITY) || !scanner.take(/^-/)) return power();
    if (/^\s*-/.test(scanner.rest)) scanner.fail(say.expectedValue(at(scanner.rest.trimStart())));
    return spanning(position, { type: "negate", operand: value(power()) });
  }

  /** Operands with these operators between them, from left to right. `expect` checks each that has an operator. */
  function chain(operators: RegExp, operand: () => Term, expect: (term: Term) => Term, shapeOf: Joiner): Term {
    let left = operand();
    for (let found = take(operators); found; found = take(operators)) {
      left = spanning(left.position, shapeOf(found[0], expect(left), expect(operand())));
    }
    return left;
  }

  const product = (): Term => chain(/^(?:\*(?!\*)|[/×·⋅])/, signed, value, arithmetic);
  const sum = (): Term => chain(/^[-+]/, product, value, arithmetic);
  const comparison = (): Term => chain(COMPARISON, sum, value, compared);
  const both = (): Term => chain(AND, comparison, condition, joined);
  const either = (): Term => chain(OR, both, condition, joined);

  const formula = either();
  return scanner.rest ? unexpected() : value(formula);
}

type Joiner = (operator: string, left: Term, right: Term) => Shape;

const arithmetic: Joiner = (sign, left, right) => ({
  type: "binary",
  operator: ("×·⋅".includes(sign) ? "*" : sign) as BinaryOperator,
  left,
  right,
});
const compared: Joiner = (operator, left, right) => ({
  type: "compare",
  operator: operator as Comparison,
  left,
  right,
});
const joined: Joiner = (operator, left, right) => ({ type: "join", operator: operator as "and" | "or", left, right });
