import type { Kind } from "../../types/lookup.js";
import { readExponent, realPower } from "../dimension/exponent.js";
import { expectNumber, fail, show } from "../errors/error.js";
import { expectAmount, type Outcome } from "../algebra/product.js";
import type { SumRule } from "../algebra/sum.js";
import { Printed, type UnitValue } from "../unit/unit.js";
import { accurateSum, refuseSum } from "../quantity/aggregate.js";
import { joinUnit } from "../display/format.js";
import { asMeasure, baseOfPower, Measure, refuseOperator } from "../quantity/measure.js";
import { mapAll } from "./converter.js";

/** Every array of quantities at run time. It owns its numbers, and hands out only copies. */
export class MeasureArray extends Printed {
  readonly #values: Float64Array;

  constructor(
    values: Float64Array,
    readonly unit: UnitValue,
  ) {
    super();
    this.#values = values;
    // Reactive stores then leave it unwrapped. A proxy could not reach the private field.
    Object.freeze(this);
  }

  get kind(): Kind {
    return this.unit.kind;
  }

  get length(): number {
    return this.#values.length;
  }

  get values(): Float64Array {
    return this.#values.slice();
  }

  at(index: number): Measure | undefined {
    if (!Number.isInteger(index)) fail("invalid_value", `An index is a whole number, not ${show(index)}`);
    const value = this.#values.at(index);
    return value === undefined ? undefined : new Measure(value, this.unit);
  }

  slice(start: unknown = 0, end: unknown = this.length): MeasureArray {
    return new MeasureArray(this.#values.slice(expectNumber(start), expectNumber(end)), this.unit);
  }

  *[Symbol.iterator](): Iterator<Measure> {
    for (const value of this.#values) yield new Measure(value, this.unit);
  }

  in(target: unknown): Float64Array {
    return mapAll(this.unit.into(target).map, this.#values) as Float64Array;
  }

  to(target: unknown): MeasureArray {
    return new MeasureArray(this.in(target), this.unit.into(target).unit);
  }

  /** The other operand's unit and numbers; a scalar has one number, read with a stride of 0. */
  #operand(given: unknown): [unit: UnitValue, values: Float64Array, stride: number] {
    if (!(given instanceof MeasureArray)) {
      const { unit, value } = asMeasure(given);
      return [unit, Float64Array.of(value), 0];
    }
    if (given.length !== this.length)
      fail("invalid_value", `The arrays have ${this.length} and ${given.length} elements`);
    return [given.unit, given.#values, 1];
  }

  #combine({ unit, map, scale }: SumRule, values: Float64Array, stride: number, sign: number): MeasureArray {
    const [left, right] = [this.#values, mapAll(map, values)];
    const result = new Float64Array(left.length);
    for (let i = 0; i < left.length; i++) result[i] = (left[i]! + sign * right[i * stride]!) * scale;
    return new MeasureArray(result, unit);
  }

  add(other: unknown): MeasureArray {
    const [unit, values, stride] = this.#operand(other);
    return this.#combine(this.unit.plus(unit), values, stride, 1);
  }

  sub(other: unknown): MeasureArray {
    const [unit, values, stride] = this.#operand(other);
    return this.#combine(this.unit.minus(unit), values, stride, -1);
  }

  #product(other: unknown, divide: boolean): MeasureArray {
    expectAmount(this.unit);
    const [unit, right, stride] =
      typeof other === "number" ? [undefined, Float64Array.of(other), 0] : this.#operand(other);
    const outcome = !unit ? { unit: this.unit, map: undefined } : divide ? this.unit.over(unit) : this.unit.times(unit);
    const left = this.#values;
    const result = new Float64Array(left.length);
    for (let i = 0; i < left.length; i++)
      result[i] = divide ? left[i]! / right[i * stride]! : left[i]! * right[i * stride]!;
    return conclude(result, outcome);
  }

  mul(other: unknown): MeasureArray {
    return this.#product(other, false);
  }

  div(other: unknown): MeasureArray {
    return this.#product(other, true);
  }

  pow(power: unknown): MeasureArray {
    const n = readExponent(power);
    const plain = baseOfPower(this.unit, n);
    const base = plain ? this.to(plain) : this;
    const outcome = base.unit.raised(n);
    return conclude(
      base.#values.map((x) => realPower(x, n)),
      outcome,
    );
  }

  sqrt(): MeasureArray {
    return this.pow(0.5);
  }

  neg(): MeasureArray {
    return this.mul(-1);
  }

  abs(): MeasureArray {
    expectAmount(this.unit);
    return new MeasureArray(this.#values.map(Math.abs), this.unit);
  }

  sum(): Measure {
    refuseSum(this.kind);
    return new Measure(accurateSum(this.#values), this.unit);
  }

  #filled(): Float64Array {
    return this.length ? this.#values : fail("invalid_value", "The array is empty");
  }

  mean(): Measure {
    if (this.kind === "level") refuseSum(this.kind);
    return new Measure(accurateSum(this.#filled(), this.length), this.unit);
  }

  min(): Measure {
    return new Measure(
      this.#filled().reduce((a, b) => Math.min(a, b)),
      this.unit,
    );
  }

  max(): Measure {
    return new Measure(
      this.#filled().reduce((a, b) => Math.max(a, b)),
      this.unit,
    );
  }

  override toString(): string {
    const shown = [...this.#values.subarray(0, 100), ...(this.length > 100 ? [`… ${this.length - 100} more`] : [])];
    return joinUnit(`[${shown.join(", ")}]`, `${this.unit}`);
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

function conclude(values: Float64Array, { unit, map }: Outcome): MeasureArray {
  return new MeasureArray(map ? (mapAll(map, values, values) as Float64Array) : values, unit);
}
