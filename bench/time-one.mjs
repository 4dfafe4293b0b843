// Times one contender, in a process of its own: node bench/time-one.mjs NAME [LENGTH]
import { contenders } from "./contenders.mjs";
import { programs } from "./whole-programs.mjs";

const WARM_UP_MS = 400;
const TIMED_MS = 300;
/** Short enough that some samples run without being interrupted. */
const SAMPLE_MS = 1;

const { items, pass } = await { ...contenders, ...programs }[process.argv[2]](Number(process.argv[3]));
let checksum;

/** Nanoseconds for each item, over passes that last `ms` in all. */
function sample(ms) {
  const start = performance.now();
  let passes = 0;
  do {
    checksum = pass();
    passes++;
  } while (performance.now() - start < ms);
  return ((performance.now() - start) * 1e6) / (passes * items);
}

sample(WARM_UP_MS);
let ns = Infinity;
for (const end = performance.now() + TIMED_MS; performance.now() < end;) ns = Math.min(ns, sample(SAMPLE_MS));
console.log(JSON.stringify({ ns, checksum }));
