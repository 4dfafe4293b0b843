// Angles are a family in the default graph, and a base dimension with --strict-units.
import { anglesIn } from "../../algebra/angles.js";
import { ANGLE } from "../../dimension/kinds.js";
import type { UnitValue } from "../../unit/unit.js";

export const hasAngle = ({ product, dim }: UnitValue): boolean => anglesIn(product) !== 0 || dim.powers.has(ANGLE);

export const isAngle = ({ product, dim }: UnitValue): boolean =>
  (anglesIn(product) === 1 && dim.isNumber) || dim.formula === ANGLE;
