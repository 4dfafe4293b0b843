/** A seeded generator (xorshift32), so that every run sees the same workload. */
export function seeded(seed) {
  const next = () => {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return (seed >>> 0) / 2 ** 32;
  };
  return { next, pick: (list) => list[Math.floor(next() * list.length)] };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
