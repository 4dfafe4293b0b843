// All that the browser test and the screenshot know about ../opening.ts.

export const opening = {
  /** The text under the squiggle. Its last occurrence in the program is the mistake. */
  mistake: "m.mul(g)",
  /** What to write in its place. */
  mend: "m.mul(g).mul(h)",
  /** Some of the compiler's words. */
  message: "'Quantity<Force>' is not assignable to parameter of type 'Quantity<Energy>'",
  /** 600 kg × (26.8224 m/s)² + 1200 kg × 9.81 m/s² × 45.72 m = 969,880.5 J */
  output: ["969.9 kJ", "0.269 kWh"],
};
