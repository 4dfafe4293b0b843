import type { Completing, Meaning, UnitArgument, UnitLike } from "../../types/argument.js";
import type { Dimension, IfSingle, Kin } from "../../types/dimension.js";
import type { Evaluate, FormulaParameter } from "../../types/formula/argument.js";
import type { Noted } from "../../types/formula/fraction.js";
import type { Fitted, Scope } from "../../types/formula/parse.js";
import type { Bare, Value } from "../../types/formula/values.js";
import type { Inferring } from "../../types/overload.js";
import type { Kind } from "../../types/vocabulary.js";
import type { Dimensionless } from "../../generated/names.js";
import type { FloatArray } from "../array/converter.js";
import type { AnyQuantityArray, LevelArray, PointArray, QuantityArray } from "../array/types.js";
import type {
  AnyQuantity,
  Comparable,
  Level,
  NumberIfPlain,
  Point,
  Quantity,
  QuantityIn,
  ValueOf,
} from "../quantity/types.js";

type MarkerTakers<T> = T extends { readonly "~graph": infer Marker } ? (marker: Marker) => void : never;

/** The markers of all the graphs that these values or units come from. */
type MarkerOf<T> = MarkerTakers<T> extends (marker: infer All) => void ? All : unknown;

/** A unit in square brackets is read with the words of the operands' graphs, if they have one, and else with `G`. */
type TableOf<Marker, G> = Marker extends { readonly "~units": { readonly is: infer Table } } ? G & Table : G;

type CalcScope<Variables, G> = Scope<Variables, TableOf<MarkerOf<Variables[keyof Variables]>, G>>;

/** Value<Force, "quantity"> → Quantity<Force>. A union of formulas is static only if they agree. */
type ResultOf<A> = [A] extends [Value<infer D, infer Sort>]
  ? IfSingle<
      D,
      [Sort] extends ["point"]
        ? Point<D>
        : [Sort] extends ["level"]
          ? Level<D>
          : [Sort] extends ["quantity" | Bare]
            ? Quantity<D>
            : AnyQuantity,
      AnyQuantity
    >
  : AnyQuantity;

/** The `calc` of a graph with the unit table `G`, whose values carry `Marker`. */
export interface CalcFunction<G, Marker = unknown> {
  <Text extends string = Completing, Variables extends object = Record<never, never>>(
    formula: FormulaParameter<Text, CalcScope<Variables, G>>["type"],
    variables?: Variables,
  ): ResultOf<Evaluate<Text, CalcScope<Variables, G>>> & MarkerOf<Variables[keyof Variables]> & Marker;
}

/** The dimension and the kind of each declared unit. */
type Meanings<Units, G> = { [Name in keyof Units]: Meaning<Units[Name], G> };

type Plain = Quantity<Dimensionless | Kin<Dimensionless>> | number;

/** What a variable in a unit of this meaning may be given: a value of its kind or, for a reading, an absolute one. */
type Given<M> = M extends [infer D extends Dimension, infer K]
  ? Kind extends K
    ? AnyQuantity | number
    : [D, K] extends [Dimensionless, "quantity"]
      ? Plain
      : K extends "converted"
        ? Comparable<D> | NumberIfPlain<D>
        : Quantity<D | Kin<D>> | (K extends "point" ? Point<D> : K extends "level" ? Level<D> : never)
  : never;

type GivenArray<M> = M extends [infer D extends Dimension, infer K]
  ? Kind extends K
    ? AnyQuantityArray | QuantityArray | PointArray | LevelArray
    : | QuantityArray<D | Kin<D>>
      | (K extends "point" | "converted" ? PointArray<D> : never)
      | (K extends "level" | "converted" ? LevelArray<D> : never)
  : never;

/** Bare numbers. A quantity array has a length too, but no index. */
type Numbers = ArrayLike<number> & { readonly unit?: never };

type Column<M> = number | Numbers | Given<M> | GivenArray<M>;

type Columns<Inputs> = { readonly [Name in keyof Inputs]: Column<Inputs[Name]> };

/** A formula that has been checked once. `Inputs` has the dimension and the kind of each variable. */
export interface Formula<Inputs, Result> {
  /** Takes quantities in any fitting units, and gives one in the declared unit, with its uncertainty. */
  (variables: { readonly [Name in keyof Inputs]: Given<Inputs[Name]> }): Result;
  /** Takes numbers in the declared units, and gives one. */
  readonly raw: (numbers: { readonly [Name in keyof Inputs]: number }) => number;
  /** The same for columns of one length, in one pass. One number or quantity stands for a whole column. */
  readonly batch: {
    (columns: Columns<Inputs>): Float64Array;
    <Target extends FloatArray>(columns: Columns<Inputs>, target: Target): Target;
  };
}

type Declared<Units, G> = { [Name in keyof Units]: ValueOf<Meaning<Units[Name], G>> };

type FormulaScope<Units, Result, G> = Scope<Declared<Units, G>, TableOf<MarkerOf<Units[keyof Units] | Result>, G>>;

/** The declared units, each checked as a unit parameter is. `Units` is inferred from the first branch. */
type UnitArguments<Units, G> = [Units] extends [never]
  ? Units
  : { [Name in keyof Units]: UnitArgument<Units[Name], G> };

/** The `formula` of a graph with the unit table `G`, whose values carry `Marker`. */
export interface FormulaFunction<G, Marker = unknown> {
  <
    const Units extends Record<keyof Units, UnitLike>,
    Text extends string = Completing,
    Result extends UnitLike = Completing,
  >(
    formula: FormulaParameter<Text, FormulaScope<Units, NoInfer<Result>, G>>["type"],
    units: UnitArguments<Units, G>,
    result: ResultArgument<Result, G, Wanted<Text, Units, Result, G>, Text>,
  ): Formula<Meanings<Units, G>, QuantityIn<Result, G> & MarkerOf<Units[keyof Units]> & Marker>;
}

/** The formula's value, which the unit of the result must fit. After a mistake in the text, any unit will do. */
type Wanted<Text extends string, Units, Result, G> =
  Evaluate<Text, FormulaScope<Units, Result, G>> extends infer A extends Value
    ? A["sort"] extends "zero"
      ? Value
      : A
    : Value;

type ResultArgument<Result, G, A extends Value, Text> = Inferring<
  Result,
  Result,
  NoInfer<Noted<UnitArgument<Result, G, A["dimension"], A["sort"]>, Text>>
>;

/** A variable of a fitted formula takes a value of any kind, and converts it. */
type Converted<Units, G> = {
  [Name in keyof Units]: Meaning<Units[Name], G> extends [infer D, infer K]
    ? [D, Kind extends K ? K : "converted"]
    : never;
};

/** The type of `empirical`, for the unit table `G`, whose values carry `Marker`. */
export interface EmpiricalFunction<G, Marker = unknown> {
  <
    const Units extends Record<keyof Units, UnitLike>,
    Text extends string = Completing,
    Result extends UnitLike = Completing,
  >(
    formula: FormulaParameter<Text, Scope<Record<keyof Units, number>, Fitted>>["type"],
    units: UnitArguments<Units, G>,
    result: UnitArgument<Result, G>,
  ): Formula<Converted<Units, G>, QuantityIn<Result, G> & MarkerOf<Units[keyof Units]> & Marker>;
}
