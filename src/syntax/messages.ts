import type * as Message from "../../types/messages.js";

// Each has the type of the same name, so the exception and the editor use the same words.

export const unknownUnit = (word: string): Message.UnknownUnit<string> => `Unknown unit '${word}'`;
export const ambiguousUnit = (word: string, choices: string): Message.AmbiguousUnit<string, string> =>
  `'${word}' is ambiguous: write ${choices}`;
export const expectedUnit = (where: string): Message.ExpectedUnit<string> => `Expected a unit ${where}`;
export const expectedOperator = (where: string): Message.ExpectedOperator<string> => `Expected * or / ${where}`;
export const expectedExponent = (where: string): Message.ExpectedExponent<string> =>
  `Expected an exponent such as 2, -1 or (1/2) ${where}`;
export const unclosedBracket: Message.UnclosedBracket = "Missing ')'";
export const productAfterSlash: Message.ProductAfterSlash =
  "A product after '/' reads two ways: add brackets, as in J/(kg*K)";
export const bareFraction: Message.BareFraction = "A fraction after '^' reads two ways: add brackets, as in m^(1/2)";
export const bareZero: Message.BareZero = "An exponent without '^' cannot start with 0: for gravity, write g_n";
export const ucumPower: Message.UcumPower =
  "'10*3' is 1000 in UCUM, and 30 as a product: write 10^3, or use ucumUnit()";
export const prefixOrProduct = (word: string): Message.PrefixOrProduct<string> =>
  `'${word}' reads two ways: write mK for the prefix, or (m*K) for a product`;
export const angleOrCycle: Message.AngleOrCycle =
  "multiply or divide by q(1, 'rev') for hertz or 1/period, in place of any 2π; else by q(1, 'rad')";
export const zeroFactor: Message.ZeroFactor = "A unit cannot contain the number 0";
export const levelInCompound = (word: string): Message.LevelInCompound<string> =>
  `'${word}' is a level: it cannot be part of a compound unit`;
export const numberLimit: Message.NumberLimit = "A number in a unit may have an exponent of two digits at most";
export const lengthLimit: Message.LengthLimit = "Unit text is limited to 256 characters";
export const depthLimit: Message.DepthLimit = "Brackets are limited to 16 levels";
export const wrongDimension = (
  text: string,
  got: string,
  expected: string,
): Message.WrongDimension<string, string, string> => `'${text}' is ${got}, not ${expected}`;
export const readingAsDifference = (text: string): Message.ReadingAsDifference<string> =>
  `'${text}' is a difference: subtract two readings first`;
export const pointPlusPoint: Message.PointPlusPoint = "Two readings do not add: add a difference, or use mean()";
export const levelPlusLevel: Message.LevelPlusLevel = "Two levels do not add: add a gain in dB, or use powerSum()";
export const scaledPoint: Message.ScaledPoint = "Not for a reading: first convert it to an absolute unit, with to()";
export const zeroBesideReading: Message.ZeroBesideReading = "Beside a reading or a level, a zero needs a unit";
export const scaledLevel: Message.ScaledLevel = "Not for a level: add dB, or convert, as in to('W')";
export const at = (rest: string): Message.At<""> | Message.At<string> => (rest ? `at '${rest}'` : "at the end");
