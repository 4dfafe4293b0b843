import { subject } from "./subject.js";

// IEC 80000-13.

/** Bits, bytes and data rates. */
// prettier-ignore
export const informationUnits = /* @__PURE__ */ subject("information", ["si"], [
  ["bit", ["bit", "bits"], "information", "", "prefixed"],
  ["byte", ["B"], "information", "8 bit", "prefixed"],
  ["nibble", [], "information", "4 bit"],
  [["bit_per_second", "bits_per_second"], ["bps"], "data_rate", "1 bit/s", "prefixed"],
  [["baud", "baud"], ["Bd"], "frequency", "1 1/s", "prefixed"],
], {
  kb: "kbit or kB",
  Mb: "Mbit or MB",
  Gb: "Gbit or GB",
  Tb: "Tbit or TB",
});
