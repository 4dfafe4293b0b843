/** 1 for equal words, falling with each inserted, dropped, changed or swapped character. */
function similarity(a: string, b: string): number {
  const longest = Math.max(a.length, b.length);
  if (Math.abs(a.length - b.length) > 0.4 * longest) return 0;
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1]! + 1 : longest;
      row.push(Math.min(row[j]! + 1, last[j + 1]! + 1, last[j]! + (a[i] === b[j] ? 0 : 1), swap));
    }
    older = last;
    last = row;
  }
  return 1 - last[b.length]! / longest;
}

export interface Matches {
  /** The one candidate that is close enough, and far enough ahead, to act on. */
  readonly best: string | undefined;
  readonly near: string[];
}

/**
 * Ranks candidates, given as [spelling, meaning], against a misspelt word. Letter case is ignored, so a word
 * in the wrong case has a `best` only if a single meaning fits.
 */
export function closest(word: string, candidates: Iterable<readonly [string, unknown]>): Matches {
  const byMeaning = new Map<unknown, [spelling: string, score: number]>();
  const lower = word.toLowerCase();
  for (const [spelling, meaning] of candidates) {
    // The small addition keeps rounding from deciding a score that is exactly on a threshold.
    const score = similarity(lower, spelling.toLowerCase()) + 1e-9;
    if (score > (byMeaning.get(meaning)?.[1] ?? 0.6)) byMeaning.set(meaning, [spelling, score]);
  }
  const ranked = [...byMeaning.values()].sort((a, b) => b[1] - a[1]).slice(0, 4);
  const [first, second] = ranked;
  const clear = first && first[1] > 0.7 && first[1] - (second?.[1] ?? 0) > 0.1 - 1e-9;
  return { best: clear ? first[0] : undefined, near: ranked.map(([spelling]) => spelling) };
}

/** The end of a message about a misspelt key or name. */
export function didYouMean(word: string, names: Iterable<string>): string {
  const [nearest] = closest(
    word,
    [...names].map((name) => [name, name]),
  ).near;
  return nearest ? `: did you mean '${nearest}'?` : "";
}
