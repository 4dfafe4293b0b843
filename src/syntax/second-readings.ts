/**
 * Words that people also write for another unit, with that unit. The grammar never takes a second reading. A mismatch
 * that one explains says so, and `parse` takes one when the caller's `expect` leaves no other. It takes one for
 * the further spellings too, but not for `lbm` or `coulombs`, which say what they are.
 */
export const SECOND_READINGS: readonly (readonly [word: string, other: string, spellings?: string])[] = [
  ["C", "°C"],
  ["F", "°F"],
  ["oz", "fl_oz", "ounce ounces"],
  ["oz", "ozf", "ounce ounces"],
  ["lb", "lbf", "lbs pound pounds"],
  ["Da", "g/mol"],
  ["kDa", "kg/mol"],
  ["PS", "metric_horsepower"],
  ["Gal", "gal"],
];
