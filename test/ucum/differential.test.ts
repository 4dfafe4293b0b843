import fc from "fast-check";
import { ConversionError, q } from "measurand";
import { isUCUM, toUCUM, ucumUnit } from "measurand/ucum";
import { expect, test } from "vitest";
import { errorType, outcome } from "../support/errors.ts";
import { expectClose, holds } from "../support/numbers.ts";
import { ATOMS, peer, PREFIXES } from "./peer.ts";

/** How far a size may be from the peer's, where UCUM rounds or the peer has constants older than UCUM 2.2's. */
const ROUNDED = new Map([
  ...["m[Hg]", "[in_i'Hg]", "[PRU]", "[wood'U]"].map((code) => [code, 3e-6]),
  ...["u", "eV", "[e]", "[h]", "[m_e]", "[m_p]"].map((code) => [code, 1e-6]),
  ...["pc", "a_t", "AU", "[Btu]", "[Btu_th]"].map((code) => [code, 3e-7]),
  ["[k]", 7e-6],
  ["[G]", 3e-4],
]);

/** We give the first two dimensions of their own. On the rest the peer departs from UCUM: read.test.ts has them. */
const APART = ["eq", "osm", "[diop]", "[mesh_i]", "Bd", "[LPF]"];

const ordinary = ATOMS.filter(
  ({ code, isSpecial, isArbitrary }) => !isSpecial && !isArbitrary && !APART.includes(code),
);

const BASES = ["s", "m", "kg", "A", "K", "cd", "mol", "bit"];

/** A code in base units for the dimension that we give `code`. The peer refuses it if that is wrong. */
function inBaseUnits(code) {
  const angles = peer.getSpecifiedUnit(code, "validate").unit.dim_.dimVec_?.[3] ?? 0;
  const { vector } = ucumUnit(code).dimension;
  const factors = [...BASES.map((base, i) => [base, vector[i]]), ["rad", angles]].filter(([, power]) => power);
  return factors.map(([base, power]) => base + power).join(".") || "1";
}

function expectAgreement(value, from, to, tolerance = 1e-12) {
  const { status, toVal, msg } = peer.convertUnitTo(from, value, to);
  expect(status, `${from} → ${to}: ${msg}`).toBe("succeeded");
  const ours = q(value, ucumUnit(from)).in(ucumUnit(to));
  expect(Math.abs(ours / toVal - 1), `${from} → ${to}: ${ours} against ${toVal}`).toBeLessThanOrEqual(tolerance);
}

test("every atom is a code, and takes prefixes only if it is metric", () => {
  expect(ATOMS.length).toBeGreaterThan(300);
  const codes = new Set(ATOMS.map(({ code }) => code));
  const metric = new Set(ATOMS.filter(({ isMetric }) => isMetric).flatMap(({ code }) => PREFIXES.map((p) => p + code)));
  const tried = ATOMS.flatMap(({ code }) => ["", ...PREFIXES].map((prefix) => prefix + code));
  expect(tried.filter((code) => isUCUM(code) !== (codes.has(code) || metric.has(code)))).toEqual([]);
});

test("every ordinary atom has the peer's dimension and size", () => {
  for (const { code } of ordinary) expectAgreement(3, code, inBaseUnits(code), ROUNDED.get(code));
});

test("every prefix has the peer's size, on every ordinary metric atom", () => {
  for (const { code } of ordinary.filter(({ isMetric }) => isMetric))
    for (const prefix of PREFIXES) expectAgreement(3, prefix + code, code);
});

test.each([
  ["Cel", "K"],
  ["[degF]", "Cel"],
  ["B[SPL]", "Pa"],
  ["dB[SPL]", "Pa"],
  ["B[V]", "V"],
  ["B[mV]", "V"],
  ["dB[uV]", "V"],
  ["B[10.nV]", "V"],
  ["dB[10.nV]", "V"],
  ["B[W]", "W"],
  ["cB[kW]", "W"],
  ["mCel", "K"],
  ["2.Cel", "K"],
  ["bit_s", "1"],
  ["[m/s2/Hz^(1/2)]", "m2/s4/Hz"],
])("the special unit %s converts to %s as the peer does, and back", (from, to) => {
  expectAgreement(3, from, to);
  expectClose(q(3, ucumUnit(from)).to(ucumUnit(to)).in(ucumUnit(from)), 3, 1e-9);
});

