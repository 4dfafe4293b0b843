import { seeded } from "../../bench/random.mjs";

const WORDS = (
  "m km s ms h min kg g mg lb A K mol cd B MiB kbit N kN J kWh W Pa psi V ohm µF um Hz L mL ft in mi gal feet kilometres hours " +
  "rad deg ° rev rpm sr % ppm each dB Np degC °F delta_degC ΔdegF psig dBm pH mmH2O inHg dam Gy mph fl_oz nautical_mile"
).split(" ");
const PHRASES = ["fl oz", "degrees Celsius", "ton of refrigeration", "deg C", "pound force", "light year"];
const MISTAKES = [
  "kilgoram",
  "Kg",
  "mkg",
  "ton",
  "kt",
  "Kim",
  "kmeter",
  "kilom",
  "kdegC",
  "delta_m",
  "constructor",
  "__proto__",
  "per",
  "k",
  "m2s",
];
const POWERS = [
  "^2",
  "^3",
  "**2",
  "²",
  "³",
  "^-1",
  "⁻¹",
  "⁻²",
  "2",
  "-1",
  "-2",
  "^0.5",
  "^(1/3)",
  "^(-3/2)",
  "^1.5",
  "^0",
  "^1",
  " ^ 2",
  " squared",
  "^(5/12)",
  "^+2",
  "^−1",
];
const EXTREME_POWERS = [
  "^40",
  "^-64",
  "^100",
  "^101",
  "^(1/7)",
  "^(1/99)",
  "^0.123",
  "^(1/0)",
  "^(767/12)",
  "^007",
  "^1234",
  "^",
  "^(1/2",
  "^1/2",
  "^.5",
  "⁻",
  "^0.00001",
];
const NUMBERS = ["1", "100", "1e-3", "2.5", "1E3", "10", "0", "0.0", "1e100", "1e", "1e+2"];
const NOISE = [..." */()^-.,²√·e1_"];

/** Seeded unit strings, valid and broken. */
export function unitStrings(seed, extraWords = []) {
  const { next, pick } = seeded(seed);
  const chance = (p) => next() < p;
  const word = () =>
    pick(chance(0.03) ? MISTAKES : chance(0.04) ? PHRASES : extraWords.length && chance(0.4) ? extraWords : WORDS);

  function operand(depth) {
    if (chance(0.04)) return pick(["√", "square ", "cubic ", "sq "]) + operand(depth + 1);
    if (chance(0.03)) return `sqrt(${product(depth + 1)})`;
    const base = chance(0.06)
      ? pick(NUMBERS) + pick(["", word()])
      : depth < 2 && chance(0.12)
        ? `(${product(depth + 1)})`
        : word();
    return base + (chance(0.35) ? pick(chance(0.15) ? EXTREME_POWERS : POWERS) : "");
  }

  function product(depth) {
    let text = operand(depth);
    while (chance(0.4)) text += pick(["*", "*", "·", "⋅", " ", " * "]) + operand(depth);
    while (chance(0.35)) text += pick(["/", "/", "/", " / ", " per "]) + operand(depth);
    return chance(0.03) ? `${text}${pick(["*", " "])}${operand(depth)}` : text;
  }

  return () => {
    const text = product(0);
    const at = Math.floor(next() * (text.length + 1));
    return chance(0.12) ? text.slice(0, at) + pick(["", pick(NOISE)]) + text.slice(at + pick([0, 1])) : text;
  };
}

const OPERANDS =
  "m km s h kg N J W Hz K m/s m^2 1/s 1 m/km rad deg deg/s rpm 1/rad rad/m sr % each dB dB/km degC degF barg bar dBm dBW nines m^40 s^(1/7)".split(
    " ",
  );

/** Seeded chains of operations, as source text. */
export function operationChains(seed) {
  const { next, pick } = seeded(seed);
  const value = () => `q(0.5, "${pick(OPERANDS)}")`;
  const steps = [
    () => `.mul(${value()})`,
    () => `.mul(${value()})`,
    () => `.div(${value()})`,
    () => `.div(${value()})`,
    () => `.${pick(["mul", "div"])}(2)`,
    () => `.pow(${pick([2, 3, -1, 0.5, 0, 1, 1.5, '"1/3"', '"-5/12"'])})`,
    () => `.${pick(["sqrt", "cbrt", "inv", "neg", "abs"])}()`,
    () => `.${pick(["add", "sub"])}(${value()})`,
    () => `.to("${pick(OPERANDS)}")`,
  ];
  return () => value() + Array.from({ length: 1 + Math.floor(next() * 3) }, () => pick(steps)()).join("");
}

/** Every pair of operands under the operations that mix kinds and families. */
export function operandPairs() {
  const kinds = "K degC degF 1 rad % each Hz rpm dB dBm W nines barg".split(" ");
  return kinds.flatMap((a) =>
    kinds.flatMap((b) => [
      `q(0.5, "${a}").to("${b}")`,
      ...["add", "sub", "mul", "div"].map((op) => `q(0.5, "${a}").${op}(q(0.25, "${b}"))`),
    ]),
  );
}
