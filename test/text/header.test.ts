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
  ["mass_thousand_tonnes", "mass", "1000·t"],
  ["massThousandTonnes", "mass", "1000·t"],
  ["area_1000_ha", "area", "1000·ha"],
  ["energy_millions_of_kWh", "energy", "1e6·kWh"],
  ["mass_2020_kg", "mass_2020", "kg"],
  ["flow_m3_h", "flow", "m³/h"],
  ["flow_m3_per_h", "flow", "m³/h"],
  ["volume_fl_oz", "volume", "fl_oz"],
  ["temp_2m_degC", "temp_2m", "°C"],
  ["H2_ppm", "H2", "ppm"],
  ["Speed km / h", "Speed", "km/h"],
  ["Flow (L) / min", "Flow", "L/min"],
  ["Mass m / kg", "Mass m", "kg"],
  ["Time t / s", "Time t", "s"],
  ["humidity %", "humidity", "%"],
])("%j is %s in %s", (text, name, unit) => expect(cut(text)).toEqual([name, unit]));

test.each([
  ...["", "km/h", "Value(s)", "GDP (2020)", "Score [1]", "Price (incl. VAT)", "Name, first", "Price/kg", "Vitamin A"],
  ...["TEMP_K", "mass_KG", "energy_kwh", "cost_per_kg", "temp_min", "logged_in", "createdAt", "birth_year"],
  ...["rain_0.1mm", "temp_tenths_degC", "mass_x1000_kg", "mass_1e3_kg", "mass_ten_thousand_t", "energy_bn_kWh"],
  ...["rain_mm_24h", "temperature_2m", "wind_speed_100m", "wind_speed_10_m", "flux_W_m2_K"],
  ...["word_count", "known_as", "userId", "__proto__"],
])("%j has no unit", (text) => expect(cut(text)).toEqual([text, undefined]));

test.each([
  ["Temp (C)", "K", "°C"],
  ["tempF", "K", "°F"],
  ["Charge (C)", "Ah", "C"],
  ["timeS", "h", "s"],
  ["torque_N_m", "J", "N·m"],
  ["torque_lb_ft", "J", "lbf·ft"],
  ["energy_kW_h", "J", "kW·h"],
  ["Speed m / s", "km/h", "m/s"],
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

test.each(["dailyCalories", "energy_calories", "Accel (g-force)"])("%s is ambiguous", (text) =>
  expect(errorType(() => parseHeader(text))).toBe("ambiguous_unit"),
);

test("where a difference is expected, degrees are steps", () => {
  expect(cut("Temp rise (°C)", { expect: "delta_degC" })).toEqual(["Temp rise", "Δ°C"]);
  expect(cut("Rise (F)", { expect: "delta_degC" })).toEqual(["Rise", "Δ°F"]);
  expect(cut("Temp (°C)", { expect: "K" })).toEqual(["Temp", "°C"]);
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
