import { fromJSON, powerSum, q, unit } from "measurand";
import { isUCUM, ucumUnit } from "measurand/ucum";
import { expect, test } from "vitest";
import { errorType, failure } from "../support/errors.ts";
import { expectClose } from "../support/numbers.ts";

const of = (value, code) => q(value, ucumUnit(code));

test.each([
  ["mm[Hg]", "mmHg"],
  ["meq/L", "mEq/L"],
  ["mosm/kg", "mOsm/kg"],
  ["m[iU]/mL", "mIU/mL"],
  ["k[IU]", "kIU"],
  ["U/l", "U/L"],
  ["10*9/L", "10^9/L"],
  ["10^-3", "10^-3"],
  ["mg%", "mg/dL"],
  ["KiBy/s", "KiB/s"],
  ["dB[SPL]", "dBSPL"],
  ["cP", "cP"],
  ["kerg", "10^3*erg"],
  ["pH", "picohenry"],
  ["[pH]", "pH"],
  ["s/m.g", "s*g/m"],
  ["/s.m", "m/s"],
  ["g/(m/(s.K))", "g*s*K/m"],
  ["g/(8.h){shift}", "g/(8*h)"],
  ["{a.b/(c}/min", "1/min"],
  ["1{c}", "1"],
  ["007.m0", "7"],
  ["(Cel){body}", "degC"],
])("%s is our %s, which plain JSON keeps", (code, ours) => {
  expect(ucumUnit(code).toJSON()).toBe(unit(ours).toJSON());
  expect(fromJSON(of(2, code).toJSON()).unit.equals(unit(ours))).toBe(true);
});

test.each([
  ["", "parse_error", 0],
  ["m/", "parse_error", 2],
  ["m..s", "parse_error", 2],
  ["(/s)", "parse_error", 1],
  ["(m", "parse_error", 2],
  ["m)", "parse_error", 1],
  ["(m)2", "parse_error", 3],
  ["k(m)", "parse_error", 1],
  ["m{a", "parse_error", 1],
  ["m{a{b}}", "parse_error", 1],
  ["{a}m", "parse_error", 3],
  ["{a b}", "parse_error", 2],
  ["g/[in_i", "parse_error", 2],
  ["m/0", "parse_error", 2],
  ["10+3", "parse_error", 0],
  ["m\n", "parse_error", 1],
  ["g/k[in_i]", "unknown_unit", 2],
  ["Qm", "unknown_unit", 0],
  ["mkg", "unknown_unit", 0],
  ["constructor", "unknown_unit", 0],
  ["Cel/h", "invalid_operation", 0],
  ["m.dB", "invalid_operation", 2],
  ["[pH]2", "invalid_operation", 0],
  ["m101", "limit_exceeded", 0],
  ["m" + ".m".repeat(128), "limit_exceeded", 0],
])("%j is refused", (code, errorType, position) => {
  expect(failure(() => ucumUnit(code))).toMatchObject({ errorType, position });
  expect(isUCUM(code)).toBe(false);
});

test("only text is a code", () => {
  expect([undefined, null, 1, ["m"]].map((code) => isUCUM(code))).toEqual([false, false, false, false]);
  expect(errorType(() => ucumUnit(1))).toBe("invalid_value");
});

test("a unit as people write it gets its code as the fix", () => {
  const texts = ["mmHg", "mcg/dL", "µg", "g/12h", "m/s^2", "°C", "mIU/L", "mg / dL"];
  expect(texts.map((text) => failure(() => ucumUnit(text)).likelyFix)).toEqual([
    "mm[Hg]",
    "ug/dL",
    "ug",
    "g/(12.h)",
    "m/s2",
    "Cel",
    "m[IU]/L",
    "mg/dL",
  ]);
});

test.each([
  ["MMOL/L", "'mmol'"],
  ["CFU/mL", "'[CFU]'"],
  ["cm[H20]", "'cm[H2O]'"],
  ["mcg/[lb_av]", "'ug'"],
  ["cells/uL", "{cells}"],
])("%s gets a hint and no fix", (code, hint) => {
  const { likelyFix, hints } = failure(() => ucumUnit(code));
  expect(likelyFix).toBeUndefined();
  expect(hints.join(" ")).toContain(hint);
});

