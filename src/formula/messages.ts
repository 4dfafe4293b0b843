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
export const formulaLength: Message.FormulaLength = "A formula is limited to 960 characters";
export const formulaDepth: Message.FormulaDepth = "Brackets and powers are limited to 16 levels";

export const isNot = (got: string, expected: string): Message.IsNot<string, string> => ` is ${got}, not ${expected}`;
export const needsLiteralPower = (got: string): Message.NeedsLiteralPower<string> =>
  ` is ${got}, so its power must be a literal such as 2 or (1/3)`;
export const isReading = (kind: string, advice: string): Message.IsReading<string, string> =>
  ` is a ${kind}. ${advice}`;
export const putFirst: Message.PutFirst = "Put it first, or convert it";
