import { subject } from "./subject.js";

// IEC 80000-13.

/** Bits, bytes and data rates. */
// prettier-ignore
export const informationUnits = /* @__PURE__ */ subject("information", ["si"], `
information:
 *bit bit bits
 *byte B = 8 bit
 nibble = 4 bit
data_rate:
 *bit(s)_per_second bps = bit/s
frequency:
 *baud() Bd = 1/s
`, {
  kb: "kbit or kB",
  Mb: "Mbit or MB",
  Gb: "Gbit or GB",
  Tb: "Tbit or TB",
});
