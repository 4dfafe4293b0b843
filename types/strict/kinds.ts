// The base dimensions that measurand/strict adds: the twin of src/dimension/kinds.ts and src/strict/mismatch.ts.
import type { StrictFrequency } from "../../generated/kinded.js";
import type { Angle, Time } from "../../generated/names.js";
import type { Describe } from "../describe.js";
import type { Spell } from "../dimension.js";
import type { Settled } from "../label.js";
import type { AddVectors, ScaleVector, Zero } from "../vector.js";

/** The unit table of a strict graph. It holds what the names of dimensions mean there. */
export interface StrictTable<out Names = unknown, out Units = unknown> {
  "(strict)": { names: Names; units: Units };
}

/** Where a value of the main entry's graph has met a strict one, their table has both meanings of a word. The strict one holds. */
export type Prevailing<G> =
  G extends StrictTable<unknown, infer Units>
    ? G extends { radian: { 0: Angle } }
      ? Omit<G, keyof Units> & Units
      : G
    : G;

/** Matches a vector that has a kind. */
export type Kinded = `${string}[${string}`;

export type AngleRemedy = "1 rad (1 cycle, to count cycles)";
export type PeriodRemedy = "divide 1 cycle by the one for the other";

type FactorFor<Kind extends string, Power> = Kind extends "rad"
  ? Power extends "^2" | "^-2"
    ? "1 sr (1 rad^2)"
    : AngleRemedy
  : `a factor in ${Kind}`;

/** "[W/VA] [var/W]^-1" → "a factor in W/VA, and by a factor in var/W"; `never` if there are other extras. */
type Factors<Extras> = Extras extends `${infer First} ${infer Rest}`
  ? `${Factors<First>}, and by ${Factors<Rest>}`
  : Extras extends `[${infer Kind}]${infer Power}`
    ? FactorFor<Kind, Power>
    : never;

/** What to multiply or divide by, if two vectors differ by kinds alone; otherwise `never`. */
type FactorsBetween<Got extends string, Wanted extends string> =
  Settled<AddVectors<Got, ScaleVector<Wanted, "-1">>> extends `${Zero}${infer Extras}` ? Factors<Extras> : never;

type Remedy<Got extends string, Wanted extends string> =
  Spell<Time | StrictFrequency> extends Got | Wanted
    ? PeriodRemedy
    : `multiply or divide by ${FactorsBetween<Got, Wanted>}`;

/** A strict name may be the main entry's for the same dimension without its kind: 1/s is "plain frequency". */
type NameBeside<V, Other> = V extends Kinded
  ? Describe<V>
  : Describe<V> extends Describe<Other>
    ? `plain ${Describe<V>}`
    : Describe<V>;

/**
 * What follows the quoted term of vector `Got`, where `Wanted` is needed and SI would not tell the two apart; otherwise
 * `never`. Apparent power, power → " is apparent power, not power: multiply or divide by a factor in W/VA"
 */
export type WrongKind<Got extends string, Wanted extends string> = `${Got}${Wanted}` extends Kinded
  ? ` is ${NameBeside<Got, Wanted>}, not ${NameBeside<Wanted, Got>}: ${Remedy<Got, Wanted>}`
  : never;

/** `Message`, unless there is none. */
export type OrElse<Message, Other> = [Message] extends [never] ? Other : Message;

type Crossing = "strict: multiply by 1 rad, or cross from the main entry with q(x.in(unit), unit)";

/** How the compiler explains that two values differ whose dimensions have one name, as the angles of the two entries do. */
export type Strictness<D> = D extends { 8: Kinded }
  ? Crossing
  : D extends { length: 8 } | { 8: string }
    ? "plain"
    : string;
