// The wording of each mistake in a formula. The functions in src/formula/messages.ts return these types.

export type ExpectedValue<Where extends string> = `Expected a value ${Where}`;
export type ExpectedOperation<Where extends string> = `Expected an operator ${Where}`;
export type UnclosedUnit = "Missing ']'";
export type UnknownVariable<Name extends string> = `Unknown variable '${Name}'`;
export type UnknownFunction<Name extends string> = `Unknown function '${Name}'`;
export type NotAValue<Name extends string> = `'${Name}' must be a quantity or a number`;
export type NotAnSIValue<Name extends string> = `'${Name}' is an SI value: convert it with toQuantity()`;
export type GenericValue<Name extends string> =
  `'${Name}' has a generic dimension: use the methods, or pass it as an AnyQuantity`;
export type UnitOnExponent = "A unit after an exponent reads two ways: write 1e3 [m], or 10^3 * 1 [m]";
export type UnitInFitted = "A fitted formula has only plain numbers: declare the units of its variables";
export type PowerOfFunction<Name extends string> =
  `A power goes after the brackets, as in ${Name}(x)^2${Name extends "sin" | "cos" | "tan" ? `; the inverse is a${Name}(x)` : ""}`;
export type FractionOfUnit<
  Top extends string,
  Bottom extends string,
  Unit extends string,
> = `. ${Top}/${Bottom} [${Unit}] is ${Top}/(${Bottom} ${Unit}): write ${Top} [${Unit}] / ${Bottom}`;
export type ArgumentCount<Name extends string, Count extends string> = `${Name}() takes ${Count}`;
export type FormulaLength = "A formula is limited to 960 characters";
export type FormulaDepth = "Brackets and powers are limited to 16 levels";

// The next ones follow the quoted term.

export type IsNot<Got extends string, Expected extends string> = ` is ${Got}, not ${Expected}`;
export type NeedsLiteralPower<Got extends string> = ` is ${Got}, so its power must be a literal such as 2 or (1/3)`;
export type IsReading<Kind extends string, Advice extends string> = ` is a ${Kind}. ${Advice}`;
export type PutFirst = "Put it first, or convert it";
export type OrEmpirical<Advice extends string> = `${Advice}. For a fitted formula, use empirical()`;
export type FittedPower<
  Got extends string,
  Power extends string,
> = ` is ${Got}, and no unit has its power ${Power}: for a fitted formula, use empirical()`;
export type NeedsStep<Got extends string, Name extends string> = ` is ${Got}, so ${Name}() needs a step with a unit`;
export type IsCondition = " is a condition: it can only be the first argument of if()";
export type IsNoCondition = " is no condition: compare it with <, <=, >, >=, == or !=";
