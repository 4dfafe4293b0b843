/**
 * Words that people also write for another unit, with that unit. The grammar never takes a second reading. A mismatch
 * that one explains says so, and `parse` takes one when the caller's `expect` leaves no other.
 */
export const SECOND_READINGS: readonly (readonly [word: string, other: string])[] = [
  ["C", "°C"],
  ["F", "°F"],
  ["oz", "fl_oz"],
  ["oz", "ozf"],
  ["lb", "lbf"],
  ["Da", "g/mol"],
  ["PS", "metric_horsepower"],
];
