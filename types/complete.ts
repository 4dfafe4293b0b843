import type { Dimension, Kin } from "./dimension.js";
import type { Finish } from "./label.js";
import type { Spellings } from "./lookup.js";
import type { Parse } from "./read.js";

/** Prefixed and compound units worth offering. The full union of prefixes × units is never built. */
type EverydayWord =
  | "km"
  | "cm"
  | "mm"
  | "um"
  | "nm"
  | "kg"
  | "mg"
  | "ug"
  | "ms"
  | "us"
  | "ns"
  | "mL"
  | "uL"
  | "mmol"
  | "kmol"
  | "kN"
  | "hPa"
  | "kPa"
  | "MPa"
  | "GPa"
  | "mbar"
  | "kJ"
  | "MJ"
  | "kcal"
  | "kWh"
  | "MWh"
  | "keV"
  | "MeV"
  | "mW"
  | "kW"
  | "MW"
  | "kHz"
  | "MHz"
  | "GHz"
  | "mA"
  | "mAh"
  | "mV"
  | "kV"
  | "kohm"
  | "uF"
  | "nF"
  | "pF"
  | "mH"
  | "mT"
  | "mSv"
  | "mrad"
  | "kB"
  | "MB"
  | "GB"
  | "TB"
  | "KiB"
  | "MiB"
  | "GiB"
  | "Mbit"
  | "kilogram"
  | "kilometer"
  | "delta_degC"
  | "delta_degF";
type EverydayCompound =
  | "m/s"
  | "km/h"
  | "ft/s"
  | "m/s^2"
  | "ft/s^2"
  | "m^2"
  | "cm^2"
  | "mm^2"
  | "km^2"
  | "ft^2"
  | "in^2"
  | "m^3"
  | "cm^3"
  | "ft^3"
  | "kg/m^3"
  | "g/cm^3"
  | "lb/ft^3"
  | "kg/s"
  | "m^3/s"
  | "L/min"
  | "N*m"
  | "N/m"
  | "Pa*s"
  | "rad/s"
  | "deg/s"
  | "W/m^2"
  | "J/K"
  | "J/kg"
  | "J/(kg*K)"
  | "W/(m*K)"
  | "W/(m^2*K)"
  | "mol/L"
  | "g/mol"
  | "V/m"
  | "Mbit/s"
  | "1";

/** "°_C" is listed only so that "° C" reads as one word. */
type Words<G> = Exclude<Spellings<G>, `°_${string}`>;

type Listed<Word, G, D> = Word extends keyof G ? (G[Word][0 & keyof G[Word]] extends D ? Word : never) : never;

type Fitting<Text extends string, G, D> = Text extends unknown
  ? Parse<Text, G> extends [infer V, unknown]
    ? Finish<V> extends D
      ? Text
      : never
    : never
  : never;

/** What the editor lists for an empty string: the units of dimension `D`. Only the editor ever asks for it. */
export type Offers<G, D> = Dimension extends D
  ? Words<G> | Fitting<EverydayWord, G, unknown>
  : Listed<Words<G>, G, D | Kin<D>> | Fitting<EverydayWord | EverydayCompound, G, D | Kin<D>>;

/** "kg*m/s" → "s" */
export type LastWord<S extends string> = S extends `${string}/${infer Rest}`
  ? LastWord<Rest>
  : S extends `${string}*${infer Rest}`
    ? LastWord<Rest>
    : S extends `${string}(${infer Rest}`
      ? LastWord<Rest>
      : S extends `${string} ${infer Rest}`
        ? LastWord<Rest>
        : S extends `${string}·${infer Rest}`
          ? LastWord<Rest>
          : S;

/** The words that begin with `Start`. An intersection filters without instantiating once for each word. */
type Continuations<Start extends string, G> = Start extends ""
  ? Words<G> | EverydayWord
  : (keyof G | EverydayWord) & `${Start}${string}`;

/** The ways to finish the last word of a compound. "kg*m/s" → "kg*m/s" | "kg*m/slug" | … */
export type Completions<S extends string, G> =
  LastWord<S> extends infer Start extends string
    ? S extends Start
      ? never
      : S extends `${infer Head}${Start}`
        ? `${Head}${Continuations<Start, G>}`
        : never
    : never;

/** A message that also carries completions. An error shows this name and the message, not the long union. */
export type Unfinished<Message, S extends string, G> = Message | Exclude<Completions<S, G>, S>;
