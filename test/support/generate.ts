import { seeded } from "../../bench/random.mjs";

const WORDS = (
  "m km s ms h min kg g mg lb A K mol cd B MiB kbit N kN J kWh W Pa psi V ohm µF um Hz L mL ft in mi gal feet kilometres hours " +
  "rad deg ° rev rpm sr % ppm each dB Np degC °F delta_degC ΔdegF psig dBm pH mmH2O inHg dam Gy mph fl_oz nautical_mile kNm bpm mEq IU kbyte"
).split(" ");
const PHRASES = [
  "fl oz",
  "degrees Celsius",
  "ton of refrigeration",
  "deg C",
  "pound force",
  "light year",
  "light-year",
  "fl.oz",
  "electron volt",
  "newton meter",
  "newton-meter",
  "sq.ft",
  "ton-of-refrigeration",
];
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
  "g0",
  "m°K",
  "10*3",
  "M",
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
    while (chance(0.4)) text += pick(["*", "*", "·", "⋅", " ", " * ", ".", "-"]) + operand(depth);
    while (chance(0.35)) text += pick(["/", "/", "/", " / ", " per "]) + operand(depth);
    return chance(0.03) ? `${text}${pick(["*", " "])}${operand(depth)}` : text;
  }

  return () => {
    const text = (chance(0.04) ? "/" : "") + product(0);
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

/** The variables of the generated formulas, with their units; `k` is a bare number. */
export const VARIABLES = {
  x: "m",
  y: "ft",
  t: "s",
  u: "min",
  m: "kg",
  v: "km/h",
  F: "lbf",
  r: "%",
  a: "deg",
  n: "1",
  w: "rpm",
  T: "degC",
  U: "degF",
  dT: "delta_degF",
  P: "dBm",
  G: "dB",
};
const ALIKE = ["x y", "t u", "n k r", "T U dT", "P G", "a n"].map((names) => names.split(" "));

/**
 * Seeded formulas, valid and broken. Each comes with the same calculation written with the methods, as source text,
 * unless its text was spoilt. `isBare` says that a term is a bare number.
 */
export function formulas(seed) {
  const { next, pick } = seeded(seed);
  const chance = (p) => next() < p;
  const named = (name) => ({ text: name, chain: name, isBare: name === "k", level: 4 });
  const quantity = ({ chain, isBare }) => (isBare ? `q(${chain}, "1")` : chain);
  const inBrackets = (term, level) => (term.level < level || chance(0.05) ? `(${term.text})` : term.text);

  const gap = () => pick([" ", " ", " ", "", "", "\u00a0", "\u2009"]);

  function leaf() {
    if (chance(0.75)) return named(pick([...Object.keys(VARIABLES), "x", "y", "t", "m", "n", "k"]));
    const number = pick(["2", "0.5", "1.5e1", ".25", "3"]);
    if (chance(0.05)) return { text: pick(["pi", "π"]), chain: "Math.PI", isBare: true, level: 4 };
    if (chance(0.5)) return { text: number, chain: number, isBare: true, level: 4 };
    const unit = pick(["m", "in", "m/s^2", "K", "%", "rad", "degC"]);
    return { text: `${number} [${unit}]`, chain: `q(${number}, "${unit}")`, level: 3 };
  }

  function binary(operator, a, b) {
    const level = "+-".includes(operator) ? 1 : 2;
    const sign = operator === "*" ? pick(["*", "*", "×", "·"]) : operator;
    const text = [inBrackets(a, level), sign, inBrackets(b, level + 1)].join(gap());
    if (a.isBare && b.isBare) return { text, chain: `(${a.chain} ${operator} ${b.chain})`, isBare: true, level };
    // A bare number on the left of a sum must suit the quantity as it would on the right.
    if (a.isBare && operator === "+") return { text, chain: `${b.chain}.add(${a.chain})`, level };
    if (a.isBare && operator === "-") return { text, chain: `${b.chain}.sub(${a.chain}).neg()`, level };
    const method = { "+": "add", "-": "sub", "*": "mul", "/": "div" }[operator];
    return { text, chain: `${quantity(a)}.${method}(${b.chain})`, level };
  }

  function unary(a) {
    const [name, argument = "", bare] = pick([
      ["pow", "2", "** 2"],
      ["pow", "-1", "** -1"],
      ["pow", "1.5", "** 1.5"],
      ["pow", '"2/3"'],
      ["sqrt", "", "** 0.5"],
      ["abs"],
      ["neg", "", "* -1"],
      ["sin"],
      ["exp"],
      ["atan"],
      [pick(["ln", "log2", "sinh", "cosh", "tanh"])],
    ]);
    const written = pick(["^", "^", "**"]) + argument.replace(/"(.*)"/, "($1)");
    const power = (chance(0.3) && { 2: "²", "-1": "⁻¹" }[argument]) || written;
    const text = { pow: inBrackets(a, 4) + power, neg: `-${inBrackets(a, 4)}` }[name] ?? `${name}(${a.text})`;
    const level = name === "pow" || name === "neg" ? 3 : 4;
    if (["sin", "exp", "atan"].includes(name)) return { text, chain: `${name}(${a.chain})`, level };
    if (/^(ln|log2|sinh|cosh|tanh)$/.test(name))
      return { text, chain: `q(Math.${name === "ln" ? "log" : name}(plain(${a.chain})), "1")`, level };
    if (!a.isBare) return { text, chain: `${a.chain}.${name}(${argument})`, level };
    return {
      text,
      chain: bare ? `((${a.chain}) ${bare})` : `${quantity(a)}.${name}(${argument}).value`,
      isBare: true,
      level,
    };
  }

  /** Terms that mostly fit each other. The first is no bare number, and one of the others may be a literal zero. */
  function alike(depth, count) {
    const group = pick(ALIKE);
    const member = chance(0.75) ? () => named(pick(group)) : () => term(depth - 1);
    let first = member();
    while (first.isBare) first = member();
    const zero = { text: pick(["0", "0.0", "(0)"]), chain: "0", isBare: true, level: 4 };
    return [first, ...Array.from({ length: count - 1 }, () => (chance(0.15) ? zero : member()))];
  }

  function condition(depth) {
    if (depth > 1 && chance(0.3)) {
      const [a, b] = [condition(depth - 1), condition(depth - 1)];
      const [word, operator] = pick([
        ["and", "&"],
        ["or", "|"],
      ]);
      return {
        text: `(${a.text}) ${word} ${b.isJoined ? `(${b.text})` : b.text}`,
        chain: `(${a.chain} ${operator} ${b.chain})`,
        isJoined: true,
      };
    }
    const [a, b] = alike(depth, 2);
    const sign = pick(["<", "<=", ">", ">=", "==", "!="]);
    return { text: [a.text, sign, b.text].join(gap()), chain: `(${a.chain}.compare(${b.chain}) ${sign} 0)` };
  }

  function call(depth) {
    const name = pick("min max hypot atan2 mean clamp round floor ceil mod if if if".split(" "));
    // In place of a step of zero there is none.
    const isRounding = ["round", "floor", "ceil"].includes(name);
    const members = alike(depth, name === "clamp" ? 3 : 2).filter((each) => !isRounding || each.chain !== "0");
    const operands = name === "if" ? [condition(depth), ...members] : members;
    const text = `${name}(${operands.map((each) => each.text).join(", ")})`;
    // The functions of the library take a zero only where they compare, and `mean` takes no number at all.
    const [first, second] = members;
    const takesZero = ["min", "max", "clamp", "if"].includes(name);
    const other = second?.chain === "0" && !takesZero ? `zeroLike(${first.chain})` : (second?.chain ?? "1");
    const chain = {
      if: `choose(${operands.map((each) => each.chain)})`,
      clamp: `clamp(${members.map((each) => each.chain)})`,
      mean: `mean([${first.chain}, ${second?.isBare && other === second.chain ? `bareLike(${first.chain}, ${other})` : other}])`,
    }[name];
    return { text, chain: chain ?? `${name}(${first.chain}, ${other})`, level: 4 };
  }

  function term(depth) {
    if (depth === 0 || chance(0.15)) return leaf();
    if (chance(0.25)) return unary(term(depth - 1));
    if (chance(0.3)) return call(depth);
    if (chance(0.6)) return binary(pick(["*", "/"]), term(depth - 1), term(depth - 1));
    const group = pick(ALIKE);
    const [a, b] = chance(0.7) ? [named(pick(group)), named(pick(group))] : [term(depth - 1), term(depth - 1)];
    return binary(pick(["+", "-"]), a, b);
  }

  return () => {
    const whole = term(pick([1, 2, 2, 3]));
    if (chance(0.88)) return { text: whole.text, chain: quantity(whole) };
    const at = Math.floor(next() * (whole.text.length + 1));
    return { text: whole.text.slice(0, at) + pick(["", ..."()[]^*-,. 1e0<=²"]) + whole.text.slice(at + pick([0, 1])) };
  };
}
