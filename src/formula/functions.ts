import type { FunctionName, Takes } from "../../types/formula/functions.js";
import type { Shape, Term } from "./tree.js";

// The functions that a formula may call, and how many arguments each takes. The twin of types/formula/functions.ts.

const COUNTS: Record<Takes[FunctionName], readonly [least: number, most: number]> = {
  "one value": [1, 1],
  "two values": [2, 2],
  "two values or more": [2, Infinity],
  "a value and a step": [1, 2],
  "a value and two bounds": [3, 3],
  "a condition and two values": [3, 3],
};

const ONE = "one value";
const MANY = "two values or more";
const STEP = "a value and a step";

// prettier-ignore
const TAKES: Takes = {
  sin: ONE, cos: ONE, tan: ONE, asin: ONE, acos: ONE, atan: ONE, sinh: ONE, cosh: ONE, tanh: ONE,
  exp: ONE, log: ONE, ln: ONE, log2: ONE, log10: ONE, sqrt: ONE, cbrt: ONE, abs: ONE,
  min: MANY, max: MANY, mean: MANY, hypot: MANY, round: STEP, floor: STEP, ceil: STEP,
  atan2: "two values", mod: "two values", clamp: "a value and two bounds", if: "a condition and two values",
};

export const FUNCTION_NAMES = /* @__PURE__ */ Object.keys(TAKES);

export const isFunction = (name: string): name is FunctionName => Object.hasOwn(TAKES, name);

/** What the function takes, if that is not this many arguments. */
export function takesCount(name: FunctionName, count: number): string | undefined {
  const [least, most] = COUNTS[TAKES[name]];
  return count < least || count > most ? TAKES[name] : undefined;
}

export function callOf(name: FunctionName, operands: readonly Term[]): Shape {
  const operand = operands[0]!;
  switch (name) {
    case "abs":
      return { type: "abs", operand };
    case "sqrt":
    case "cbrt":
      return { type: "power", operand, exponent: name === "sqrt" ? 1 / 2 : 1 / 3 };
    case "if":
      return { type: "if", operands };
    case "round":
    case "floor":
    case "ceil":
    case "mod":
      return { type: "step", name, operands };
    case "atan2":
    case "min":
    case "max":
    case "mean":
    case "hypot":
    case "clamp":
      return { type: "gather", name, operands };
    default:
      return { type: "math", name, operand };
  }
}
