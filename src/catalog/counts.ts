import type { CountsTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// Each is a plain definition.

/** Counts, small ratios and further angles. */
// prettier-ignore
export const countUnits = /* @__PURE__ */ subject<CountsTable>("counts", ["si"], `
count:
 each() each ea count counts = 1
 dozen dozen doz = 12 each
 gross() = 12 dozen
 +beat = each
 +event = each
 +request = each
 +instruction = each
 +op op operation operations = each
 +flop() = each
ratio:
 fraction fraction +ratio = 1
 permille() ‰ = 1e-3 1
 basis_point bp = 1e-4 1
 part(s)_per_million ppm = 1e-6 1
 part(s)_per_billion ppb = 1e-9 1
 +part(s)_per_trillion = 1e-12 1
 microstrain = 1e-6 1
angle:
 gradian gon grad = 1/400 rev
frequency:
 +beat(s)_per_minute bpm BPM = 1/min
angular_velocity:
 revolution(s)_per_minute rpm RPM = rev/min ; revolutions
 revolution(s)_per_second rps = rev/s ; revolutions
ambiguous:
 +ppt ? permille or parts_per_trillion
 +flops +FLOPS ? flop or flop/s
`);
