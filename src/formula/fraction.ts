import { amend, attempt } from "../errors/error.js";
import { fractionOfUnit } from "./messages.js";

// The twin of types/formula/fraction.ts.

/** "1/2 [in]", where the 1 is a number of its own, and not the end of a name, a decimal or a power. */
const FRACTION = /(?:^|[\s×·⋅<>=!*(,+-])(\d+)\s*\/\s*(\d+)\s*\[([^\]]*)\]/;

/** Runs a step. If that finds a wrong dimension, the error says how a fraction before a unit in the formula was read. */
export const explainingFractions = <T>(formula: string, step: () => T): T =>
  attempt(step, (error) => {
    const [, top, bottom, unit] = (error.errorType === "dimension_mismatch" && FRACTION.exec(formula)) || [];
    throw top ? amend(error, { message: error.message + fractionOfUnit(top, bottom!, unit!) }) : error;
  });
