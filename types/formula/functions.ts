import type { Angle, Dimensionless, Gain, Ratio } from "../../generated/names.js";
import type { LevelPlusLevel } from "../messages.js";
import type { Kind } from "../vocabulary.js";
import type { IsNot, IsReading, NeedsStep } from "./messages.js";
import type {
  Amount,
  Bare,
  BareNumber,
  IfAlike,
  IfAmount,
  IfFits,
  IfZeroFits,
  InWords,
  Raise,
  Unchanged,
  Unknown,
  Value,
} from "./values.js";

// What each function makes of its arguments, which it takes one at a time. As in values.ts, each step gives a value, or
// the text that follows the quoted argument in a message.

/** The functions of a number: the family that may stand for it, and the dimension of the result. */
interface MathFunctions
  extends
    Record<"sin" | "cos" | "tan", [Angle, Dimensionless]>,
    Record<"asin" | "acos" | "atan", [Ratio, Angle]>,
    Record<"exp" | "log" | "ln" | "log2" | "log10" | "sinh" | "cosh" | "tanh", [Ratio, Dimensionless]> {}

type UnaryName = keyof MathFunctions | "sqrt" | "cbrt" | "abs";
type Rounding = "round" | "floor" | "ceil";

/** What each function takes, in the words of a message. */
export interface Takes
  extends
    Record<UnaryName, "one value">,
    Record<"atan2" | "mod", "two values">,
    Record<"min" | "max" | "mean" | "hypot", "two values or more">,
    Record<Rounding, "a value and a step"> {
  clamp: "a value and two bounds";
  if: "a condition and two values";
}

export type FunctionName = keyof Takes;

/** The place of an argument. All after the third are at 4. */
export type Place = 1 | 2 | 3 | 4;

export interface NextPlace {
  1: 2;
  2: 3;
  3: 4;
  4: 4;
}

/** The places after which a comma may stand, and those after which the bracket may close. */
export interface Places {
  "one value": { ",": never; ")": 1 };
  "two values": { ",": 1; ")": 2 };
  "two values or more": { ",": Place; ")": 2 | 3 | 4 };
  "a value and a step": { ",": 1; ")": 1 | 2 };
  "a value and two bounds": { ",": 1 | 2; ")": 3 };
  "a condition and two values": { ",": 1 | 2; ")": 3 };
}

type ApplyUnary<Name, A extends Value> = Name extends keyof MathFunctions
  ? A extends Unknown
    ? Amount<MathFunctions[Name][1]>
    : IfAmount<A, IfFits<A, MathFunctions[Name][0], Amount<MathFunctions[Name][1]>>>
  : Name extends "abs"
    ? Unchanged<A>
    : Raise<A, Name extends "sqrt" ? 0.5 : "1/3">;

/** Beside a point, the other becomes one. Otherwise either may be the result, so they must be of one type. */
type Either<A extends Value, B extends Value> = [A, B] extends [B, A]
  ? A
  : A["sort"] extends "point"
    ? A
    : B["sort"] extends "point"
      ? B
      : Unknown;

/** The first point, or else the first amount. */
type Branch<A extends Value, B extends Value> = [A["sort"], B["sort"]] extends
  ["quantity" | "level", "point"] | ["level", "quantity"]
  ? B
  : A;

/** The type of the first, or of the second where the first is a bare number. */
type First<A extends Value, B extends Value> = A["sort"] extends "zero"
  ? B
  : A["sort"] extends Bare
    ? B["sort"] extends Bare
      ? BareNumber
      : B
    : A;

/** `Then`, if this function takes a value of the kind of `B`. */
type IfTaken<Name, B extends Value, Then> = Name extends "hypot" | "atan2" | "mod"
  ? IfAmount<B, Then>
  : [Name, B["sort"]] extends ["mean", "level"]
    ? IsReading<"level", LevelPlusLevel>
    : Then;

/** A step is a size, so a zero is none. That of a level is a gain. */
type WithStep<A extends Value, Step extends Value> = IfAmount<
  Step,
  A["sort"] extends "level"
    ? IfFits<Step, Gain, A>
    : IfAlike<A, Step["sort"] extends Bare ? BareNumber : Step, First<A, Step>>
>;

type WithNext<Name, A extends Value, B extends Value> = Name extends Rounding | "mod"
  ? WithStep<A, B>
  : IfAlike<A, B, A["sort"] | B["sort"] extends Kind ? OfQuantities<Name, A, B> : First<A, B>>;

type OfQuantities<Name, A extends Value, B extends Value> = Name extends "min" | "max"
  ? Either<A, B>
  : Name extends "if"
    ? Branch<A, B>
    : [Name, false] extends ["mean", B["dimension"] extends A["dimension"] ? true : false]
      ? IsNot<InWords<B>, InWords<A>>
      : A;

/**
 * The result so far, `A`, with one more argument. `A` is `false` before the first, and `Seen` has the sorts of those
 * before this one.
 */
export type Gather<Name, A, B extends Value, Seen> = Name extends UnaryName
  ? ApplyUnary<Name, B>
  : IfTaken<
      Name,
      B,
      A extends Value
        ? IfZeroFits<Seen, B, "dynamic" extends A["sort"] | B["sort"] ? Unknown : WithNext<Name, A, B>>
        : B
    >;

/** The result of a function, from what was gathered up to its last argument. */
export type Gathered<Name extends string, A extends Value, Last> = Name extends "atan2"
  ? Value<Angle, "quantity">
  : A["sort"] extends Bare
    ? BareNumber
    : [Name, Last] extends [Rounding, 1]
      ? A extends Value<Dimensionless, "quantity"> | Unknown
        ? A
        : NeedsStep<InWords<A>, Name>
      : A;
