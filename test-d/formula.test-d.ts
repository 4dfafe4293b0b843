import { expectType } from "tsd";
import { calc, defaultGraph, definePackage, empirical, formula, parse, q, qArray, unit } from "measurand";
import type {
  Angle,
  AnyQuantity,
  Dimension,
  Dimensionless,
  Energy,
  Force,
  Gain,
  Length,
  Level,
  Point,
  Power,
  Pressure,
  Quantity,
  Temperature,
  Time,
} from "measurand";
import { si } from "measurand/si";

const [m, v, g, h] = [q(1, "kg"), q(1, "km/h"), q(9.81, "m/s^2"), q(1, "ft")] as const;
const [hot, cold, share, angle, sent] = [q(1, "degF"), q(1, "degC"), q(5, "%"), q(5, "deg"), q(1, "dBm")] as const;
declare const text: string;
declare const anything: any;
declare const either: Quantity<Length> | Quantity<Time>;
declare const missing: Quantity<Length> | undefined;

expectType<Quantity<Energy>>(calc("0.5 * m * v^2 + m * g * h", { m, v, g, h }));
expectType<Quantity<Time>>(calc("2 * pi * sqrt(h / 9.81 [m/s^2])", { h }));
expectType<Quantity<Length>>(calc("cbrt(h^3) + (h^2)^(1/2) - hypot(h, h, h) + max(h, 1 [m]) + abs(-h)", { h }));
expectType<Quantity<Dimensionless>>(calc("2^(h / 1 [m]) * (1 - share)^n", { h, share, n: 3 }));
expectType<Quantity<Dimensionless>>(calc("2 * 3"));
expectType<Quantity<Angle>>(calc("atan2(h, h) + asin(share)", { h, share }));
expectType<Point<Temperature>>(calc("cold + (hot - -20 [degC]) / 2", { hot, cold }));
expectType<Level<Power>>(calc("sent - 20 [dB] * log10(h / 1 [m])", { sent, h }));
expectType<Quantity<Gain>>(calc("sent - 0 [dBW]", { sent }));
expectType<AnyQuantity>(calc(text, { h }));
expectType<AnyQuantity>(calc(anything, { h }));
expectType<AnyQuantity>(calc("h * x", { h, x: parse("1 m") }));
expectType<AnyQuantity>(calc("h * x", { h, x: anything }));
expectType<AnyQuantity>(calc("h * either", { h, either }));
expectType<AnyQuantity>(calc("h^60 * h^60", { h }));
// @ts-expect-error
calc("m * v^2 + m * g", { m, v, g });
// @ts-expect-error
calc("m * speed", { m, v });
// @ts-expect-error
calc("2 m", { m });
// @ts-expect-error
calc("sine(angle)", { angle });
// @ts-expect-error
calc("sin(h)", { h });
// @ts-expect-error
calc("sqrt(h, h)", { h });
// @ts-expect-error
calc("max(h)", { h });
// @ts-expect-error
calc("max(h, m)", { h, m });
// @ts-expect-error
calc("h^n", { h, n: 2 });
// @ts-expect-error
calc("2^h", { h });
// @ts-expect-error
calc("hot + cold", { hot, cold });
// @ts-expect-error
calc("2 * cold", { cold });
// @ts-expect-error
calc("1 [K] + cold", { cold });
// @ts-expect-error
calc("sent + sent", { sent });
// @ts-expect-error
calc("90 - angle", { angle });
// @ts-expect-error
calc("100 - share", { share });
// @ts-expect-error
calc("share + 1", { share });
// @ts-expect-error
calc("h * 1 [kilgoram]", { h });
// @ts-expect-error
calc("2 * x", { x: si(1, "m") });
// @ts-expect-error
calc("2 * x", { x: "1 m" });
// @ts-expect-error
calc("2 * x", { x: qArray([1], "m") });
// @ts-expect-error
calc("2 * missing", { missing });

const money = defaultGraph.withPackage(
  definePackage({ name: "money", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] }),
);
calc("h * price + 2 [USD]", { h, price: money.q(1, "USD/m") }).in("USD");
money.calc("h * 2 [USD/m]", { h }).in("USD");
money.formula("h * 2 [USD/m]", { h: "ft" }, "USD")({ h }).in("kUSD");
formula("x + 2 [USD]", { x: money.unit("USD") }, money.unit("USD"));
// @ts-expect-error
calc("h * 2 [USD/m]", { h });

export const weight = formula("m * g * k", { m: "lb", g: unit("m/s^2"), k: "1" }, "N");
expectType<Quantity<Force>>(weight({ m, g, k: 1 }));
expectType<number>(weight.raw({ m: 1, g: 1, k: 1 }));
weight.batch({ m: qArray([1], "kg"), g, k: [1] }) satisfies Float64Array;
weight.batch({ m: new Float32Array(1), g: 9.81, k: 1 }, new Float32Array(1)) satisfies Float32Array;
formula(text, { m: "kg" }, "N")({ m }) satisfies Quantity<Force>;
formula("T - 1 [K]", { T: "degC" }, "degF")({ T: q(300, "K") }) satisfies Point<Temperature>;
// @ts-expect-error
formula("m * v", { m: "kg", v: "m/s" }, "J");
// @ts-expect-error
formula("m * v", { m: "kg" }, "J");
// @ts-expect-error
formula("m", { m: "kilgoram" }, "kg");
// @ts-expect-error
weight({ m: h, g, k: 1 });
// @ts-expect-error
weight({ m: 1, g, k: 1 });
// @ts-expect-error
weight({ m, g });
// @ts-expect-error
weight.raw({ m, g: 1, k: 1 });
// @ts-expect-error
weight.batch({ m: qArray([1], "m"), g: 1, k: 1 });
// @ts-expect-error
formula("2 * dT", { dT: "K" }, "K")({ dT: cold });

