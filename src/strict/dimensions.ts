import type { StrictDimensionNames } from "../../generated/strict-table.js";
import { namedDimensions, nameDimensions } from "../dimension/dimension.js";
import { type Dimensions, listDimensions } from "../dimension/dimensions.js";
import { kindedDimensions } from "./names.js";

function listStrictDimensions(): Dimensions<StrictDimensionNames> {
  const kinded = kindedDimensions();
  nameDimensions(kinded);
  return listDimensions([...namedDimensions(), ...kinded]);
}

/** The named dimensions at run time: `dimensions.energy.div(dimensions.angle) === dimensions.torque`. */
export const dimensions: Dimensions<StrictDimensionNames> = /* @__PURE__ */ listStrictDimensions();
