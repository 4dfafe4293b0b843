import type { Exponent } from "../exponent.js";
import type { Finish } from "../label.js";
import type { At, UnclosedBracket } from "../messages.js";
import type { Parse } from "../read.js";
import type { Scanned } from "../scan.js";
import type { Digit } from "../unary.js";
import type * as Say from "./messages.js";
import type { Between, NameAt, Punctuation, ScanNumber, ScanPower, Skip, Space } from "./scan.js";
import type {
  ApplyUnary,
  BareNumber,
  FunctionName,
  Gather,
  Gathered,
  IfAmount,
  IfPlainBase,
  Known,
  One,
  Operate,
  Raise,
  UnaryName,
  Value,
  ValueOfVariable,
} from "./values.js";

// The twin of src/formula/parse.ts. It calculates as it reads, with a stack of the operators that still wait for their
// right operand, so brackets cost no recursion. `S` is the unread text, and `Top` the stack.

/** The types of the variables, and the table that units in square brackets are read with. */
export interface Scope<out Variables = unknown, out Table = unknown> {
  readonly variables: Variables;
  readonly table: Table;
}

/** An operator, a bracket or a function that waits for an operand, whose text begins at `Start`. */
interface Waiting<out Op = string, out Left = unknown, out Start = string, out Below = unknown, out Depth = string> {
  readonly op: Op;
  readonly left: Left;
  readonly start: Start;
  readonly below: Below;
  /** One mark for each open bracket or power. */
  readonly depth: Depth;
}

type Deepest = "||||||||||||||||";

/**
 * Each step ends after an operator, by returning the new stack; `Run` takes it on from there. The compiler allows a
 * thousand tail calls in a row, and so they are never all in one row.
 */
type Run<Step, In extends Scope> = Step extends Waiting ? Run<Operand<Step["start"], Step, In>, In> : Step;

/** A message about the operand that has just been read. */
type Blame<Top extends Waiting, S extends string, Message> = `'${Between<Top["start"], S>}'${Message & string}`;

type Open<Op, S, Top extends Waiting, Left = false> = Top["depth"] extends Deepest
  ? Say.FormulaDepth
  : Waiting<Op, Left, S, Top, `${Top["depth"]}|`>;

type Operand<S extends string, Top extends Waiting, In extends Scope> = S extends `${infer C}${infer Rest}`
  ? C extends Punctuation | Digit
    ? C extends Space
      ? Operand<Skip<Rest>, Top, In>
      : Unnamed<C, Rest, Top, In>
    : S extends `${NameAt<S>}${infer After}`
      ? Named<NameAt<S>, Skip<After>, Top, In>
      : never
  : Say.ExpectedValue<At<"">>;

type Named<Name extends string, S extends string, Top extends Waiting, In extends Scope> = S extends `(${infer Rest}`
  ? Name extends FunctionName
    ? Open<Name, Rest, Top>
    : Name extends keyof In["variables"] | "pi"
      ? Say.ExpectedOperation<At<S>>
      : Say.UnknownFunction<Name>
  : Name extends keyof In["variables"]
    ? ValueOfVariable<In["variables"][Name]> extends infer A extends Value
      ? Operator<A, S, Top>
      : keyof In["variables"][Name] extends symbol | "~name"
        ? Say.NotAnSIValue<Name>
        : Say.NotAValue<Name>
    : Name extends "pi"
      ? Operator<BareNumber, S, Top>
      : Say.UnknownVariable<Name>;

/** A bracket, a sign or a number. */
type Unnamed<C extends string, S extends string, Top extends Waiting, In extends Scope> = C extends "("
  ? Open<"(", S, Top>
  : [C, Top["op"]] extends ["-", Exclude<Top["op"], "negate">]
    ? Negative<ScanNumber<S>, S, Top, In>
    : ScanNumber<`${C}${S}`> extends infer N extends [`${Digit | "."}${string}`, string]
      ? Literal<N[0], Skip<N[1]>, Top, In>
      : Say.ExpectedValue<At<`${C}${S}`>>;

/** In "-20 [degC]" the sign belongs to the number, since a reading cannot be negated. */
type Negative<N, S, Top extends Waiting, In extends Scope> = N extends [`${Digit | "."}${string}`, infer Rest]
  ? Skip<Rest> extends `[${string}]${infer After}`
    ? Skip<After> extends `^${string}`
      ? Waiting<"negate", BareNumber, S, Top, Top["depth"]>
      : Literal<(N & Scanned)[0], Skip<Rest>, Top, In>
    : Waiting<"negate", BareNumber, S, Top, Top["depth"]>
  : Waiting<"negate", BareNumber, S, Top, Top["depth"]>;

