// Times one contender, in a process of its own: node bench/time-one.mjs NAME [LENGTH]
import { contenders } from "./contenders.mjs";

const { items, pass } = await contenders[process.argv[2]](Number(process.argv[3]));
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

sample(250);
console.log(JSON.stringify({ ns: Math.min(...Array.from({ length: 300 }, () => sample(1))), checksum }));
