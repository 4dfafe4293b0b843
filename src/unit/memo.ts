/** How many results the memos of one graph may hold together before all are emptied. */
const CAPACITY = 12_000;

interface Clearable {
  clear(): void;
}

/** Counts what the memos of one graph hold. Emptying them all at once also frees whatever they chain to. */
export class Budget {
  #filled = new Set<Clearable>();
  #entries = 0;

  spend(memo: Clearable): void {
    if (++this.#entries > CAPACITY) {
      for (const each of this.#filled) each.clear();
      this.#filled = new Set();
      this.#entries = 1;
    }
    this.watch(memo);
  }

  /** For a cache of fixed size: it is emptied with the rest, and costs nothing. */
  watch(cache: Clearable): void {
    this.#filled.add(cache);
  }
}

/** A cache whose entries count against a budget. */
export class Memo<K, V> {
  #map: Map<K, V> | undefined;

  get(key: K): V | undefined {
    return this.#map?.get(key);
  }

  /** Returns the value, so that a miss reads `memo.get(key) ?? memo.set(key, compute(), budget)`. */
  set(key: K, value: V, budget: Budget): V {
    budget.spend(this);
    (this.#map ??= new Map<K, V>()).set(key, value);
    return value;
  }

  clear(): void {
    this.#map = undefined;
  }
}
