import type { InformationTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// IEC 80000-13.

/** Bits, bytes and data rates. */
// prettier-ignore
export const informationUnits = /* @__PURE__ */ subject<InformationTable>("information", ["si"], `
information:
 *bit bit bits ; offer kbit Mbit Gbit Mbit/s
 *byte B +byte = 8 bit ; offer kB MB GB TB KiB MiB GiB
 nibble = 4 bit
data_rate:
 *bit(s)_per_second bps = bit/s
frequency:
 *baud() Bd = 1/s
ambiguous:
 kb ? kbit or kB
 Mb ? Mbit or MB
 Gb ? Gbit or GB
 Tb ? Tbit or TB
`);
