import { q } from "measurand";
import { localize, preferred } from "measurand/locale";
import { expect, test } from "vitest";
import { errorType } from "../support/errors.ts";

const US = { locale: "en-US" };

test.each(["mm/rev", "N*m/deg", "mL/rev", "V/rpm", "m/(min*rpm)", "mm/mrad", "%/deg", "1/deg"])(
  "a value in %s is shown with its angle",
  (unit) => {
    const x = q(5, unit);
    const shown = [x.simplify(), x.best(), ...preferred(x, US), ...preferred(x, { ...US, usage: "fluid" })];
    expect([...shown.map(String), localize(x, US)]).toEqual(Array(5).fill(`${x}`));
  },
);

test("an angle above the bar, and a radian, still drop out", () => {
  expect(q(10, "N*m").mul(q(60, "rpm")).simplify().value).toBeCloseTo(20 * Math.PI, 12);
  expect(`${q(6, "m/s").div(q(3, "rad/s")).simplify()}`).toBe("2 m");
});

test("simplify cancels like factors, and keeps the unit that is left", () => {
  expect(`${q(30, "ksi").mul(q(2, "in")).div(q(500, "psi")).simplify()}`).toBe("120 in");
});

test.each([
  [q(4, "GPa").mul(q(1, "kPa")), "2 MPa"],
  [q(100, "N/m").div(q(4, "kg")), "5 1/s"],
  [q(9, "mH").div(q(1, "nF")), "3 kΩ"],
  [q(1, "ha"), "100 m"],
  [q(4e-18, "V^2/Hz"), "2 nV/√Hz"],
])("the best unit for the root of %s has no needless root", (square, text) => {
  expect(square.sqrt().best().format(US)).toBe(text);
});

test.each([
  [q(999_999, "B"), { maximumSignificantDigits: 3 }, "1 MB"],
  [q(999_999, "B"), {}, "999.999 kB"],
  [q(999_400, "B"), { maximumSignificantDigits: 3 }, "999 kB"],
  [q(-999.96, "m"), { maximumFractionDigits: 1, style: "long" }, "-1 kilometer"],
  [q(1023.99, "KiB"), { maximumFractionDigits: 1 }, "1 MiB"],
  [q(59.99, "s"), { maximumFractionDigits: 1 }, "1 min"],
  [q(600, "m"), { maximumFractionDigits: 0 }, "600 m"],
  [q(11.6, "in"), { maximumSignificantDigits: 2 }, "12 in"],
  [q(999.7, "g").withUncertainty(20), { uncertaintyDigits: 1 }, "1.00 ± 0.02 kg"],
  [q(NaN, "m"), {}, "NaN m"],
  [q(2000, "degC"), {}, "2,000 °C"],
])("format with best chooses the unit of %s after rounding to %j", (x, options, text) => {
  expect(x.format({ ...US, ...options, best: true })).toBe(text);
});

test.each(["N*m", "kNm", "lbf*in", "kgf*cm", "kvar", "kVA", "kvar*h", "kVAh", "Gy", "mSv"])(
  "without a usage, localize leaves %s what it is",
  (unit) => {
    for (const locale of ["en-US", "en-GB", "de"]) expect(localize(q(250, unit), { locale })).toBe(`${q(250, unit)}`);
  },
);

test("a power that is made of such factors is still localized, and so is one with a usage", () => {
  expect(localize(q(2000, "N*m/s"), US)).toBe("2 kW");
  expect(preferred(q(2000, "VA"), { locale: "de", usage: "engine" }).join()).toBe("2 kW");
});

test("localize shows no underscore", () => {
  expect(localize(q(2, "imp_gal"), { locale: "en-GB", usage: "fluid" })).toBe("2 imperial gallons");
  expect(localize(q(1, "short_ton/h"), US)).toBe("1 short ton per hour");
});

test("a language tag has a limit of length", () => {
  const long = `en-x${"-abcdefgh".repeat(30)}`;
  for (const locale of [long, ["de", long]])
    for (const show of [(x) => x.format({ locale }), (x) => localize(x, { locale }), (x) => preferred(x, { locale })])
      expect(errorType(() => show(q(1, "m")))).toBe("limit_exceeded");
});
