import fc from "fast-check";
import { dimensions, unit } from "measurand";
import { expect, test } from "vitest";
import { editor } from "../../scripts/editor.mjs";
import { errorType } from "../support/errors.ts";
import { holds } from "../support/numbers.ts";

const { length, time, mass, current, gain, dimensionless, angle, ratio, count } = dimensions;
const exponent = fc.tuple(fc.integer({ min: -12, max: 12 }), fc.constantFrom(1, 2, 3, 4)).map(([n, d]) => n / d);
const dimension = fc
  .array(exponent, { minLength: 5, maxLength: 5 })
  .map((es) => [length, time, mass, current, gain].reduce((all, base, i) => all.mul(base.pow(es[i])), dimensionless));

test("dimensions form an abelian group, and equal ones are identical", () => {
  holds([dimension, dimension, dimension], (a, b, c) => {
    expect(a.mul(b)).toBe(b.mul(a));
    expect(a.mul(b).mul(c)).toBe(a.mul(b.mul(c)));
    expect(a.mul(dimensionless)).toBe(a);
    expect(a.div(a)).toBe(dimensionless);
    expect(a.div(b)).toBe(a.mul(b.pow(-1)));
  });
});

test("powers are exact", () => {
  holds([dimension, dimension, fc.integer({ min: 1, max: 7 })], (a, b, n) => {
    expect(a.pow(1 / n).pow(n)).toBe(a);
    expect(a.mul(b).pow(`1/${n}`)).toBe(a.pow(1 / n).mul(b.pow(1 / n)));
  });
  expect(
    Array(10)
      .fill(length.pow(0.1))
      .reduce((a, b) => a.mul(b)),
  ).toBe(length);
});

test("a dimension has a name or a formula", () => {
  expect(length.div(time).name).toBe("velocity");
  expect(length.div(time).vector).toEqual([-1, 1, 0, 0, 0, 0, 0, 0]);
  expect(dimensions.torque.name).toBe("energy");
  expect(String(length.pow(2).mul(time.pow(-5)))).toBe("L²·T⁻⁵");
});

test("families are transparent, but for an angle and time", () => {
  expect(angle.mul(length)).toBe(length);
  expect(angle.mul(dimensionless)).toBe(angle);
  expect(angle.div(angle)).toBe(dimensionless);
  expect(ratio.mul(count)).toBe(count);
  expect(angle.div(time)).toBe(dimensions.angularVelocity);
  expect(count.div(time)).toBe(dimensions.frequency);
  expect(unit("deg/rad").dimension).toBe(dimensionless);
});

test("exponents have limits", () => {
  expect(errorType(() => length.pow(101))).toBe("limit_exceeded");
  expect(errorType(() => length.pow(Math.PI))).toBe("limit_exceeded");
  expect(errorType(() => length.pow("half"))).toBe("invalid_value");
  expect(errorType(() => length.mul(2))).toBe("invalid_value");
});

test("each name means the same to the compiler, which shows it by the run time's name", () => {
  const pascal = (text) => text.replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
  const keys = Object.keys(dimensions).filter((key) => !["none", "amountOfSubstance"].includes(key));
  const header =
    'import type * as m from "measurand";\ndeclare function of<D extends m.Dimension>(): m.Quantity<m.Mul<D, m.Dimensionless>>;';
  const results = editor().evaluate(
    header,
    keys.map((key) => `of<m.${pascal(key)}>()`),
  );
  expect(results.map(({ shown, tuple }) => [shown, tuple.slice(0, 8)])).toEqual(
    keys.map((key) => [`Quantity<${pascal(dimensions[key].name)}>`, dimensions[key].vector]),
  );
  expect(keys.length).toBeGreaterThan(60);
});