// An index signature has no variable called pi
declare const lengths: Record<string, Quantity<Length>>;
calc("pi * r^2", lengths).in("m^2");
// @ts-expect-error
calc("pi * r^2", lengths).in("m^3");
calc("pi * 2", { pi: q(1, "Pa") }).in("kPa");

// Functions, choices and zero
const kelvin = q(1, "K");
expectType<Quantity<Length>>(calc("round(h, 1 [mm]) + mod(h, h) + mean(h, 0) + clamp(h, 0, h) + 0", { h }));
expectType<Quantity<Dimensionless>>(
  calc("ceil(h / 1 [m]) * ln(2) * log2(share) * tanh(1) * (1.0 - share)", { h, share }),
);
expectType<Quantity<Length>>(calc("if((v > 0 or h<=1 [m]) and hot != cold, 0, h)", { v, h, hot, cold }));
expectType<Point<Temperature>>(calc("max(kelvin, cold) + (if(v == 0, kelvin, hot) - cold)", { kelvin, cold, hot, v }));
expectType<Level<Power>>(calc("floor(sent, 1 [dB])", { sent }));
expectType<Quantity<Length>>(calc("mean + if * and", { mean: h, if: h, and: 2 }));
formula("0", {}, "m")({}) satisfies Quantity<Length>;
// @ts-expect-error
calc("round(h)", { h });
// @ts-expect-error
calc("floor(share)", { share });
// @ts-expect-error
calc("ceil(h, m)", { h, m });
// @ts-expect-error
calc("mod(cold, 1 [K])", { cold });
// @ts-expect-error
calc("mean(sent, sent)", { sent });
// @ts-expect-error
calc("clamp(h, 0)", { h });
// @ts-expect-error
calc("tanh(h)", { h });
// @ts-expect-error
calc("if(h, h, h)", { h });
// @ts-expect-error
calc("if(h > m, h, h)", { h, m });
// @ts-expect-error
calc("if(h > 1, h, h)", { h });
// @ts-expect-error
calc("if(h > 0, h, m)", { h, m });
// @ts-expect-error
calc("if(0 < h < h, h, h)", { h });
// @ts-expect-error
calc("2 * (h > 0)", { h });
// @ts-expect-error
calc("if(cold > 0, h, h)", { cold, h });
// @ts-expect-error
calc("max(0, kelvin, cold)", { kelvin, cold });
// @ts-expect-error
calc("sent + 0", { sent });
// @ts-expect-error
calc("2 * max(kelvin, cold)", { kelvin, cold });
// @ts-expect-error
calc("h + zero", { h, zero: 0 as const });

// Signs from paper, and powers
expectType<Quantity<Energy>>(calc("π × m·v² +\u00a0m * h ** 2 * (h / v)⁻²", { m, v, h }));
expectType<Quantity<Length>>(calc("σ²·π", { "σ²": h, σ: m, π: 3 }));
calc("π × r²", lengths).in("m^2");
expectType<AnyQuantity>(calc("share^1.852 * h^0.3333333333333333", { share, h }));
// @ts-expect-error
calc("sin^2(angle)", { angle });
// @ts-expect-error
calc("h²^3", { h });
// @ts-expect-error
calc("1.2 * 10^3 [ppm]");
// @ts-expect-error
calc("10⁻³ [ppm]");
// @ts-expect-error
calc("h + 1/2 [in]", { h });
// @ts-expect-error
formula("3/4 [in]", {}, "mm");
// @ts-expect-error
calc("v^1.852", { v });
// @ts-expect-error
<D extends Dimension>(x: Quantity<D>) => calc("x * x", { x });

// Fitted formulas
export const fitted = empirical("90 - atan(T) + T^1.852 * C", { T: "K", C: "1" }, "hPa");
expectType<Quantity<Pressure>>(fitted({ T: cold, C: 1 }));
fitted.batch({ T: qArray([1], "degF"), C: [1] }) satisfies Float64Array;
empirical("2 * x", { x: money.unit("USD") }, money.unit("USD"))({ x: money.q(1, "USD") }).in("kUSD");
// @ts-expect-error
fitted({ T: h, C: 1 });
// @ts-expect-error
fitted({ T: 300, C: 1 });
// @ts-expect-error
empirical("a * b", { a: "m" }, "m");
// @ts-expect-error
empirical("2 a", { a: "m" }, "m");
// @ts-expect-error
empirical("a * 2 [m]", { a: "m" }, "m");
// @ts-expect-error
empirical("a", { a: "kilgoram" }, "m");
