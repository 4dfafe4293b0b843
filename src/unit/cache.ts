import type { Conversion } from "../algebra/conversion.js";
import type { Outcome } from "../algebra/product.js";
import type { SumRule } from "../algebra/sum.js";
import { Memo } from "./memo.js";

/**
 * What a unit was last used with, where the arithmetic on the values is all there is to do. A loop finds its operand
 * here with one comparison, and no lookup: see the `Quantity` formula of `npm run bench`.
 */
export class LastUse<Unit> {
  factor: Unit | null = null;
  product: Unit | null = null;
  divisor: Unit | null = null;
  quotient: Unit | null = null;
  square: Unit | null = null;
  addend: Unit | null = null;
  sum: Unit | null = null;
  subtrahend: Unit | null = null;
  difference: Unit | null = null;
  target: unknown = null;
  conversion: Conversion<Unit> | null = null;

  clear(): void {
    Object.assign(this, new LastUse());
  }
}

/** The results of a unit's algebra, by the other operand. */
export class Results<Unit> {
  readonly times = new Memo<Unit, Outcome<Unit>>();
  readonly over = new Memo<Unit, Outcome<Unit>>();
  readonly raised = new Memo<number, Outcome<Unit>>();
  readonly plus = new Memo<Unit, SumRule<Unit>>();
  readonly minus = new Memo<Unit, SumRule<Unit>>();
  readonly into = new Memo<unknown, Conversion<Unit>>();
  /** Whatever else was worked out: by the function that did so, and then by its second argument. */
  readonly facts = new Memo<unknown, Memo<unknown, unknown>>();
}

/** All that changes in a unit. It is behind private fields, where a recursive freeze, a copy or a proxy cannot reach. */
export class UnitCache<Unit> {
  readonly #last = new LastUse<Unit>();
  readonly #results = new Results<Unit>();

  get last(): LastUse<Unit> {
    return this.#last;
  }

  get results(): Results<Unit> {
    return this.#results;
  }
}
