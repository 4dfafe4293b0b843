// The wording of each mistake. The functions in src/syntax/messages.ts return these types, so the editor and
// the exception cannot drift apart.

export type UnknownUnit<Word extends string> = `Unknown unit '${Word}'`;
export type AmbiguousUnit<Word extends string, Choices extends string> = `'${Word}' is ambiguous: write ${Choices}`;
export type ExpectedUnit<Where extends string> = `Expected a unit ${Where}`;
export type ExpectedOperator<Where extends string> = `Expected * or / ${Where}`;
export type ExpectedExponent<Where extends string> = `Expected an exponent such as 2, -1 or (1/2) ${Where}`;
export type UnclosedBracket = "Missing ')'";
export type ProductAfterSlash = "A product after '/' reads two ways: add brackets, as in J/(kg*K)";
export type BareFraction = "A fraction after '^' reads two ways: add brackets, as in m^(1/2)";
export type BareZero = "An exponent without '^' cannot start with 0: for gravity, write g_n";
export type UcumPower = "'10*3' is 1000 in UCUM, and 30 as a product: write 10^3, or use ucumUnit()";
export type PrefixOrProduct<Word extends string> =
  `'${Word}' reads two ways: write mK for the prefix, or (m*K) for a product`;
export type AngleOrCycle =
  "multiply or divide by q(1, 'rev') for hertz or 1/period, in place of any 2π; else by q(1, 'rad')";
export type ZeroFactor = "A unit cannot contain the number 0";
export type LevelInCompound<Word extends string> = `'${Word}' is a level: it cannot be part of a compound unit`;
export type ExponentLimit = "Exponents are limited to ±100, and their denominators to 100";
export type NumberLimit = "A number in a unit may have an exponent of two digits at most";
export type LengthLimit = "Unit text is limited to 256 characters";
export type DepthLimit = "Brackets are limited to 16 levels";
export type WrongDimension<
  Text extends string,
  Got extends string,
  Expected extends string,
> = `'${Text}' is ${Got}, not ${Expected}`;
export type ReadingAsDifference<Text extends string> = `'${Text}' is a difference: subtract two readings first`;
export type PointPlusPoint = "Two readings do not add: add a difference, or use mean()";
export type LevelPlusLevel = "Two levels do not add: add a gain in dB, or use powerSum()";
export type ScaledPoint = "Not for a reading: first convert it to an absolute unit, with to()";
export type ScaledLevel = "Not for a level: add dB, or convert, as in to('W')";
export type ZeroBesideReading = "Beside a reading or a level, a zero needs a unit";
export type MixedDimensions = "one dimension, not several";

/** "" → "at the end"; "^2" → "at '^2'" */
export type At<Rest extends string> = Rest extends "" ? "at the end" : `at '${Rest}'`;
