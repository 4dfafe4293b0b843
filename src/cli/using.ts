import type { UnitLike } from "../../types/argument.js";
import { context } from "../contexts/context.js";
import { readFact } from "../contexts/text.js";
import type { AnyQuantity } from "../quantity/types.js";
import type { Invocation } from "./invocation.js";

/** `x.to(unit)`, with the facts of `--using` if there are any. */
export function converted(
  x: AnyQuantity,
  unit: UnitLike,
  { graph, options: { using, locale } }: Invocation,
): AnyQuantity {
  return using ? context(...using.map((text) => readFact(graph, text, locale))).to(x, unit) : x.to(unit);
}
