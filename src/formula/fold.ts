import { hasLostAngle } from "../algebra/form.js";
import { needsPlainBase } from "../algebra/product.js";
import { realPower } from "../dimension/exponent.js";
import { RULES } from "../quantity/math.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import { checkAmount, checkSum, type Sort } from "./blame.js";
import { refuseVariable, unitIn } from "./evaluate.js";
import * as numeric from "./numeric.js";
import { checkComputedPower, checkGather, checkMath, isWholeAndShare, type Of } from "./operations.js";
import type { Term } from "./tree.js";

// Takes a formula through the same algebra of units as the methods do, once, and keeps only the arithmetic on numbers.

/** A term as a calculation, and the unit that its result is in. */
export interface Folded {
  readonly value: numeric.Scaled;
  readonly unit: Sort;
}

/** `inputs` has the unit of each variable, in the order of the calculation's inputs. */
export function fold(formula: string, tree: Term, inputs: ReadonlyMap<string, UnitValue>, home: Registry): Folded {
  const names = [...inputs.keys()];
  const plain = home.unit("1");

  function into({ value, unit = plain }: Folded, target: UnitValue): Folded {
    const conversion = unit.into(target);
    return { value: numeric.mapped(value, conversion.map), unit: conversion.unit };
  }

  function variable(term: Of<"variable">): Folded {
    const unit = inputs.get(term.name);
    if (unit) return { value: numeric.input(names.indexOf(term.name)), unit };
    return term.name === "pi" ? { value: numeric.constant(Math.PI), unit: undefined } : refuseVariable(term, names);
  }

  function product(term: Of<"binary">, a: Folded, b: Folded): Folded {
    checkAmount(term.left, a.unit);
    checkAmount(term.right, b.unit);
    const isQuotient = term.operator === "/";
    const value = isQuotient ? numeric.over(a.value, b.value) : numeric.times(a.value, b.value);
    if (!b.unit || (!a.unit && !isQuotient)) return { value, unit: a.unit ?? b.unit };
    const { unit, map } = isQuotient ? (a.unit ?? plain).over(b.unit) : a.unit!.times(b.unit);
    return { value: numeric.mapped(value, map), unit };
  }

  function sum({ operator, left, right }: Of<"binary">, a: Folded, b: Folded): Folded {
    const sign = operator === "+" ? 1 : -1;
    if (!a.unit && !b.unit) return { value: numeric.plus(a.value, numeric.scale(b.value, sign)), unit: undefined };
    const [first, second] = [a.unit ?? plain, b.unit ?? plain];
    const isKnownToAdd = isWholeAndShare(left, b.unit) || hasLostAngle(second, first);
    if (!isKnownToAdd) checkSum(a.unit, operator, right, b.unit);
    const { unit, map, scale } = sign > 0 ? first.plus(second) : first.minus(second);
    const total = numeric.plus(a.value, numeric.scale(numeric.mapped(b.value, map), sign));
    return { value: numeric.scale(total, scale), unit };
  }

  function computedPower(term: Of<"binary">, a: Folded, b: Folded): Folded {
    checkComputedPower(term, a.unit, b.unit);
    const value = numeric.call(realPower, into(a, plain).value, into(b, plain).value);
    return { value, unit: (a.unit ?? b.unit) && plain };
  }

  function literalPower({ operand, exponent }: Of<"power">, a: Folded): Folded {
    checkAmount(operand, a.unit);
    const base = a.unit && needsPlainBase(a.unit, exponent) ? into(a, plain) : a;
    const outcome = base.unit?.raised(exponent);
    return { value: numeric.mapped(numeric.power(base.value, exponent), outcome?.map), unit: outcome?.unit };
  }

  function math(term: Of<"math">, a: Folded): Folded {
    checkMath(term, a.unit);
    const { takes, gives, f } = RULES[term.name];
    return {
      value: numeric.call(f, into(a, takes === "rad" ? home.unit("rad") : plain).value),
      unit: home.unit(gives),
    };
  }

  /** The unit that several values are compared in: the first one's, unless some other scale may run backwards from it. */
  function commonUnit(units: readonly UnitValue[]): UnitValue {
    const first = units[0]!;
    const runsAlong = (unit: UnitValue): boolean =>
      (unit.kind === "level") === (first.kind === "level") && unit.into(first).map.derivative(1) > 0;
    return units.every(runsAlong) ? first : home.coherent(first.dim);
  }

  function gather(term: Of<"gather">, operands: readonly Folded[]): Folded {
    const sorts = operands.map(({ unit }) => unit);
    checkGather(term, sorts);
    const common = commonUnit(sorts.map((unit) => unit ?? plain));
    const value = numeric.call(Math[term.name], ...operands.map((operand) => into(operand, common).value));
    if (term.name === "atan2") return { value, unit: home.unit("rad") };
    return { value, unit: sorts.some((unit) => unit) ? common : undefined };
  }

  function visit(term: Term): Folded {
    switch (term.type) {
      case "number":
        return { value: numeric.constant(term.value), unit: undefined };
      case "quantity":
        return { value: numeric.constant(term.value), unit: unitIn(formula, term.unit, home) };
      case "variable":
        return variable(term);
      case "power":
        return literalPower(term, visit(term.operand));
      case "math":
        return math(term, visit(term.operand));
      case "gather":
        return gather(term, term.operands.map(visit));
      case "binary": {
        const apply = { "*": product, "/": product, "+": sum, "-": sum, "^": computedPower }[term.operator];
        return apply(term, visit(term.left), visit(term.right));
      }
      default: {
        const { value, unit } = visit(term.operand);
        checkAmount(term.operand, unit);
        return { value: term.type === "abs" ? numeric.call(Math.abs, value) : numeric.scale(value, -1), unit };
      }
    }
  }

  return visit(tree);
}
