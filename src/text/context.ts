import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import type { Separators } from "./digits.js";

/** The options of `parse`, with their units looked up. */
export interface Settings {
  readonly registry: Registry;
  readonly locale?: string | undefined;
  readonly expected?: UnitValue | undefined;
  readonly defaultUnit?: UnitValue | undefined;
  /** Set where nobody will see the error for an unknown word, so that it needs no suggestions. */
  readonly isTrial?: boolean;
}

/** What the reading of a text depends on. */
export interface Context extends Settings {
  readonly separators: Separators | undefined;
  /** The unit of a number that is written without one. It may refuse. */
  readonly unitOfBareNumber: () => UnitValue;
}

/** A unit, with the part of the text that it was read from. */
export interface WrittenUnit {
  readonly text: string;
  readonly position: number;
  readonly unit: UnitValue;
}

/** One reading of one text. It keeps the units that it meets, to be judged afterwards. */
export interface Pass extends Context {
  readonly written: WrittenUnit[];
}