test("a prefix scales the value of a special unit", () => {
  const sizeOf = (prefix) => peer.convertUnitTo(`${prefix}g`, 1, "g").toVal;
  for (const { code } of ATOMS.filter(({ isMetric, isSpecial }) => isMetric && isSpecial))
    for (const prefix of PREFIXES) expectClose(q(3, ucumUnit(prefix + code)).in(ucumUnit(code)), 3 * sizeOf(prefix));
});

test("an arbitrary unit converts to itself alone", () => {
  const codes = ATOMS.filter(({ code, isArbitrary }) => isArbitrary && code !== "[iU]").map(({ code }) => code);
  expect(new Set(["1", ...codes].map((code) => ucumUnit(code).dimension)).size).toBe(codes.length + 1);
  for (const code of codes) {
    expect(q(2, ucumUnit(`${code}/mL`)).in(ucumUnit(`${code}/L`))).toBe(2000);
    expect(errorType(() => q(2, ucumUnit(code)).in("1"))).toBe("dimension_mismatch");
  }
});

/** Angles are left out: we refuse to convert some rates in them, and the peer keeps their powers. */
const exact = ordinary.filter(({ code }) => !ROUNDED.has(code) && !inBaseUnits(code).includes("rad"));

const simple = fc
  .tuple(
    fc.constantFrom(...exact),
    fc.constantFrom("", "", "k", "m", "u", "da"),
    fc.constantFrom("", "", "2", "-1", "+2"),
  )
  .map(
    ([{ code, isMetric }, prefix, power]) => (isMetric ? prefix : "") + code + (code.startsWith("10") ? "3" : power),
  );
const annotated = fc.tuple(simple, fc.constantFrom("", "", "{x}")).map((parts) => parts.join(""));
const joined = (component) =>
  fc
    .tuple(component, fc.array(fc.tuple(fc.constantFrom(".", "/"), component), { maxLength: 2 }))
    .map((parts) => parts.flat(2).join(""));
const plain = fc.oneof({ weight: 5, arbitrary: annotated }, fc.constantFrom("4", "24", "100"));
const compound = fc
  .tuple(
    fc.constantFrom("", "", "/"),
    joined(
      fc.oneof(
        { weight: 4, arbitrary: plain },
        joined(plain).map((term) => `(${term})`),
      ),
    ),
  )
  .map((parts) => parts.join(""));

test("compounds have the peer's size, and so has the code that we write for them", () => {
  holds(
    [compound],
    (code) => {
      const base = inBaseUnits(code);
      expectAgreement(3, code, base, 1e-11);
      expectClose(
        peer.convertUnitTo(toUCUM(ucumUnit(code)), 3, base).toVal,
        peer.convertUnitTo(code, 3, base).toVal,
        1e-11,
      );
    },
    1000,
  );
});

test("any text is a unit or a ConversionError with a position, as isUCUM foretells", () => {
  const piece = fc.constantFrom(..."m k g Cel B 10* 2 0 - + . / ( ) { } [ ] [in_i] % ' 999 µ".split(" "), " ");
  holds(
    [fc.array(piece, { maxLength: 7 })],
    (pieces) => {
      const code = pieces.join("");
      const result = outcome(() => ucumUnit(code));
      expect(result instanceof ConversionError, code).toBe(!isUCUM(code));
      if (!isUCUM(code)) expect(result.position, code).toBeLessThanOrEqual(code.length);
      if (result.likelyFix) expect(isUCUM(result.likelyFix), code).toBe(true);
    },
    1000,
  );
});
