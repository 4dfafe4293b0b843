// The work that bench/speed.mjs times. Each contender is set up, and gives a function that makes one pass over
// the inputs and returns a checksum.
import { seeded } from "./random.mjs";

const { next } = seeded(5);
const numbers = (length) => Float64Array.from({ length }, () => 1 + 99 * next());
const N = 4096;
const [xs, ys, zs] = [numbers(N), numbers(N), numbers(N)];
const texts = Array.from(xs, (x) => `${x.toFixed(3)} m/s^2`);
const codes = [
  ["mg/dL", "g/L"],
  ["10*9/L", "10*3/uL"],
  ["mL/(8.h)", "L/d"],
  ["[lb_av]", "kg"],
  ["Cel", "[degF]"],
  ["ug/kg/min", "mg/kg/h"],
  ["[drp]/min", "mL/h"],
  ["mmol{creat}/L", "umol/mL"],
];

/** A pass that adds up `f(i)`. Each process has one `f`, so the engine can inline it. */
const summing = (f) => ({
  items: N,
  pass() {
    let total = 0;
    for (let i = 0; i < N; i++) total += f(i);
    return total;
  },
});

function filling(length, fill) {
  const [source, target] = [numbers(length), new Float64Array(length)];
  return {
    items: length,
    pass() {
      fill(source, target);
      return target[0] + target[length >> 1] + target[length - 1];
    },
  };
}

/** ½·ρ·v²·Cd·A in newtons, with v in km/h and A in ft². */
const DRAG = (0.5 * 0.3048 ** 2) / 3.6 ** 2;

async function drag() {
  const { formula } = await import("measurand");
  return formula("0.5 * rho * v^2 * Cd * A", { rho: "kg/m^3", v: "km/h", Cd: "1", A: "ft^2" }, "N");
}

export const contenders = {
  "formula, plain": () => summing((i) => xs[i] * (ys[i] * ys[i]) * 0.5 + zs[i]),
  async "formula, SI"() {
    const { add, mul, si } = await import("measurand/si");
    const [m, v, e] = [xs.map((x) => si(x, "kg")), ys.map((y) => si(y, "m/s")), zs.map((z) => si(z, "J"))];
    return summing((i) => add(mul(mul(m[i], mul(v[i], v[i])), 0.5), e[i]));
  },
  async "formula, Quantity"() {
    const { q, unit } = await import("measurand");
    const [kg, speed, joule] = [unit("kg"), unit("m/s"), unit("J")];
    return summing((i) => q(xs[i], kg).mul(q(ys[i], speed).pow(2)).mul(0.5).add(q(zs[i], joule)).value);
  },
  async "formula, safe-units"() {
    const { Measure, joules, kilograms, meters, seconds } = (await import("safe-units")).default;
    const speed = meters.per(seconds);
    return summing(
      (i) =>
        Measure.of(xs[i], kilograms)
          .times(Measure.of(ys[i], speed).squared())
          .scale(0.5)
          .plus(Measure.of(zs[i], joules)).value,
    );
  },
  async "formula, calc"() {
    const { calc, q, unit } = await import("measurand");
    const [kg, speed, joule] = [unit("kg"), unit("m/s"), unit("J")];
    return summing((i) => calc("0.5 * m * v^2 + E", { m: q(xs[i], kg), v: q(ys[i], speed), E: q(zs[i], joule) }).value);
  },
  "drag, by hand": () => summing((i) => DRAG * xs[i] * (ys[i] * ys[i]) * 0.3 * zs[i]),
  async "drag, raw"() {
    const { raw } = await drag();
    return summing((i) => raw({ rho: xs[i], v: ys[i], Cd: 0.3, A: zs[i] }));
  },
  "drag, loop": (length) =>
    filling(length, (v, target) => {
      const [rho, area] = [xs[0], zs[0]];
      for (let i = 0; i < v.length; i++) target[i] = DRAG * rho * (v[i] * v[i]) * 0.3 * area;
    }),
  async "drag, batch"(length) {
    const { batch } = await drag();
    return filling(length, (v, target) => batch({ rho: xs[0], v, Cd: 0.3, A: zs[0] }, target));
  },
  "miles, division": () => summing((i) => xs[i] / 1.609344),
  async "miles, converter"() {
    const toMiles = (await import("measurand")).converter("km", "mi");
    return summing((i) => toMiles(xs[i]));
  },
  async "miles, q"() {
    const { q } = await import("measurand");
    return summing((i) => q(xs[i], "km").in("mi"));
  },
  async "miles, convert"() {
    const { convert } = await import("convert");
    return summing((i) => convert(xs[i], "km").to("mi"));
  },
  async "parse, measurand"() {
    const { parse } = await import("measurand");
    return summing((i) => parse(texts[i]).value);
  },
  async "parse, js-quantities"() {
    const Qty = (await import("js-quantities")).default;
    return summing((i) => Qty(texts[i]).scalar);
  },
  async "ucum, measurand"() {
    const [{ q }, { ucumUnit }] = [await import("measurand"), await import("measurand/ucum")];
    return summing((i) => q(xs[i], ucumUnit(codes[i % codes.length][0])).in(ucumUnit(codes[i % codes.length][1])));
  },
  async "ucum, ucum-lhc"() {
    const lhc = (await import("@lhncbc/ucum-lhc")).default.UcumLhcUtils.getInstance();
    return summing((i) => lhc.convertUnitTo(codes[i % codes.length][0], xs[i], codes[i % codes.length][1]).toVal);
  },
  "batch, loop": (length) =>
    filling(length, (source, target) => {
      for (let i = 0; i < source.length; i++) target[i] = source[i] / 1.609344;
    }),
  async "batch, measurand"(length) {
    const { batch } = (await import("measurand")).converter("km", "mi");
    return filling(length, batch);
  },
};
