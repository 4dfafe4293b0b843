import type { MathName } from "./callees.js";

/** Where a term stands in its formula, for messages. */
export interface Span {
  readonly text: string;
  readonly position: number;
}

export type GatherName = "atan2" | "min" | "max" | "hypot" | "mean" | "clamp";
export type StepName = "round" | "floor" | "ceil" | "mod";
export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = "+" | "-" | "*" | "/" | "^";

/**
 * A term without its place. A root is a literal power, and the "^" of a binary term has an expression on its right.
 * "plain" takes the number of its operand, as a fitted formula does with the radians of `atan`.
 */
export type Shape =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "quantity"; readonly value: number; readonly unit: Span }
  | { readonly type: "variable"; readonly name: string }
  | { readonly type: "negate" | "abs" | "plain"; readonly operand: Term }
  | { readonly type: "power"; readonly operand: Term; readonly exponent: number }
  | { readonly type: "math"; readonly name: MathName; readonly operand: Term }
  | { readonly type: "binary"; readonly operator: BinaryOperator; readonly left: Term; readonly right: Term }
  | { readonly type: "gather"; readonly name: GatherName; readonly operands: readonly Term[] }
  | { readonly type: "step"; readonly name: StepName; readonly operands: readonly Term[] }
  | { readonly type: "if"; readonly operands: readonly Term[] }
  | { readonly type: "compare"; readonly operator: Comparison; readonly left: Term; readonly right: Term }
  | { readonly type: "join"; readonly operator: "and" | "or"; readonly left: Term; readonly right: Term };

export type Term = Shape & Span;

export type Of<Type> = Term & { readonly type: Type };

/** A term and all the terms in it, in the order of the text. */
export function termsOf(term: Term): Term[] {
  const {
    operand,
    left,
    right,
    operands = [],
  } = term as Partial<Record<"operand" | "left" | "right", Term> & { operands: Term[] }>;
  return [term, ...[operand, left, right, ...operands].flatMap((inner) => (inner ? termsOf(inner) : []))];
}