type Literal<Digits, S extends string, Top extends Waiting, In extends Scope> = S extends `[${infer Rest}`
  ? Rest extends `${infer Unit}]${infer After}`
    ? Parse<Unit, In["table"]> extends infer Read
      ? Read extends [infer V, unknown]
        ? Operator<Known<Finish<V>, AsKind<Read[1]>>, Skip<After>, Top>
        : Read
      : never
    : Say.UnclosedUnit
  : Operator<Digits extends "1" ? One : BareNumber, S, Top>;

type AsKind<K> = K extends "difference" ? "quantity" : K;

type Tight = "*" | "/" | "^" | "negate";

/** `A` has been read, and `S` starts with what follows it. */
type Operator<A extends Value, S extends string, Top extends Waiting> = S extends `${infer C}${infer Rest}`
  ? C extends "*" | "/"
    ? Top["op"] extends Tight
      ? Reduce<A, S, Top>
      : Wait<IfAmount<A, A>, C, Rest, S, Top>
    : C extends "^"
      ? Power<A, ScanPower<Skip<Rest>>, Rest, S, Top>
      : C extends "+" | "-" | ")" | ","
        ? Top["op"] extends Tight | "+" | "-"
          ? Reduce<A, S, Top>
          : C extends "+" | "-"
            ? Wait<A, C, Rest, S, Top>
            : Close<A, C, Rest, S, Top>
        : Say.ExpectedOperation<At<S>>
  : Top["op"] extends Tight | "+" | "-"
    ? Reduce<A, S, Top>
    : Top["op"] extends "start"
      ? A
      : UnclosedBracket;

type Wait<A, Op, Rest, S extends string, Top extends Waiting> = A extends string
  ? Blame<Top, S, A>
  : Waiting<Op, A, Rest extends ` ${infer Next}` ? Next : Rest, Top, Top["depth"]>;

/** Goes on with a result, or stops with its message about the operand that ends at `End`. */
type Then<Result, End extends string, Top extends Waiting, S extends string, Next> = Result extends Value
  ? Next extends Waiting
    ? Operator<Result, S, Next>
    : never
  : Blame<Top, End, Result>;

/** Applies the waiting operator, and looks at the same text again. */
type Reduce<B extends Value, S extends string, Top extends Waiting> = Top["left"] extends infer A extends Value
  ? Then<Operate<A, Top["op"], B>, S, Top, S, Top["below"]>
  : never;

type Power<A extends Value, Read, Rest, S extends string, Top extends Waiting> = Read extends [
  infer N extends Exponent,
  infer After extends string,
]
  ? Then<Raise<A, N>, S, Top, Skip<After>, Top>
  : IfPlainBase<A> extends Value
    ? Open<"^", Rest, Top, A>
    : Blame<Top, S, IfPlainBase<A>>;

/** A closing bracket, or a comma. */
type Close<A extends Value, C, Rest extends string, S extends string, Top extends Waiting, Op = Top["op"]> = [
  Op,
  C,
] extends ["start", unknown] | ["(", ","]
  ? Say.ExpectedOperation<At<S>>
  : Op extends "("
    ? Then<A, S, Top, Skip<Rest>, Top["below"]>
    : Op extends UnaryName
      ? C extends ","
        ? Say.ArgumentCount<Op, "one value">
        : Then<ApplyUnary<Op, A>, S, Top, Skip<Rest>, Top["below"]>
      : [Op, C, Top["left"]] extends [unknown, ")", false] | ["atan2", ",", Value]
        ? Say.ArgumentCount<Op & string, Op extends "atan2" ? "two values" : "two values or more">
        : Gather<Op, Top["left"], A> extends infer SoFar
          ? SoFar extends Value
            ? C extends ","
              ? Waiting<Op, SoFar, Rest, Top["below"], Top["depth"]>
              : Then<Gathered<Op, SoFar>, S, Top, Skip<Rest>, Top["below"]>
            : Blame<Top, S, SoFar>
          : never;

/** A literal formula → its value, or a message. */
export type Steps<S extends string, In extends Scope> = Run<Waiting<"start", false, S, false, "">, In>;
