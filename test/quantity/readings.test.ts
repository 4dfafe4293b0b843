import { clamp, fromJSON, hypot, max, mean, powerRatio, powerSum, q, sum } from "measurand";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const [celsius, dBm] = [q(20, "degC"), q(10, "dBm")];
const rise = celsius.sub(q(15, "degC"));

test.each([
  [() => q(68, "degF").sub(q(15, "degC")), "9 Δ°F"],
  [() => celsius.add(q(9, "delta_degF")), "25 °C"],
  [() => celsius.sub(q(5, "K")), "15 °C"],
  [() => celsius.add(rise.to("K")), "25 °C"],
  [() => q(10, "J").div(q(2, "J/degC")), "5 Δ°C"],
  [() => mean([q(10, "degC"), q(303.15, "K")]), "20 °C"],
  [() => max(celsius, q(70, "degF"), q(290, "K")), "70 °F"],
  [() => clamp(celsius, q(77, "degF"), q(400, "K")), "25 °C"],
  [() => q(10, "barg").sub(q(4, "barg")).to("kPa"), "600 kPa"],
  [() => dBm.add(q(1, "bel")), "20 dBm"],
  [() => dBm.sub(q(-30, "dBW")), "10 dB"],
  [() => q(0, "dBV").add(q(20, "dB")).to("V"), "10 V"],
  [() => q(0.2, "dB/km").mul(q(80, "km")), "16 dB"],
  [() => powerRatio(q(7, "pH").sub(q(5, "pH"))), "0.01"],
])("%s is %s", (calculate, text) => {
  expect(String(calculate())).toBe(text);
});

test.each([
  () => celsius.add(celsius),
  () => celsius.mul(2),
  () => celsius.div(2),
  () => celsius.pow(2),
  () => celsius.abs(),
  () => q(1, "m").mul(celsius),
  () => q(1, "K").add(celsius),
  () => sum([celsius]),
  () => hypot(celsius, celsius),
  () => celsius.in("delta_degC"),
  () => dBm.add(dBm),
  () => dBm.neg(),
  () => mean([dBm]),
  () => powerSum([q(1, "W")]),
  // A difference is never read as a point.
  () => rise.in("degF"),
  () => rise.to("K").in("degC"),
  () => rise.to("K").mul(2).to("mK").in("degC"),
  () => q(50, "%").mul(rise.to("K")).in("degC"),
  () => fromJSON(rise.to("K").toJSON()).in("degC"),
  () => rise.lt(celsius),
  () => mean([rise, celsius]),
  () => q(2, "barg").sub(q(1, "barg")).to("psi").in("psig"),
])("%s is an invalid operation", (action) => {
  expect(errorType(action)).toBe("invalid_operation");
});

test("readings compare across scales and with absolute quantities", () => {
  expect([
    celsius.eq(q(68, "degF")),
    celsius.lt(q(294, "K")),
    q(294, "K").gt(celsius),
    q(0, "K").eq(q(-459.67, "degF")),
  ]).toEqual([true, true, true, true]);
  expect([dBm.gt(q(0, "W")), q(-1, "W").lt(dBm), dBm.eq(q(-20, "dBW")), q(3, "pH").lt(q(7, "pH"))]).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect([
    q(0, "degC").closeTo(q(32.0000001, "degF")),
    celsius.closeTo(q(70, "degF"), q(1, "K")),
    dBm.closeTo(q(11, "mW"), q(0.5, "dB")),
  ]).toEqual([true, false, true]);
});

test("powers add under their own name", () => {
  expectClose(powerSum([dBm, q(-20, "dBW")]).value, 10 * Math.log10(20));
  expectClose(powerSum([q(60, "dBSPL"), q(60, "dBSPL")]).value, 60 + 10 * Math.log10(2));
  expectClose(powerSum([dBm.withUncertainty(1), dBm]).uncertainty, 0.5);
});
