import { defaultGraph, definePackage, parseHeader } from "measurand";
import { expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";

const cut = (text, options) => {
  const { name, unit } = parseHeader(text, options);
  return [name, unit?.toString()];
};

test.each([
  ["Speed (km/h)", "Speed", "km/h"],
  ["\ufeffTime [s] ", "Time", "s"],
  ["Time(s)", "Time", "s"],
  ["k (W/(m·K))", "k", "W/(m·K)"],
  ["Volume (gal (US))", "Volume", "gal"],
  ["WBC (10^3/uL)", "WBC", "10³/µL"],
  ["Strain [-]", "Strain", "1"],
  ["TEMP (K)", "TEMP", "K"],
  ["Pressure, kPa", "Pressure", "kPa"],
  ["Voltage / V", "Voltage", "V"],
  ["body_mass_g", "body_mass", "g"],
  ["flow_rate_L_per_min", "flow_rate", "L/min"],
  ["temp_min_degC", "temp_min", "°C"],
  ["area_sq_ft", "area", "ft²"],
  ["age_years", "age", "yr"],
  ["speed_km_h", "speed", "km/h"],
  ["delta_t_s", "delta_t", "s"],
  ["latencyMs", "latency", "ms"],
  ["energyKWh", "energy", "kWh"],
  ["Length in mm", "Length", "mm"],
  ["humidity %", "humidity", "%"],
])("%j is %s in %s", (text, name, unit) => expect(cut(text)).toEqual([name, unit]));

test.each([
  ...["", "km/h", "Value(s)", "GDP (2020)", "Score [1]", "Price (incl. VAT)", "Name, first", "Price/kg", "Vitamin A"],
  ...["TEMP_K", "mass_KG", "energy_kwh", "cost_per_kg", "temp_min", "logged_in", "createdAt", "birth_year"],
  ...["word_count", "known_as", "userId", "__proto__"],
])("%j has no unit", (text) => expect(cut(text)).toEqual([text, undefined]));

test.each([
  ["Temp (C)", "K", "°C"],
  ["tempF", "K", "°F"],
  ["Charge (C)", "Ah", "C"],
  ["timeS", "h", "s"],
  ["torque_N_m", "J", "N·m"],
  ["Speed (kt)", "m/s", "kn"],
])("%s is ambiguous, and where %s is expected is in %s", (text, expected, unit) => {
  const { errorType, hints } = failure(() => parseHeader(text));
  expect([errorType, hints.length > 0]).toEqual(["ambiguous_unit", true]);
  expect(cut(text, { expect: expected })[1]).toBe(unit);
});

test("expect makes a unit of an everyday word that fits, and refuses a unit that does not", () => {
  expect(cut("duration_min", { expect: "s" })).toEqual(["duration", "min"]);
  expect(cut("temp_min", { expect: "K" })).toEqual(["temp_min", undefined]);
  expect(errorType(() => parseHeader("mass_kg", { expect: "m" }))).toBe("dimension_mismatch");
});

test("a header is read in its locale and its graph", () => {
  expect(errorType(() => parseHeader("Milk (pints)", { locale: "en-GB" }))).toBe("ambiguous_unit");
  const money = definePackage({ name: "m", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] });
  expect(String(defaultGraph.withPackage(money).parseHeader("Price (USD/kg)").unit)).toBe("USD/kg");
});

test("bad input is refused", () => {
  const calls = [[5], ["x".repeat(1001)], ["a (m)", { locale: "zz" }], ["a (m)", { expect: "metr" }]];
  expect(calls.map((call) => errorType(() => parseHeader(...call)))).toEqual([
    "invalid_value",
    "limit_exceeded",
    "invalid_value",
    "unknown_unit",
  ]);
});
