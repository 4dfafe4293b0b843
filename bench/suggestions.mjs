// How often a typo gets the right fix.
import { report } from "./report.mjs";
import { tryTypos } from "./typos.mjs";

const { typos, right, wrong } = tryTypos(20);
report([
  ["% of typos without the right `likelyFix`", (100 * (typos - right)) / typos, 15, `${right} of ${typos} get it`],
  ["% of typos with a wrong one", (100 * wrong) / typos, 1, `${wrong} of ${typos}`],
]);
