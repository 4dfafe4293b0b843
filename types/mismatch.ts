import type { Describe } from "./describe.js";
import type { Settled } from "./label.js";
import type { AngleOrCycle, WrongDimension } from "./messages.js";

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

type Remedy<Text extends string, Got, Wanted> = [WithoutAngle<Got>] extends [WithoutAngle<Wanted>]
  ? `: ${AngleOrCycle}`
  : `${Text} ${Describe<Wanted>}` extends infer Key extends keyof Confusions
    ? `: did you mean '${Confusions[Key]}' for '${Text}'?`
    : "";

/** The message for `Text`, of vector `Got`, where `Wanted` is needed. "oz" → "'oz' is mass, not volume: did you mean…" */
export type Mismatch<
  Text extends string,
  Got,
  Wanted,
> = `${WrongDimension<Text, Describe<Got>, Describe<Wanted>>}${Remedy<Text, Got, Wanted>}`;
