import type { Amount, ChemicalEquivalent, Mass, Volume } from "../generated/names.js";
import type { Describe } from "./describe.js";
import type { VectorOf } from "./dimension.js";
import type { Family } from "./extras.js";
import type { Settled } from "./label.js";
import type { AngleOrCycle, WrongDimension } from "./messages.js";
import type { WrongKind } from "./strict/kinds.js";
import type { AddVectors, ScaleVector, Zero } from "./vector.js";

/** The second readings of src/syntax/second-readings.ts, by the word and the dimension that was wanted. */
interface Confusions {
  "C temperature": "°C";
  "F temperature": "°F";
  "oz volume": "fl_oz";
  "oz force": "ozf";
  "lb force": "lbf";
  "Da molar mass": "g/mol";
  "kDa molar mass": "kg/mol";
  "PS power": "metric_horsepower";
  "Gal volume": "gal";
}

/** "-1,0,0,0,0,0,0,0,angle" → "-1,0,0,0,0,0,0,0," */
type WithoutAngle<V> = Settled<V> extends `${infer Rest}angle` ? Rest : Settled<V>;

export type UseInverse = "for the reciprocal, use inv()";
export type UseContext = "give the fact to context(), from measurand/contexts";

/** The ways to say how much there is of a substance. One over another is a fact about it, such as its density. */
type Measure = VectorOf<Mass> | VectorOf<Volume> | VectorOf<Amount> | VectorOf<ChemicalEquivalent>;

type Quotient<A extends string, B extends string> = Settled<AddVectors<A, ScaleVector<B, "-1">>>;

/** Each measure over each other one. */
type SubstanceFact<A extends string = Measure, B extends string = Measure> = A extends unknown
  ? B extends A
    ? never
    : Quotient<A, B>
  : never;

/** Fuel economy, area → ": for the reciprocal, use inv()" */
type WayBetween<Got extends string, Wanted extends string> =
  Settled<AddVectors<Got, Wanted>> extends `${Zero}${Family | ""}`
    ? `: ${UseInverse}`
    : Quotient<Got, Wanted> extends SubstanceFact
      ? `: ${UseContext}`
      : "";

type Remedy<Text extends string, Got, Wanted> = [WithoutAngle<Got>] extends [WithoutAngle<Wanted>]
  ? `: ${AngleOrCycle}`
  : `${Text} ${Describe<Wanted>}` extends infer Key extends keyof Confusions
    ? `: did you mean '${Confusions[Key]}' for '${Text}'?`
    : WayBetween<Got & string, Wanted & string>;

/** The message for `Text`, of vector `Got`, where `Wanted` is needed. "oz" → "'oz' is mass, not volume: did you mean…" */
export type Mismatch<Text extends string, Got, Wanted> = [WrongKind<Got & string, Wanted & string>] extends [never]
  ? `${WrongDimension<Text, Describe<Got>, Describe<Wanted>>}${Remedy<Text, Got, Wanted>}`
  : `'${Text}'${WrongKind<Got & string, Wanted & string>}`;
