import type { Completing } from "../argument.js";
import type { Unlisted } from "../complete.js";
import type { At } from "../messages.js";
import type { Sealed } from "../read.js";
import type { TooLongForFormula } from "../scan.js";
import type { Noted } from "./fraction.js";
import type { FunctionName } from "./functions.js";
import type { ExpectedValue, FormulaLength, UnknownVariable } from "./messages.js";
import type { Scope, Steps } from "./parse.js";
import type { Unknown, Value } from "./values.js";

// A formula parameter, like a unit parameter, has the type of its argument when that is valid, and of a message when it
// is not.

/** An index signature has every name, but is not taken to have a variable called pi or π. */
type WithPi<In extends Scope> = string extends keyof In["variables"]
  ? Scope<In["variables"] & { pi: number; π: number }, In["table"]>
  : In;

type Read<Text extends string, In extends Scope> = Text extends unknown
  ? // A key of this record is optional only if it is a pattern, such as `string`, and not a literal.
    Record<never, never> extends Record<Text, 0>
    ? Unknown
    : Text extends TooLongForFormula
      ? FormulaLength
      : Steps<Text, WithPi<In>>
  : never;

interface Reader<in out Text extends string, in out In extends Scope> {
  result: Read<Text, In> extends infer Result ? Result : never;
  seal: never;
}

/** The value of a formula, or a message. "m * g", { m: Quantity<Mass>, … } → Value<Force, "quantity"> */
export type Evaluate<Text extends string, In extends Scope> = Reader<Text, In>[Sealed<Text>];

type Names<In extends Scope> = (keyof In["variables"] & string) | "pi" | `${FunctionName}(`;

/** The ways to finish a formula that ends in `Start`. "m * v", "v" → "m * velocity" */
type Completions<Text, Start extends string, In extends Scope> = Text extends `${infer Head}${Start}`
  ? Exclude<`${Head}${Names<In> & `${Start}${string}`}`, Text>
  : never;

/** A message that also carries completions. An error shows this name and the message, not the long union. */
type Incomplete<Message, Offers> = Unlisted<Message> | Offers;

type Refused<Message, Text, In extends Scope> =
  Message extends ExpectedValue<At<"">>
    ? Incomplete<Message, Completions<Text, "", In>>
    : Message extends UnknownVariable<infer Start>
      ? [Completions<Text, Start, In>] extends [never]
        ? Message
        : Incomplete<Message, Completions<Text, Start, In>>
      : Noted<Message, Text>;

type Check<Text extends string, In extends Scope> = 0 extends 1 & Text
  ? Text
  : Text extends Completing
    ? Names<In>
    : Evaluate<Text, In> extends Value
      ? Text
      : Refused<Evaluate<Text, In>, Text, In>;

interface Checker<in out Text extends string, in out In extends Scope> {
  result: Check<Text, In> extends infer Result ? Result : never;
  seal: never;
}

/** The type of a formula parameter is `FormulaParameter<…>["type"]`, for the reason that `UnitParameter` gives. */
export interface FormulaParameter<in out Text extends string, in out In extends Scope> {
  /** `Text` is inferred from the first branch. */
  type: [Text] extends [never] ? Text : Checker<Text, In>[Sealed<Text>];
}
