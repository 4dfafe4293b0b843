// All that the browser test and the screenshot know about the first two programs of ../programs.

export const opening = {
  /** Some of the checker's words. */
  message: "'slopeDeg' is in deg, not rad",
  fix: "Multiply by Math.PI / 180",
  /** 10,000 m × tan 3° = 524.08 m = 1,719.4 ft */
  output: ["1719 ft"],
};

export const formula = {
  name: "mend-a-formula",
  /** The text under the squiggle. Its last occurrence in the program is the mistake. */
  mistake: '"0.5 * m * v^2 + m * g"',
  /** What to write in its place. */
  mend: '"0.5 * m * v^2 + m * g * h"',
  /** Some of the compiler's words. */
  message: "'m * g' is force, not energy",
  /** 600 kg × (26.8224 m/s)² + 1200 kg × 9.81 m/s² × 45.72 m = 969,880.5 J */
  output: ["969.9 kJ", "0.269 kWh"],
};
