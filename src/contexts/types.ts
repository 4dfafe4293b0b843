import type { Completing, GraphOf, UnitArgument, UnitLike } from "../../types/argument.js";
import type { Fact, Refusal } from "../../types/context.js";
import type { Dimension } from "../../types/dimension.js";
import type { Held } from "../../types/held.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import type { AnyQuantity, QuantityIn } from "../quantity/types.js";

/** The unit table that a graph's marker holds. */
type UnitsOf<Marker> = Marker extends { readonly "~units": { readonly is: infer G } } ? G : BuiltinUnits;

/** The type of the target: that of any unit parameter, or a message if the facts do not lead there from `X`. */
type Target<U, G, X extends AnyQuantity, Facts> = [Refusal<U, G, X["~dimension"]["is"], Facts>] extends [never]
  ? UnitArgument<U, G>
  : NoInfer<Refusal<U, G, X["~dimension"]["is"], Facts>>;

/**
 * Facts that lead from one dimension to another. `Facts` lists their dimensions, and the names of ready-made contexts:
 * `Context<[Density, "reciprocal"]>`. A plain `Context` is checked at run time. Its functions need no `this`.
 */
export interface Context<
  /** @ts-ignore The checks of a target hide from the compiler that this is covariant. */
  out Facts extends readonly Fact[] = readonly Fact[],
  /** @ts-ignore The same holds for the marker of the facts' graph. */
  out Marker = unknown,
> {
  /** For the compiler only. */
  readonly "~facts": Held<Facts>;
  /** For the compiler only. */
  readonly "~graph": Marker;
  /** The value that `x` stands for in a unit, which may be of another dimension. */
  to<X extends AnyQuantity, U extends UnitLike = Completing>(
    this: void,
    x: X,
    unit: Target<U, UnitsOf<GraphOf<X> & Marker>, X, Facts>,
  ): QuantityIn<U, UnitsOf<GraphOf<X> & Marker>> & GraphOf<X> & Marker;
  /** The number of that unit that `x` stands for. */
  in<X extends AnyQuantity, U extends UnitLike = Completing>(
    this: void,
    x: X,
    unit: Target<U, UnitsOf<GraphOf<X> & Marker>, X, Facts>,
  ): number;
}

/** [Quantity<Density>, Context<["spectral"]>] → Context<[Density, "spectral"]>. A list of any length gives a plain one. */
export type ContextOf<Given, Facts extends readonly Fact[] = [], Marker = unknown> = Given extends readonly []
  ? Context<Facts, Marker>
  : Given extends readonly [infer First, ...infer Rest]
    ? ContextOf<Rest, [...Facts, ...FactsIn<First>], Marker & GraphOf<First>>
    : Context<readonly Fact[], Marker & GraphOf<Given[number & keyof Given]>>;

type FactsIn<Given> = [Given] extends [AnyQuantity]
  ? [Given["~dimension"]["is"]]
  : [Given] extends [Context]
    ? Given["~facts"]["is"]
    : [Dimension];
