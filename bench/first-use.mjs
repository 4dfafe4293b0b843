// Times what a process does only once: node bench/first-use.mjs NAME
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

async function clocked(items, action) {
  const start = performance.now();
  const checksum = await action();
  return { ns: ((performance.now() - start) * 1e6) / items, checksum };
}

const crossed = (a, b) => a.flatMap((start) => b.map((end) => start + end));
const PREFIXES = ["", "m", "u", "n", "k", "d"];

/** Reads 2,880 different codes, and times the second half. `isValid` reads one. */
function newCodes(isValid) {
  const amounts = crossed(PREFIXES, ["g/", "mol/", "U/", "J/", "Pa/"]);
  const codes = crossed(crossed(amounts, crossed(PREFIXES, ["L", "g", "m2", "mol"])), ["", "/h", "/d", "/min"]);
  codes.splice(0, codes.length / 2).forEach(isValid);
  return clocked(codes.length, () => codes.filter(isValid).length);
}

const FIRST_USES = {
  "start, measurand": () => clocked(1, async () => (await import("measurand")).q(1, "km").in("m")),
  "start, safe-units": () =>
    clocked(1, () => {
      const { Measure, kilo, meters } = require("safe-units");
      return Measure.of(1, kilo(meters)).value;
    }),
  "ucum, measurand": async () => newCodes((await import("measurand/ucum")).isUCUM),
  "ucum, ucum-lhc"() {
    const lhc = require("@lhncbc/ucum-lhc").UcumLhcUtils.getInstance();
    return newCodes((code) => lhc.validateUnitString(code).status === "valid");
  },
};

console.log(JSON.stringify(await FIRST_USES[process.argv[2]]()));