test("moles, equivalents, osmoles and bits are neither numbers nor each other", () => {
  const codes = ["1", "mol", "eq", "osm", "bit", "[IU]"];
  expect(new Set(codes.map((code) => ucumUnit(code).dimension)).size).toBe(codes.length);
  expect(of(5, "meq/L").div(q(2, "Eq/mol")).in("mmol/L")).toBe(2.5);
});

test("the units that UCUM 2.2 added or revised have its values", () => {
  expect(["[NTU]", "[FNU]"].map((code) => of(3, code).in("1"))).toEqual([3, 3]);
  expect(of(1, "[h]").in("J*s")).toBe(6.62607015e-34);
  expect(of(1, "[k]").in("J/K")).toBe(1.380649e-23);
  expect(of(1, "[m_e]").in("kg")).toBe(9.1093837139e-31);
  expect(of(1, "[m_p]").in("kg")).toBe(1.67262192595e-27);
  expect(of(1, "[G]").in("m^3/(kg*s^2)")).toBe(6.6743e-11);
});

test.each([
  ["[diop]", "1/m", 3],
  ["[mesh_i]", "1/in", 3],
  ["Bd", "1/s", 3],
  ["[LPF]", "1", 300],
  ["[pH]", "mol/L", 1e-3],
  ["[hp'_X]", "1", 10 ** -3],
  ["[hp'_C]", "1", 100 ** -3],
  ["[hp'_M]", "1", 1000 ** -3],
  ["[hp'_Q]", "1", 50_000 ** -3],
])("3 %s, where the peer is no guide, follows its definition", (code, target, expected) => {
  expectClose(of(3, code).in(target), expected);
});

test("special units are points, levels and gains", () => {
  expect(
    ["Cel", "[degRe]", "mCel", "Cel/2", "[pH]", "B[SPL]", "2.B[V]", "Np"].map((code) => ucumUnit(code).kind),
  ).toEqual(["point", "point", "point", "point", "level", "level", "level", "quantity"]);
  expect(of(80, "[degRe]").in("degC")).toBe(100);
  expect(of(74, "Cel/2").sub(of(36_500, "mCel")).in("K")).toBe(0.5);
  expect(of(3, "2.B").in("dB")).toBe(60);
  expectClose(of(1000, "mNp").in("dB"), 20 / Math.LN10);
  expectClose(of(100, "%[slope]").in("deg"), 45);
  expectClose(q(Math.atan(0.02), "rad").in(ucumUnit("[p'diop]")), 2);
  expect(errorType(() => q(120, "deg").in(ucumUnit("%[slope]")))).toBe("invalid_value");
});

test.each(["B[SPL]", "B[V]", "B[mV]", "B[uV]", "B[10.nV]", "B[W]", "B[kW]", "10.dB[V]", "10.dB[W]", "100.cB[SPL]"])(
  "a step of %s is ten decibels",
  (code) => {
    expectClose(of(7, code).sub(of(6, code)).in("dB"), 10);
    expectClose(of(7, code).add(q(5, "dB")).value, 7.5);
    expectClose(powerSum([of(7, code), of(7, code)]).value, 7 + Math.log10(2));
  },
);

test("a fix is left out where the text may mean something else", () => {
  const doubtful = "10E9/L 10e3/uL mcg/ML ML/hr Ml/hr MG/hr Nm3/h mbps QT ms^-1 thou/uL M/uL gr/dL".split(" ");
  const fixOf = (text) => failure(() => ucumUnit(text)).likelyFix;
  expect(doubtful.filter(fixOf)).toEqual([]);
  expect(["1e9/L", "MJ/hr", "mL/hr", "1/hr"].map(fixOf)).toEqual(["10*9/L", "MJ/h", "mL/h", "/h"]);
});
