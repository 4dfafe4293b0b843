import { subject } from "./subject.js";

// Each is a plain definition.

/** Counts, small ratios and further angles. */
// prettier-ignore
export const countUnits = /* @__PURE__ */ subject("counts", ["si"], [
  [["each", "each"], ["each", "ea", "count", "counts"], "count", "1 1"],
  ["dozen", ["dozen", "doz"], "count", "12 each"],
  [["gross", "gross"], [], "count", "12 dozen"],
  ["fraction", [], "ratio", "1 1"],
  [["permille", "permille"], ["‰"], "ratio", "1e-3 1"],
  ["basis_point", ["bp"], "ratio", "1e-4 1"],
  [["part_per_million", "parts_per_million"], ["ppm"], "ratio", "1e-6 1"],
  [["part_per_billion", "parts_per_billion"], ["ppb"], "ratio", "1e-9 1"],
  ["microstrain", [], "ratio", "1e-6 1"],
  ["gradian", ["gon", "grad"], "angle", "1/400 rev"],
  [["revolution_per_minute", "revolutions_per_minute"], ["rpm", "RPM"], "angular_velocity", "1 rev/min"],
  [["revolution_per_second", "revolutions_per_second"], ["rps"], "angular_velocity", "1 rev/s"],
]);
