import type { Exponent } from "../exponent.js";
import type { Finish } from "../label.js";
import type { At, UnclosedBracket } from "../messages.js";
import type { Parse } from "../read.js";
import type { Scanned } from "../scan.js";
import type { AfterOperator, AfterPower, StrictGather, StrictResult, Watched } from "../strict/formula.js";
import type { StrictTable } from "../strict/kinds.js";
import type { Digit } from "../unary.js";
import type { FunctionName, Gather, Gathered, NextPlace, Place, Places, Takes } from "./functions.js";
import type * as Say from "./messages.js";
import type {
  Between,
  Figures,
  IsQuantityNext,
  NameAt,
  NameIn,
  Powered,
  Punctuation,
  ScanNumber,
  ScanPower,
  ScanRaised,
  Sign,
  Skip,
  Space,
  Superscript,
  Times,
} from "./scan.js";
import type {
  BareNumber,
  Compare,
  IfAmount,
  IfPlainBase,
  Known,
  NumberWith,
  Operate,
  Raise,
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

/** In place of the table, for a fitted formula: it has no units, and each of its functions gives a bare number. */
export type Fitted = "(fitted)";

type DialectOf<Table> = Table extends Fitted ? "fitted" : Table extends StrictTable ? "strict" : "plain";

/** What a function holds while it waits for the argument at `At`: the result so far, and the sorts that went into it. */
interface Call<out SoFar = unknown, out At extends Place = Place, out Seen = unknown, out Dialect = string> {
  readonly soFar: SoFar;
  readonly at: At;
  readonly seen: Seen;
  readonly dialect: Dialect;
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
  ? C extends Punctuation | Space | Digit
    ? C extends Space
      ? Operand<Skip<Rest>, Top, In>
      : Unnamed<C, Rest, Top, In>
    : S extends `${NameAt<S>}${infer After}`
      ? Named<NameAt<S>, Skip<After>, Top, In>
      : WithSign<Shortened<NameIn<S>, In["variables"]>, S, Top, In>
  : Say.ExpectedValue<At<"">>;

/** An index signature has every name, but is not taken to have one with a sign in it. */
type IsDeclared<Name, Variables> = string extends keyof Variables ? false : Name extends keyof Variables ? true : false;

/** A name ends at its first sign or superscript, unless a variable is called so. "σ²·x" → "σ²·x", "σ²" or "σ" */
type Shortened<Name extends string, Variables> =
  IsDeclared<Name, Variables> extends true
    ? Name
    : IsDeclared<NameIn<Name, Sign>, Variables> extends true
      ? NameIn<Name, Sign>
      : NameIn<Name, Sign | Superscript>;

type Pi = "pi" | "π";

type WithSign<Name extends string, S, Top extends Waiting, In extends Scope> = S extends `${Name}${infer After}`
  ? Name extends ""
    ? Say.ExpectedValue<At<S>>
    : Named<Name, Skip<After>, Top, In>
  : never;

type Named<Name extends string, S extends string, Top extends Waiting, In extends Scope> = S extends `(${infer Rest}`
  ? Name extends FunctionName
    ? Open<Name, Rest, Top, Call<false, 1, never, DialectOf<In["table"]>>>
    : Name extends keyof In["variables"] | Pi
      ? Say.ExpectedOperation<At<S>>
      : Say.UnknownFunction<Name>
  : Name extends keyof In["variables"]
    ? ValueOfVariable<Name, In["variables"][Name]> extends infer A extends Value
      ? Operator<A, S, Top>
      : NoValue<Name, In["variables"][Name]>
    : Name extends Pi
      ? Operator<Watched<BareNumber, "pi", In["table"]>, S, Top>
      : [Name, S] extends [FunctionName, Powered]
        ? Say.PowerOfFunction<Name>
        : Say.UnknownVariable<Name>;

type NoValue<Name extends string, T> =
  ValueOfVariable<Name, T> extends "generic"
    ? Say.GenericValue<Name>
    : keyof T extends symbol | "~name"
      ? Say.NotAnSIValue<Name>
      : Say.NotAValue<Name>;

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
    ? Skip<After> extends Powered
      ? Waiting<"negate", BareNumber, S, Top, Top["depth"]>
      : Literal<(N & Scanned)[0], Skip<Rest>, Top, In>
    : Waiting<"negate", BareNumber, S, Top, Top["depth"]>
  : Waiting<"negate", BareNumber, S, Top, Top["depth"]>;

type Literal<
  Digits extends string,
  S extends string,
  Top extends Waiting,
  In extends Scope,
> = S extends `[${infer Rest}`
  ? In["table"] extends Fitted
    ? Say.UnitInFitted
    : Rest extends `${infer Unit}]${infer After}`
      ? Parse<Unit, In["table"]> extends infer Read
        ? Read extends [infer V, unknown]
          ? Operator<Known<Finish<V>, AsKind<Read[1]>>, Skip<After>, Top>
          : Read
        : never
      : Say.UnclosedUnit
  : Operator<Watched<NumberWith<Figures<Digits>>, Figures<Digits>, In["table"]>, S, Top>;

type AsKind<K> = K extends "difference" ? "quantity" : K;

type Tight = Times | "/" | "^" | "negate";
type Arithmetic = Tight | "+" | "-";

/** `A` has been read, and `S` starts with what follows it. */
type Operator<A extends Value, S extends string, Top extends Waiting> = S extends `${infer C}${infer Rest}`
  ? C extends Times | "/"
    ? S extends `**${string}`
      ? Power<A, Rest extends `*${infer After}` ? Skip<After> : never, S, Top>
      : Top["op"] extends Tight
        ? Reduce<A, S, Top>
        : Wait<IfAmount<A, A>, C, Rest, S, Top>
    : C extends "^"
      ? Power<A, Skip<Rest>, S, Top>
      : C extends Superscript
        ? RaisedPower<A, ScanRaised<S>, S, Top>
        : Top["op"] extends Arithmetic
          ? Reduce<A, S, Top>
          : C extends "+" | "-"
            ? Wait<A, C, Rest, S, Top>
            : AfterSum<A, S, Top>
  : Top["op"] extends Arithmetic
    ? Reduce<A, S, Top>
    : Top["op"] extends "start"
      ? A
      : AfterSum<A, S, Top>;

type Wait<A, Op, Rest, S extends string, Top extends Waiting> = A extends string
  ? Blame<Top, S, A>
  : Waiting<Op, A, Rest extends ` ${infer Next}` ? Next : Rest, Top, Top["depth"]>;

/** Goes on with a result, or stops with its message about the operand that ends at `End`. */
type Then<Result, End extends string, Top extends Waiting, S extends string, Next> = Result extends Value
  ? Next extends Waiting
    ? Operator<Result, S, Next>
    : never
  : Blame<Top, End, Result>;

type Applied<A extends Value, Op, B extends Value> = AfterOperator<Operate<A, Op, B>, A, Op, B>;
type Raised<A extends Value, N extends Exponent> = AfterPower<Raise<A, N>, A, N>;

/** Applies the waiting operator, and looks at the same text again. */
type Reduce<B extends Value, S extends string, Top extends Waiting> = Top["left"] extends infer A extends Value
  ? Then<Applied<A, Top["op"], B>, S, Top, S, Top["below"]>
  : never;

/** `Text` follows the sign of the power. */
type Power<A extends Value, Text, S extends string, Top extends Waiting> =
  ScanPower<Text> extends [infer N extends Exponent, infer After extends string]
    ? Then<Raised<A, N>, S, Top, Skip<After>, Top>
    : IsQuantityNext<Text> extends true
      ? Say.UnitOnExponent
      : IfPlainBase<A> extends Value
        ? Open<"^", Text, Top, A>
        : Blame<Top, S, IfPlainBase<A>>;

type RaisedPower<A extends Value, Read, S extends string, Top extends Waiting> = Read extends [
  infer N extends Exponent,
  infer After extends string,
]
  ? Skip<After> extends Powered
    ? Say.ExpectedOperation<At<Skip<After>>>
    : Skip<After> extends `[${string}`
      ? Say.UnitOnExponent
      : Then<Raised<A, N>, S, Top, Skip<After>, Top>
  : Say.ExpectedOperation<At<S>>;

/** The text after a comparison's sign, or `false`. "<= x" → " x" */
type AfterComparison<S> = S extends `${"<" | ">" | "=" | "!"}=${infer Rest}`
  ? Rest
  : S extends `${"<" | ">"}${infer Rest}`
    ? Rest
    : false;

/** The text after "and" or "or", or `false`. To the types the two are the same. */
type AfterJoin<S> = S extends `${"and" | "or"}${infer Rest}`
  ? Rest extends "" | `${Punctuation | Sign}${string}`
    ? Rest
    : false
  : false;

type WantsCondition = Waiting<"join"> | Waiting<"if", Call<unknown, 1>>;

/** No arithmetic waits for `A`, and none follows. */
type AfterSum<A extends Value, S extends string, Top extends Waiting> =
  Top extends Waiting<"compare", infer Left extends Value, string, infer Below extends Waiting>
    ? Compare<Left, A> extends Value
      ? AfterCondition<S, Below>
      : Blame<Top, S, Compare<Left, A>>
    : AfterComparison<S> extends infer Rest extends string
      ? Wait<A, "compare", Rest, S, Top>
      : AfterJoin<S> extends string
        ? Blame<Top, S, Say.IsNoCondition>
        : S extends `${infer C extends ")" | ","}${infer Rest}`
          ? Top extends WantsCondition
            ? Blame<Top, S, Say.IsNoCondition>
            : Close<A, C, Rest, S, Top>
          : Unexpected<S>;

type Unexpected<S extends string> = S extends "" ? UnclosedBracket : Say.ExpectedOperation<At<S>>;

/** A condition has been read. It is no value, so nothing stands for it. */
type AfterCondition<S extends string, Top extends Waiting> =
  Top extends Waiting<"join", unknown, string, infer Below extends Waiting>
    ? AfterCondition<S, Below>
    : [Top, S] extends [Waiting<"(", unknown, string, infer Below extends Waiting>, `)${infer Rest}`]
      ? AfterCondition<Skip<Rest>, Below>
      : Top extends Waiting<"("> | WantsCondition
        ? AfterJoin<S> extends infer Rest extends string
          ? Waiting<"join", false, Rest, Top, Top["depth"]>
          : [Top, S] extends [Waiting<"if", Call<false, 1, never, infer Dialect>>, `,${infer Rest}`]
            ? Waiting<"if", Call<false, 2, never, Dialect>, Rest, Top["below"], Top["depth"]>
            : S extends `)${string}`
              ? Say.ArgumentCount<"if", Takes["if"]>
              : S extends Powered | `${Sign | Times | "/" | "+" | "-"}${string}`
                ? Blame<Top, S, Say.IsCondition>
                : Unexpected<S>
        : Blame<Top, S, Say.IsCondition>;

/** A closing bracket, or a comma. */
type Close<A extends Value, C extends ")" | ",", Rest extends string, S extends string, Top extends Waiting> =
  Top extends Waiting<infer Name extends FunctionName, infer Held extends Call>
    ? Held["at"] extends Places[Takes[Name]][C]
      ? Taken<Name, Held, A> extends infer SoFar extends Value
        ? C extends ","
          ? Waiting<Name, Further<Held, SoFar, A>, Rest, Top["below"], Top["depth"]>
          : Then<Returned<Name, Gathered<Name, SoFar, Held["at"]>, Held>, S, Top, Skip<Rest>, Top["below"]>
        : Blame<Top, S, Taken<Name, Held, A>>
      : Say.ArgumentCount<Name, Takes[Name]>
    : [Top["op"], C] extends ["(", ")"]
      ? Then<A, S, Top, Skip<Rest>, Top["below"]>
      : Say.ExpectedOperation<At<S>>;

type Further<Held extends Call, SoFar, A extends Value> = Call<
  SoFar,
  NextPlace[Held["at"]],
  Held["seen"] | A["sort"],
  Held["dialect"]
>;

type Taken<Name, Held extends Call, A extends Value> = Held["dialect"] extends "strict"
  ? StrictGather<Name, A, Gather<Name, Held["soFar"], A, Held["seen"]>>
  : Gather<Name, Held["soFar"], A, Held["seen"]>;

type Returned<Name, Result, Held extends Call> = Held["dialect"] extends "plain"
  ? Result
  : Held["dialect"] extends "strict"
    ? StrictResult<Name, Result>
    : BareNumber;

/** A literal formula → its value, or a message. */
export type Steps<S extends string, In extends Scope> = Run<Waiting<"start", false, S, false, "">, In>;
