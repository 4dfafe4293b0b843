import type { GraphOf } from "../../types/argument.js";
import type { Dimension, Div, Mul, Pow, Quotient } from "../../types/dimension.js";
import type { Held } from "../../types/held.js";
import type { ScaledLevel, ScaledPoint } from "../../types/messages.js";
import type { Kind } from "../../types/vocabulary.js";
import type { GenericDiv, GenericMul, GenericSqrt, OnlyFor } from "./generic.js";
import type { AnyQuantity, Quantity } from "./types.js";

// The signatures of `mul`, `div` and `sqrt`. The compiler tries an interface's own signature first, and then those that
// it extends, in order: concrete dimensions, a number, the identities of generic code, and a last one that takes
// whatever is left, or says what is wrong with it. The dimensions of a program share the identities, and each gets a
// copy of the signatures that mention it, so those are where `npm run bench:types` spends its time.

/** The part of a value that a product needs. A `Readonly<Quantity<D>>` has it too. */
interface Operand {
  readonly value: number;
  readonly kind: Kind;
  readonly "~dimension": Held<Dimension>;
}

/** The value itself. Its marker is read only inside signatures: in a property's type, that would be circular. */
export interface Marked {
  readonly "~graph": unknown;
}

/** What the right operand of a product is. */
type Role<O> = 0 extends 1 & O
  ? "dynamic"
  : [O] extends [never]
    ? "dynamic"
    : [O] extends [number]
      ? "number"
      : [O] extends [{ readonly kind: "quantity" }]
        ? "quantity"
        : "dynamic";

type Right<O extends Operand | number> = Exclude<O, number>["~dimension"]["is"];

/** Any `this`, once `D` is concrete. While it is generic this stays unresolved, and the `infer` lets nothing fit it. */
type Concrete<D> = [D] extends [infer Resolved] ? unknown : never;

type Scaled<D extends Dimension, O> = Role<O> extends "number" ? Quantity<D> : AnyQuantity;

// The `infer` of each result, like the `NoInfer` below, keeps the compiler from unfolding it in search of `O`.

type Times<D extends Dimension, O extends Operand | number> = (
  Role<O> extends "quantity" ? Quantity<Mul<D, Right<O>>> & GraphOf<O> : Scaled<D, O>
) extends infer Result
  ? Result
  : never;

type Over<D extends Dimension, O extends Operand | number> = (
  Role<O> extends "quantity" ? Quantity<Quotient<D, Right<O>>> & GraphOf<O> : Scaled<D, O>
) extends infer Result
  ? Result
  : never;

/** What to write if the operand is a reading; otherwise `never`. */
type Refusal<O> = 0 extends 1 & O
  ? never
  : O extends { readonly kind: "point" }
    ? ScaledPoint
    : O extends { readonly kind: "level" }
      ? ScaledLevel
      : never;

/** Whether the argument is no operand at all, so that `O` has fallen back to its bound. */
type IsWrong<O> = 0 extends 1 & O ? false : Operand extends O ? true : false;

type Verdict<O extends Operand | number> =
  Role<O> extends "dynamic"
    ? IsWrong<O> extends true
      ? true
      : [Refusal<O>] extends [never]
        ? false
        : Refusal<O>
    : [Right<O>] extends [infer Resolved]
      ? true
      : false;

/** The parameter of the first signature: a number, a quantity of a concrete dimension, or what to write instead. */
type Static<O extends Operand | number> = Verdict<O> extends true ? O : NoInfer<Verdict<O>>;

/** The parameter of the last signature, which takes dynamic and generic operands too. */
type Unchecked<O> = Refusal<O> extends never ? O : NoInfer<Refusal<O>>;

/** Keeps the last signature out of an error that the first has reported. A dynamic `This` has no first. */
type UnlessReported<O, This extends Operand> = OnlyFor<
  [This["kind"], Refusal<O>, IsWrong<O>] extends [unknown, never, false]
    ? "quantity"
    : This["kind"] extends "quantity"
      ? unknown
      : "quantity"
>;

/** `Product`, or what a number or a dynamic operand makes of `This`. */
type Outcome<This extends Operand, O, Product> = [This["kind"], Role<O>] extends ["quantity", "quantity"]
  ? Product
  : [This["kind"], Role<O>] extends ["quantity", "number"]
    ? Quantity<This["~dimension"]["is"]>
    : AnyQuantity;

