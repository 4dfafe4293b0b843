import { isAbsolute } from "../algebra/form.js";
import { attempt } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import type { UnitValue } from "../unit/unit.js";
import type { Context } from "./context.js";
import type { Doubt } from "./rule.js";
import { rare } from "./wordings.js";

/** By convention, these count from vacuum. */
const ALWAYS_ABSOLUTE = ["atmosphere", "torr"];

const saysWhereItStarts = (unit: UnitValue): boolean =>
  unit.kind !== "quantity" ||
  unit.isDifference ||
  isAbsolute(unit) ||
  unit.product.some(({ atom }) => ALWAYS_ABSOLUTE.includes(atom.name));

/** Where a gauge pressure is expected, "32 psi" is as likely a tyre's reading as a pressure above vacuum. */
export function gaugeOrAbsolute(value: Measure, { expected, registry, separators }: Context): Doubt | undefined {
  const { unit } = value;
  const isGaugeExpected = expected?.kind === "point" && expected.dim.name === "pressure";
  if (!isGaugeExpected || !unit.dim.convertsTo(expected.dim) || saysWhereItStarts(unit)) return undefined;
  const hasForm = (letter: string): boolean => registry.vocabulary.lookup(unit.ascii + letter) !== undefined;
  // A unit that has no gauge form is converted into the one expected.
  const gaugeUnit = hasForm("g") ? registry.unit(`${unit.ascii}g`) : expected;
  const gauge = attempt(() => `${new Measure(0, gaugeUnit).add(value)}`);
  const absolute = `${value}${hasForm("a") ? "a" : " abs"}`;
  const choices = [gauge ?? [], absolute].flat().map((text) => rare(text.replaceAll(".", separators?.decimal ?? ".")));
  return { complaint: "may be a gauge pressure or an absolute one", choices };
}
