import { ConversionError, defaultGraph, unit } from "measurand";
import { seeded } from "./random.mjs";

/** Makes `each` seeded one-edit typos of every long unit name, and counts what `likelyFix` makes of them. */
export function tryTypos(each) {
  const { next, pick } = seeded(6);
  const letter = () => pick([..."abcdefghijklmnopqrstuvwxyz"]);
  const edits = [
    (word, at) => word.slice(0, at) + word.slice(at + 1),
    (word, at) => word.slice(0, at) + letter() + word.slice(at),
    (word, at) => word.slice(0, at) + letter() + word.slice(at + 1),
    (word, at) => word.slice(0, at) + (word[at + 1] ?? "") + word[at] + word.slice(at + 2),
  ];
  const tally = { typos: 0, right: 0, wrong: 0 };
  for (const { name } of defaultGraph.units()) {
    for (let i = 0; i < each; i++) {
      try {
        // An edit that gives a unit is no typo that anyone could see.
        unit(pick(edits)(name, Math.floor(next() * name.length)));
      } catch (error) {
        if (!(error instanceof ConversionError)) throw error;
        tally.typos++;
        if (error.likelyFix) tally[unit(error.likelyFix).equals(unit(name)) ? "right" : "wrong"]++;
      }
    }
  }
  return tally;
}
