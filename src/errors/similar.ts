/**
 * How many characters must be inserted, dropped, changed or swapped to make one word of the other. Past `limit`
 * the count stops, and is Infinity.
 */
export function editsBetween(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let older: number[] = [];
  let last = [0];
  for (let j = 1; j <= b.length; j++) last.push(j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    let least = i + 1;
    for (let j = 0; j < b.length; j++) {
      const changed = last[j]! + (a[i] === b[j] ? 0 : 1);
      const isSwap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j];
      const edits = Math.min(row[j]! + 1, last[j + 1]! + 1, changed, isSwap ? older[j - 1]! + 1 : changed);
      row.push(edits);
      least = Math.min(least, edits);
    }
    if (least > limit) return Infinity;
    older = last;
    last = row;
  }
  return last[b.length]! > limit ? Infinity : last[b.length]!;
}

/** A candidate that is worth a mention. */
export interface Match {
  readonly spelling: string;
  /** Letter case does not count. */
  readonly edits: number;
}

/** The share of its characters that may differ in a word that is still near. */
const NEAR = 0.4;
const MAX_MATCHES = 4;

/** The nearest spelling of each of the nearest meanings, best first. Candidates are [spelling, meaning]. */
export function closest(word: string, candidates: Iterable<readonly [string, unknown]>): Match[] {
  const byMeaning = new Map<unknown, Match>();
  const lower = word.toLowerCase();
  for (const [spelling, meaning] of candidates) {
    const edits = editsBetween(lower, spelling.toLowerCase(), NEAR * Math.max(word.length, spelling.length));
    if (edits < (byMeaning.get(meaning)?.edits ?? Infinity)) byMeaning.set(meaning, { spelling, edits });
  }
  return [...byMeaning.values()].sort((a, b) => a.edits - b.edits).slice(0, MAX_MATCHES);
}

/** The first of ranked matches, if it is nearer than all the others. */
export function clearWinner([first, second]: readonly Match[]): Match | undefined {
  return first && first.edits < (second?.edits ?? Infinity) ? first : undefined;
}

/** A hint that offers this text in place of the input. */
export const asHint = (text: string): string => `Did you mean '${text}'?`;

/** The end of a message about a misspelt key or name. */
export function didYouMean(word: string, names: Iterable<string>): string {
  const candidates = [...names].map((name) => [name, name] as const);
  const [nearest] = closest(word, candidates);
  return nearest ? `: did you mean '${nearest.spelling}'?` : "";
}
