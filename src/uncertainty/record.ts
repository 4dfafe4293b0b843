import { Sealed } from "../unit/sealed.js";
import { type Spread, standardDeviation } from "./spread.js";

/** The spread of one quantity. A copy in this process shares it; a structured clone keeps the standard uncertainty. */
export class SpreadRecord extends Sealed<Spread, number> {
  summarize(): number {
    return standardDeviation(this.open());
  }
}
