import type * as Message from "../../types/formula/messages.js";

// Each has the type of the same name, so the exception and the editor use the same words.

export const expectedValue = (where: string): Message.ExpectedValue<string> => `Expected a value ${where}`;
export const expectedOperation = (where: string): Message.ExpectedOperation<string> => `Expected an operator ${where}`;
export const unclosedUnit: Message.UnclosedUnit = "Missing ']'";
export const unknownVariable = (name: string): Message.UnknownVariable<string> => `Unknown variable '${name}'`;
export const unknownFunction = (name: string): Message.UnknownFunction<string> => `Unknown function '${name}'`;
export const notAValue = (name: string): Message.NotAValue<string> => `'${name}' must be a quantity or a number`;
export const argumentCount = (name: string, count: string): Message.ArgumentCount<string, string> =>
  `${name}() takes ${count}`;
export const unitOnExponent: Message.UnitOnExponent =
  "A unit after an exponent reads two ways: write 1e3 [m], or 10^3 * 1 [m]";
export const unitInFitted: Message.UnitInFitted =
  "A fitted formula has only plain numbers: declare the units of its variables";
export const powerOfFunction = (name: string): `${Message.PowerOfFunction<string>}${string}` =>
  `A power goes after the brackets, as in ${name}(x)^2${/^(?:sin|cos|tan)$/.test(name) ? `; the inverse is a${name}(x)` : ""}`;
export const fractionOfUnit = (
  top: string,
  bottom: string,
  unit: string,
): Message.FractionOfUnit<string, string, string> =>
  `. ${top}/${bottom} [${unit}] is ${top}/(${bottom} ${unit}): write ${top} [${unit}] / ${bottom}`;
export const formulaLength: Message.FormulaLength = "A formula is limited to 960 characters";
export const formulaDepth: Message.FormulaDepth = "Brackets and powers are limited to 16 levels";

export const isNot = (got: string, expected: string): Message.IsNot<string, string> => ` is ${got}, not ${expected}`;
export const needsLiteralPower = (got: string): Message.NeedsLiteralPower<string> =>
  ` is ${got}, so its power must be a literal such as 2 or (1/3)`;
export const isReading = (kind: string, advice: string): Message.IsReading<string, string> =>
  ` is a ${kind}. ${advice}`;
export const putFirst: Message.PutFirst = "Put it first, or convert it";
export const orEmpirical = (advice: string): Message.OrEmpirical<string> =>
  `${advice}. For a fitted formula, use empirical()`;
export const fittedPower = (got: string, power: string): Message.FittedPower<string, string> =>
  ` is ${got}, and no unit has its power ${power}: for a fitted formula, use empirical()`;
export const needsStep = (got: string, name: string): Message.NeedsStep<string, string> =>
  ` is ${got}, so ${name}() needs a step with a unit`;
export const isCondition: Message.IsCondition = " is a condition: it can only be the first argument of if()";
export const isNoCondition: Message.IsNoCondition = " is no condition: compare it with <, <=, >, >=, == or !=";
