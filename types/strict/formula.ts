// What a strict graph changes in a formula. The twin of src/formula/two-pi.ts.
import type { StrictAngle } from "../../generated/kinded.js";
import type { Dimensionless } from "../../generated/names.js";
import type { Exponent } from "../exponent.js";
import type { Times } from "../formula/scan.js";
import type { Amount, IfAmount, IfFits, Unknown, Value } from "../formula/values.js";
import type { StrictTable } from "./kinds.js";

export type TwoPi =
  " puts 2 * pi in a product with an angle, whose unit has the 2π already: leave it out, or write 1 [rev]";

/** A value, with what is among the factors of its product: "2", "4", "pi", "pi²", each of those after a "/", or "angle". */
interface Product<out A extends Value, out Seen> extends Value<A["dimension"], A["sort"]> {
  readonly seen: Seen;
}

type Habits = ["2", "pi"] | ["/2", "/pi"] | ["4", "pi²"] | ["/4", "/pi²"];

/** `A`, the value of a number or of pi. Only in a strict graph does it matter which. */
export type Watched<A extends Value, Text, Table> = Table extends StrictTable
  ? Text extends "2" | "4" | "pi"
    ? Product<A, Text>
    : A
  : A;

type SeenIn<A extends Value> =
  | (A extends { readonly seen: infer Seen } ? Seen : never)
  | (A["dimension"] extends { 8: `${string}[rad]${string}` } ? "angle" : never);

type Below<Seen> = Seen extends "angle" ? Seen : Seen extends `/${infer Above}` ? Above : `/${Seen & string}`;

type Judged<Result, Seen> = Result extends Value
  ? "angle" extends Seen
    ? [Extract<Habits, [Seen, Seen]>] extends [never]
      ? Product<Result, Seen>
      : TwoPi
    : Product<Result, Seen>
  : Result;

/** The same value, as the first factor of a new product. */
type Afresh<Result> = Result extends Product<Value, unknown> ? Value<Result["dimension"], Result["sort"]> : Result;

/** `Result`, of `A` `Op` `B`, or the refusal of a product with 2π and an angle. */
export type AfterOperator<Result, A extends Value, Op, B extends Value> = [SeenIn<A> | SeenIn<B>] extends [never]
  ? Result
  : Op extends Times | "negate"
    ? Judged<Result, SeenIn<A> | SeenIn<B>>
    : Op extends "/"
      ? Judged<Result, SeenIn<A> | Below<SeenIn<B>>>
      : Afresh<Result>;

/** `Result`, of `A` to the power `N`. Only a square passes on its factors: √(2π) is no habit. */
export type AfterPower<Result, A extends Value, N extends Exponent> = [SeenIn<A>] extends [never]
  ? Result
  : N extends 2
    ? Judged<Result, SeenIn<A> | Squared<SeenIn<A>>>
    : Afresh<Result>;

type Squared<Seen> = Seen extends `${string}pi` ? `${Seen}²` : never;

/** A function with one more argument, `A`. `Otherwise` is what it gives in any other graph. */
export type StrictGather<Name, A extends Value, Otherwise> = Name extends "sin" | "cos" | "tan"
  ? A extends Unknown
    ? Otherwise
    : IfAmount<A, IfFits<A, StrictAngle, Amount<Dimensionless>>>
  : Otherwise;

/** The result of a function, which would be `Result` in any other graph. */
export type StrictResult<Name, Result> = Name extends "asin" | "acos" | "atan" | "atan2"
  ? Value<StrictAngle, "quantity">
  : Afresh<Result>;
