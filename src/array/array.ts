import type { Kind } from "../../types/vocabulary.js";
import { expectAmount } from "../algebra/form.js";
import { needsPlainBase, type Outcome } from "../algebra/product.js";
import type { Sign } from "../algebra/sum.js";
import { readExponent, realPower } from "../dimension/exponent.js";
import { joinUnit } from "../display/format.js";
import { expectNumber, fail, show } from "../errors/error.js";
import { accurateSum, refuseSum } from "../quantity/aggregate.js";
import { Measure, operandOf, refuseOperator } from "../quantity/measure.js";
import { Sealed } from "../unit/sealed.js";
import type { UnitValue } from "../unit/unit.js";
import { mapAll } from "./converter.js";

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
    const { unit, values, stride } = factorOf(this, other);
    const outcome = unit ? this.unit.times(unit) : this.unit.multiple(values[0]!);
    const result = this.numbers.open().slice();
    for (let i = 0; i < result.length; i++) result[i]! *= values[i * stride]!;
    return rescaled(result, outcome);
  }

  div(other: unknown): MeasureArray {
    const { unit, values, stride } = factorOf(this, other);
    const outcome = unit ? this.unit.over(unit) : this.unit.multiple(1 / values[0]!);
    const result = this.numbers.open().slice();
    for (let i = 0; i < result.length; i++) result[i]! /= values[i * stride]!;
    return rescaled(result, outcome);
  }

  pow(power: unknown): MeasureArray {
    const n = readExponent(power);
    const base = needsPlainBase(this.unit, n) ? this.to("1") : this;
    const outcome = base.unit.raised(n);
    const result = base.numbers.open().map((x) => realPower(x, n));
    return rescaled(result, outcome);
  }

  sqrt(): MeasureArray {
    return this.pow(0.5);
  }

  neg(): MeasureArray {
    return this.mul(-1);
  }

  abs(): MeasureArray {
    expectAmount(this.unit);
    return new MeasureArray(this.numbers.open().map(Math.abs), this.unit);
  }

  sum(): Measure {
    refuseSum(this.kind);
    return new Measure(accurateSum(this.numbers.open()), this.unit.multiple(this.length).unit);
  }

  mean(): Measure {
    if (this.kind === "level") refuseSum(this.kind);
    return new Measure(accurateSum(filled(this), this.length), this.unit);
  }

  min(): Measure {
    return new Measure(
      filled(this).reduce((a, b) => Math.min(a, b)),
      this.unit,
    );
  }

  max(): Measure {
    return new Measure(
      filled(this).reduce((a, b) => Math.max(a, b)),
      this.unit,
    );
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

/** The right side of an operation. A scalar has one number, which is read with a stride of 0. */
interface Column<Unit> {
  readonly unit: Unit;
  readonly values: Float64Array;
  readonly stride: 0 | 1;
}

function columnOf(array: MeasureArray, given: unknown): Column<UnitValue> {
  if (!(given instanceof MeasureArray)) {
    const { unit, value } = operandOf(array, given);
    return { unit, values: Float64Array.of(value), stride: 0 };
  }
  if (given.length !== array.length)
    fail("invalid_value", `The arrays have ${array.length} and ${given.length} elements`);
  return { unit: given.unit, values: given.numbers.open(), stride: 1 };
}

/** A factor or a divisor, which may be a bare number. */
function factorOf(array: MeasureArray, given: unknown): Column<UnitValue | undefined> {
  expectAmount(array.unit);
  if (typeof given === "number") return { unit: undefined, values: Float64Array.of(given), stride: 0 };
  return columnOf(array, given);
}

function combine(array: MeasureArray, other: unknown, sign: Sign): MeasureArray {
  const { unit: otherUnit, values, stride } = columnOf(array, other);
  const { unit, map, scale } = sign > 0 ? array.unit.plus(otherUnit) : array.unit.minus(otherUnit);
  const [result, right] = [array.numbers.open().slice(), mapAll(map, values)];
  for (let i = 0; i < result.length; i++) result[i] = (result[i]! + sign * right[i * stride]!) * scale;
  return new MeasureArray(result, unit);
}

function rescaled(values: Float64Array, { unit, map }: Outcome<UnitValue>): MeasureArray {
  if (map) mapAll(map, values, values);
  return new MeasureArray(values, unit);
}

const filled = (array: MeasureArray): Float64Array =>
  array.length > 0 ? array.numbers.open() : fail("invalid_value", "The array is empty");
