import type ts from "typescript";
import type { Context } from "./context.js";

/** Each kind of finding, with what it means. The names are stable: users' configurations have them. */
export const RULES = {
  dimension: "A value of one dimension stands where another is wanted",
  factor: "A conversion factor is missing, upside down or mistyped",
  "converted-twice": "A value is converted to the unit that it is in already",
  offset: "A temperature or a gauge pressure is converted without its offset, or with a wrong one",
  "reading-in-product": "A reading such as °C is a factor of a product",
  angle: "Degrees stand where radians are wanted, or radians for degrees",
  "inverse-trigonometry": "An angle is passed to asin, acos or atan",
  label: "A number is shown with the label of another unit",
  "invalid-unit": "A declared unit is misspelt, ambiguous or malformed",
  "unknown-factor": "A number of unknown unit is a factor of a checked product (only when strict)",
  "quantity-operator": "An operator or a default sort is used on quantities, and ignores their units",
  "two-pi": "An angular velocity is multiplied by π, though it counts in radians already",
} as const;

export type RuleName = keyof typeof RULES;

/** A stretch of a file. */
export interface Place {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly end: number;
}

/** Where a unit came from. */
export interface Note extends Place {
  readonly message: string;
}

/** An edit that inserts a missing factor. It changes what the program does, so it is only ever offered. */
export interface Fix extends Place {
  readonly title: string;
  readonly text: string;
}

export interface Finding extends Place {
  readonly rule: RuleName;
  readonly message: string;
  readonly notes: readonly Note[];
  readonly fix?: Fix | undefined;
  /** What stands for the comment that it rests on, if any. A wrong comment is reported once, and not at each use. */
  readonly comment?: ts.Node | undefined;
}

export const placeOf = (node: ts.Node): Place => ({
  file: node.getSourceFile(),
  start: node.getStart(),
  end: node.end,
});

/** What a rule works with. */
export interface Inspection {
  readonly cx: Context;
  report(
    node: ts.Node,
    rule: RuleName,
    message: string,
    details?: Partial<Pick<Finding, "notes" | "fix" | "comment">>,
  ): void;
  /** Counts a place at which two units were known, and held against each other. */
  count(): void;
}

/** A rule sees each node of a file once, after the node's children. */
export type Rule = (inspection: Inspection, node: ts.Node) => void;
