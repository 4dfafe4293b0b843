import { fail } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { RULES } from "../quantity/math.js";
import { at, unclosedBracket } from "../syntax/messages.js";
import { Scanner } from "../syntax/scan.js";
import * as say from "./messages.js";
import type { BinaryOperator, GatherName, MathName, Shape, Term } from "./tree.js";

// The twin of types/formula/parse.ts.

const MAX_LENGTH = 960;
const MAX_DEPTH = 16;

const SPACE = /^[ \n\r\t]+/;
const NAME = /^(?!\d)[^ \n\r\t+\-*/^()[\],.]+/;
const NUMBER = /^(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?/;
/** In "-20 [degC]" the sign belongs to the number, since a reading cannot be negated. In "-2 [m]^2" it does not. */
const NEGATIVE_QUANTITY = /^-(?=(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?\s*\[[^\]]*\](?!\s*\^))/;
/** "2" or "-0.5", unless the number goes on: "1e3", "2 [%]", "2^n". */
const PLAIN_POWER = /^(-?\d+(?:\.\d+)?)(?![\deE]|\.\d|\s*[[^])/;
/** "(-0.5)" or "(1/3)" */
const BRACKETED_POWER = /^\(\s*(?:(-?\d+(?:\.\d+)?)|(-?\d+)\s*\/\s*(\d+))\s*\)(?!\s*\^)/;

const GATHERING: readonly string[] = ["atan2", "min", "max", "hypot"] satisfies GatherName[];
const functionNames = (): string[] => [...Object.keys(RULES), "sqrt", "cbrt", "abs", ...GATHERING];

function unaryCall(name: string, operand: Term): Shape {
  if (name === "abs") return { type: "abs", operand };
  if (name === "sqrt" || name === "cbrt") return { type: "power", operand, exponent: name === "sqrt" ? 1 / 2 : 1 / 3 };
  return { type: "math", name: name as MathName, operand };
}

export function parseFormula(text: string): Term {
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

  const spanning = (position: number, shape: Shape): Term => ({
    ...shape,
    position,
    text: text.slice(position, scanner.position).trimEnd(),
  });

  function nested<T>(read: () => T): T {
    if (++depth > MAX_DEPTH) scanner.fail(say.formulaDepth, "limit_exceeded");
    const result = read();
    depth--;
    return result;
  }

  function close(): void {
    if (take(/^\)/)) return;
    scanner.fail(scanner.rest ? say.expectedOperation(at(scanner.rest)) : unclosedBracket);
  }

  function call(name: string, position: number): Shape {
    const names = functionNames();
    if (!names.includes(name)) {
      const message = say.unknownFunction(name) + (didYouMean(name, names) || ": for a product, write *");
      scanner.fail(message, "parse_error", { position });
    }
    const operands = [sum()];
    while (take(/^,/)) operands.push(sum());
    close();
    const refuse = (count: string): never => scanner.fail(say.argumentCount(name, count), "parse_error", { position });
    if (!GATHERING.includes(name)) return operands.length === 1 ? unaryCall(name, operands[0]!) : refuse("one value");
    if (name === "atan2" && operands.length !== 2) refuse("two values");
    return operands.length > 1 ? { type: "gather", name: name as GatherName, operands } : refuse("two values or more");
  }

  function literal(value: number): Shape {
    if (!Number.isFinite(value)) scanner.fail("The number is out of the range of a double", "invalid_value");
    if (!take(/^\[/)) return { type: "number", value };
    const { position } = scanner;
    const [, unit] = scanner.take(/^([^\]]*)\]/) ?? scanner.fail(say.unclosedUnit);
    return { type: "quantity", value, unit: { text: unit!, position } };
  }

  function primary(): Term {
    const position = here();
    if (scanner.take(/^\(/)) {
      const inner = nested(sum);
      close();
      return spanning(position, inner);
    }
    const sign = scanner.take(NEGATIVE_QUANTITY) ? -1 : 1;
    const digits = scanner.take(NUMBER);
    if (digits) return spanning(position, literal(sign * Number(digits[0])));
    const [name] = scanner.take(NAME) ?? scanner.fail(say.expectedValue(at(scanner.rest)));
    return spanning(position, take(/^\(/) ? nested(() => call(name, position)) : { type: "variable", name });
  }

  function literalPower(): number | undefined {
    const [, plain, top, bottom] = take(PLAIN_POWER) ?? take(BRACKETED_POWER) ?? [];
    if (plain !== undefined) return Number(plain);
    return top === undefined ? undefined : Number(top) / Number(bottom);
  }

  function power(): Term {
    const base = primary();
    if (!take(/^\^/)) return base;
    const exponent = literalPower();
    if (exponent !== undefined) return spanning(base.position, { type: "power", operand: base, exponent });
    return spanning(base.position, { type: "binary", operator: "^", left: base, right: nested(signed) });
  }

  function signed(): Term {
    const position = here();
    if (NEGATIVE_QUANTITY.test(scanner.rest) || !scanner.take(/^-/)) return power();
    if (/^\s*-/.test(scanner.rest)) scanner.fail(say.expectedValue(at(scanner.rest.trimStart())));
    return spanning(position, { type: "negate", operand: power() });
  }

  /** Operands with these operators between them, from left to right. */
  function chain(operators: RegExp, operand: () => Term): Term {
    let left = operand();
    for (let found = take(operators); found; found = take(operators)) {
      left = spanning(left.position, { type: "binary", operator: found[0] as BinaryOperator, left, right: operand() });
    }
    return left;
  }

  const product = (): Term => chain(/^[*/]/, signed);
  const sum = (): Term => chain(/^[-+]/, product);

  const formula = sum();
  return scanner.rest ? scanner.fail(say.expectedOperation(at(scanner.rest))) : formula;
}
