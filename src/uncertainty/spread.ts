/**
 * How a value depends, to first order, on independent sources of error: a source, or a weighted sum of one or
 * two earlier spreads. Recording an operation is one small object, so a long sum takes linear time; the
 * weights of the sources are worked out when someone asks.
 */
export interface Spread {
  /** For a source, its standard uncertainty. Otherwise the derivative with respect to `left`. */
  readonly weight: number;
  readonly left?: Spread | undefined;
  readonly rightWeight?: number;
  readonly right?: Spread | null;
}

/** The spread of a result with derivative `da` by `a` and `db` by `b`. Exact operands have none. */
export function propagate(a: Spread | null, da: number, b: Spread | null = null, db = 0): Spread | null {
  if (!a) return b && propagate(b, db);
  // A multiple of a multiple need not keep the step in between.
  return !b && a.left && !a.right
    ? { weight: da * a.weight, left: a.left }
    : { weight: da, left: a, rightWeight: db, right: b };
}

/** What each source contributes to the standard uncertainty, with its sign. */
export function contributions(spread: Spread | null): Map<Spread, number> {
  const result = new Map<Spread, number>();
  if (!spread) return result;
  // A map visits the entries added during its iteration, so neither pass needs recursion.
  const users = new Map([[spread, 0]]);
  for (const [{ left, right }] of users)
    for (const input of [left, right]) if (input) users.set(input, (users.get(input) ?? 0) + 1);
  const slopes = new Map([[spread, 1]]);
  const queue = [spread];
  const pass = (input: Spread | null | undefined, slope: number): void => {
    if (!input) return;
    slopes.set(input, (slopes.get(input) ?? 0) + slope);
    if (!users.set(input, users.get(input)! - 1).get(input)) queue.push(input);
  };
  for (const node of queue) {
    const slope = slopes.get(node)!;
    if (!node.left) result.set(node, slope * node.weight);
    pass(node.left, slope * node.weight);
    pass(node.right, slope * node.rightWeight!);
  }
  return result;
}

let deviations: WeakMap<Spread, number> | undefined;

export function standardDeviation(spread: Spread): number {
  let total = (deviations ??= new WeakMap()).get(spread);
  if (total === undefined) {
    total = 0;
    for (const part of contributions(spread).values()) total = Math.hypot(total, part);
    deviations.set(spread, total);
  }
  return total;
}