type AnyTimes<This extends Operand, O extends Operand | number> = (
  This extends unknown
    ? Outcome<This, O, Quantity<Mul<This["~dimension"]["is"], Right<O>>>> & GraphOf<This> & GraphOf<O>
    : never
) extends infer Result
  ? Result
  : never;

type AnyOver<This extends Operand, O extends Operand | number> = (
  This extends unknown
    ? Outcome<This, O, Quantity<Div<This["~dimension"]["is"], Right<O>>>> & GraphOf<This> & GraphOf<O>
    : never
) extends infer Result
  ? Result
  : never;

interface AnyMul {
  <O extends Operand | number, This extends Operand>(
    this: This,
    other: Unchecked<O>,
    ...only: UnlessReported<O, This>
  ): AnyTimes<This, O>;
}

interface AnyDiv {
  <O extends Operand | number, This extends Operand>(
    this: This,
    other: Unchecked<O>,
    ...only: UnlessReported<O, This>
  ): AnyOver<This, O>;
}

/**
 * For `x[flag ? "mul" : "div"](y)`. A union of overloaded methods keeps only the generic signatures that are the same in
 * all, result included. A call of one method is settled before it gets here.
 */
interface MulOrDiv {
  <O extends Operand | number, This extends Operand>(
    this: This,
    other: Unchecked<O>,
    ...only: UnlessReported<O, This>
  ): AnyTimes<This, O> | AnyOver<This, O>;
}

/** It comes last, where `ReturnType` and `call` look. */
interface PlainSqrt<out Result> {
  (): Result;
}

type NoOperand = "mul and div need an operand";

/** The compiler compares overloads with `any` for each type parameter. No call gives `Compared` a type. */
type IfNumber<O, Compared> = OnlyFor<
  0 extends 1 & Compared ? "quantity" : Role<O> extends "number" ? "quantity" : unknown
>;

/**
 * For a number, where the receiver is a type parameter, which the other signatures cannot look into. It is also what
 * fits a user's own `{ mul(n: number): X }`. The index keeps the compiler from unfolding `Result` in search of `O`.
 */
interface ByNumber<out Result extends Marked> {
  <O, Compared = false>(
    factor: O & number,
    ...only: IfNumber<O, Compared>
  ): [Result][Compared extends unknown ? 0 : never];
  /** Keeps a call without an operand from using the next signature. */
  <_>(): NoOperand;
  /**
   * For a choice that includes `add` or `sub`, whose signature joins any plain one with fewer parameters. One that took
   * the operand would be listed in every error.
   */
  (): AnyQuantity & Result["~graph"];
}

/** The same, for any operand of a dynamic value. */
interface ByAnything<out Self extends Marked> {
  <O extends Operand | number>(
    other: O,
    ...only: OnlyFor<[Refusal<O>, IsWrong<O>] extends [never, false] ? "quantity" : unknown>
  ): AnyQuantity & Self["~graph"] & GraphOf<O>;
  <_>(): NoOperand;
  (): AnyQuantity & Self["~graph"];
}

// These need two signatures each. Only then does the compiler compare methods without their type parameters, and so find
// that a point with a graph's marker is a dynamic value with that marker.
export interface DynamicMul<out Self extends Marked> extends ByAnything<Self>, AnyMul {}
export interface DynamicDiv<out Self extends Marked> extends ByAnything<Self>, AnyDiv {}

interface OtherMul extends GenericMul, AnyMul, MulOrDiv {}
interface OtherDiv extends GenericDiv, AnyDiv, MulOrDiv {}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
export interface MulMethod<out D extends Dimension, out Self extends Marked> extends ByNumber<Quantity<D> & Self["~graph"]>, OtherMul {
  <O extends Operand | number>(this: Concrete<D>, other: Static<O>): Times<D, O> & Self["~graph"];
}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
export interface DivMethod<out D extends Dimension, out Self extends Marked> extends ByNumber<Quantity<D> & Self["~graph"]>, OtherDiv {
  <O extends Operand | number>(this: Concrete<D>, other: Static<O>): Over<D, O> & Self["~graph"];
}

// prettier-ignore
/** @ts-ignore The compiler cannot see that this is covariant. */
export interface SqrtMethod<out D extends Dimension, out Self extends Marked> extends GenericSqrt, PlainSqrt<Quantity<Pow<D, 0.5>> & Self["~graph"]> {
  (this: Concrete<D>): Quantity<Pow<D, 0.5>> & Self["~graph"];
}
