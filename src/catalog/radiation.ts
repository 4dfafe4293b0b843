import type { RadiationTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// NIST SP 811, appendix B.8.

/** Light and ionising radiation. */
// prettier-ignore
export const radiationUnits = /* @__PURE__ */ subject<RadiationTable>("radiation", ["si", "customary"], `
luminance:
 nit nt = cd/m^2
 stilb sb = cd/cm^2
 +apostilb = 1/pi cd/m^2
 lambert = 1/pi cd/cm^2
 footlambert footlambert foot_lambert = 1/pi cd/ft^2
illuminance:
 phot = lm/cm^2
 footcandle fc foot_candle foot_candles = lm/ft^2
frequency:
 *curie Ci = 3.7e10 Bq
 rutherford = MBq
absorbed_dose:
 *rem = 0.01 Sv
 rad(s)_dose = 0.01 Gy
exposure:
 *roentgen = 2.58e-4 C/kg
 +coulomb(s)_per_kilogram = C/kg
radiant_exposure:
 +joule(s)_per_square_meter = J/m^2
`);
