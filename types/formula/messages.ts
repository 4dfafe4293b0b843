// The wording of each mistake in a formula. The functions in src/formula/messages.ts return these types.

export type ExpectedValue<Where extends string> = `Expected a value ${Where}`;
export type ExpectedOperation<Where extends string> = `Expected an operator ${Where}`;
export type UnclosedUnit = "Missing ']'";
export type UnknownVariable<Name extends string> = `Unknown variable '${Name}'`;
export type UnknownFunction<Name extends string> = `Unknown function '${Name}'`;
export type NotAValue<Name extends string> = `'${Name}' must be a quantity or a number`;
export type NotAnSIValue<Name extends string> = `'${Name}' is an SI value: convert it with toQuantity()`;
export type ArgumentCount<Name extends string, Count extends string> = `${Name}() takes ${Count}`;
export type FormulaLength = "A formula is limited to 960 characters";
export type FormulaDepth = "Brackets and powers are limited to 16 levels";

// The next ones follow the quoted term.

export type IsNot<Got extends string, Expected extends string> = ` is ${Got}, not ${Expected}`;
export type NeedsLiteralPower<Got extends string> = ` is ${Got}, so its power must be a literal such as 2 or (1/3)`;
export type IsReading<Kind extends string, Advice extends string> = ` is a ${Kind}. ${Advice}`;
export type PutFirst = "Put it first, or convert it";
