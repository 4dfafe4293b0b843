import type { Kind } from "../../types/vocabulary.js";
import { expectAmount } from "../algebra/form.js";
import { needsPlainBase, type Outcome } from "../algebra/product.js";
import type { Sign } from "../algebra/sum.js";
import { readExponent } from "../dimension/exponent.js";
import { joinUnit } from "../display/format.js";
import { expectNumber, fail, show } from "../errors/error.js";
import { refuseSum } from "../quantity/aggregate.js";
import { Measure, operandOf, refuseOperator } from "../quantity/measure.js";
import { Sealed } from "../unit/sealed.js";
import type { UnitValue } from "../unit/unit.js";
import { mapAll } from "./converter.js";
import * as loops from "./loops.js";

/** The summary is a plain list, since a typed array cannot be frozen. */
class Numbers extends Sealed<Float64Array, number[]> {
  summarize(): number[] {
    return Array.from(this.open());
  }
}

const MOST_SHOWN = 100;

/** Every array of quantities at run time. It owns its numbers, and hands out only copies. */
export class MeasureArray {
  declare readonly numbers: Numbers;
  declare readonly unit: UnitValue;

  constructor(values: Float64Array, unit: UnitValue) {
    this.numbers = new Numbers(values);
    this.unit = unit;
    Object.freeze(this);
  }

  get kind(): Kind {
    return this.unit.kind;
  }

  get length(): number {
    return this.numbers.open().length;
  }

  get values(): Float64Array {
    return this.numbers.open().slice();
  }

  at(index: number): Measure | undefined {
    if (!Number.isInteger(index)) fail("invalid_value", `An index is a whole number, not ${show(index)}`);
    const value = this.numbers.open().at(index);
    return value === undefined ? undefined : new Measure(value, this.unit);
  }

  slice(start: unknown = 0, end: unknown = this.length): MeasureArray {
    return new MeasureArray(this.numbers.open().slice(expectNumber(start), expectNumber(end)), this.unit);
  }

  *[Symbol.iterator](): Iterator<Measure> {
    for (const value of this.numbers.open()) yield new Measure(value, this.unit);
  }

  in(target: unknown): Float64Array {
    return mapAll(this.unit.into(target).map, this.numbers.open()) as Float64Array;
  }

  to(target: unknown): MeasureArray {
    return new MeasureArray(this.in(target), this.unit.into(target).unit);
  }

  add(other: unknown): MeasureArray {
    return combine(this, other, 1);
  }

  sub(other: unknown): MeasureArray {
    return combine(this, other, -1);
  }

  mul(other: unknown): MeasureArray {
    const { unit, values } = factorOf(this, other);
    const outcome = unit ? this.unit.times(unit) : this.unit.multiple(values as number);
    return rescaled(loops.times(this.numbers.open(), values), outcome);
  }

  div(other: unknown): MeasureArray {
    const { unit, values } = factorOf(this, other);
    const outcome = unit ? this.unit.over(unit) : this.unit.multiple(1 / (values as number));
    return rescaled(loops.over(this.numbers.open(), values), outcome);
  }

  pow(power: unknown): MeasureArray {
    const n = readExponent(power);
    const base = needsPlainBase(this.unit, n) ? this.to("1") : this;
    const outcome = base.unit.raised(n);
    return rescaled(loops.power(base.numbers.open(), n), outcome);
  }

  sqrt(): MeasureArray {
    return this.pow(0.5);
  }

  neg(): MeasureArray {
    return this.mul(-1);
  }

  abs(): MeasureArray {
    expectAmount(this.unit);
    return new MeasureArray(loops.abs(this.numbers.open()), this.unit);
  }

  sum(): Measure {
    refuseSum(this.kind);
    return new Measure(loops.sum(this.numbers.open()), this.unit.multiple(this.length).unit);
  }

  mean(): Measure {
    if (this.kind === "level") refuseSum(this.kind);
    return new Measure(loops.sum(filled(this), this.length), this.unit);
  }

  min(): Measure {
    return new Measure(loops.min(filled(this)), this.unit);
  }

  max(): Measure {
    return new Measure(loops.max(filled(this)), this.unit);
  }

  toString(): string {
    const more = this.length > MOST_SHOWN ? [`… ${this.length - MOST_SHOWN} more`] : [];
    const shown = [...this.numbers.open().subarray(0, MOST_SHOWN), ...more];
    return joinUnit(`[${shown.join(", ")}]`, `${this.unit}`);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  toJSON(): unknown[] {
    return [...this].map((each) => each.toJSON());
  }

  [Symbol.toPrimitive](hint: string): string {
    return hint === "number" ? refuseOperator() : this.toString();
  }

  get "~is"(): string {
    return "an array of quantities";
  }
}

/** The right side of an operation. */
interface Column<Unit> {
  readonly unit: Unit;
  readonly values: loops.Operand;
}

function columnOf(array: MeasureArray, given: unknown): Column<UnitValue> {
  if (!(given instanceof MeasureArray)) {
    const { unit, value } = operandOf(array, given);
    return { unit, values: value };
  }
  if (given.length !== array.length)
    fail("invalid_value", `The arrays have ${array.length} and ${given.length} elements`);
  return { unit: given.unit, values: given.numbers.open() };
}

/** A factor or a divisor, which may be a bare number. */
function factorOf(array: MeasureArray, given: unknown): Column<UnitValue | undefined> {
  expectAmount(array.unit);
  return typeof given === "number" ? { unit: undefined, values: given } : columnOf(array, given);
}

function combine(array: MeasureArray, other: unknown, sign: Sign): MeasureArray {
  const { unit, values } = columnOf(array, other);
  const rule = sign > 0 ? array.unit.plus(unit) : array.unit.minus(unit);
  return new MeasureArray(loops.plus(array.numbers.open(), sign, values, rule), rule.unit);
}

function rescaled(values: Float64Array, { unit, map }: Outcome<UnitValue>): MeasureArray {
  if (map) mapAll(map, values, values);
  return new MeasureArray(values, unit);
}

const filled = (array: MeasureArray): Float64Array =>
  array.length > 0 ? array.numbers.open() : fail("invalid_value", "The array is empty");
