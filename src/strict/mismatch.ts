// The twin of types/strict/kinds.ts.
import type { AngleRemedy, PeriodRemedy } from "../../types/strict/kinds.js";
import { type Dim, inWords } from "../dimension/dimension.js";
import { ANGLE, kindsIn, withoutKinds } from "../dimension/kinds.js";
import { attempt, fail } from "../errors/error.js";
import { wrongDimension } from "../syntax/messages.js";

const angleRemedy: AngleRemedy = "1 rad (1 cycle, to count cycles)";
const periodRemedy: PeriodRemedy = "divide 1 cycle by the one for the other";

/** "[W/VA]" → "a factor in W/VA" */
function factorFor(kind: string, power: number): string {
  if (kind !== ANGLE) return `a factor in ${kind.slice(1, -1)}`;
  return Math.abs(power) === 2 ? "1 sr (1 rad^2)" : angleRemedy;
}

/** A strict name may be the main entry's for the same dimension without its kind: 1/s is "plain frequency". */
const nameBeside = (dim: Dim, other: Dim): string =>
  dim.name === other.name && kindsIn(dim).size === 0 ? `plain ${inWords(dim)}` : inWords(dim);

function remedyFor(got: Dim, expected: Dim): string | undefined {
  const kinds = [...kindsIn(got.with(expected, -1))];
  if (kinds.length === 0) return undefined;
  if (withoutKinds(got).convertsTo(withoutKinds(expected)))
    return `multiply or divide by ${kinds.map(([kind, power]) => factorFor(kind, power)).join(", and by ")}`;
  const isPeriod = [got, expected].some(({ name }) => name === "time") && got.with(expected, 1).formula === ANGLE;
  return isPeriod ? periodRemedy : undefined;
}

/** Refuses two dimensions that SI takes for one, or for inverses, and names the way. Others it leaves to the caller. */
export function refuseKind(text: string, got: Dim, expected: Dim): void {
  const remedy = attempt(() => remedyFor(got, expected));
  if (!remedy) return;
  const message = wrongDimension(text, nameBeside(got, expected), nameBeside(expected, got));
  fail("dimension_mismatch", `${message}: ${remedy}`, { got: got.name, expected: expected.name });
}
