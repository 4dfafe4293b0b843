import { subject } from "./subject.js";

// NIST SP 811, appendix B.8.

/** Light and ionising radiation. */
// prettier-ignore
export const radiationUnits = /* @__PURE__ */ subject("radiation", ["si", "customary"], [
  ["nit", ["nt"], "luminance", "1 cd/m^2"],
  ["stilb", ["sb"], "luminance", "1 cd/cm^2"],
  ["lambert", [], "luminance", "1/pi cd/cm^2"],
  ["footlambert", ["footlambert", "foot_lambert"], "luminance", "1/pi cd/ft^2"],
  ["phot", [], "illuminance", "1 lm/cm^2"],
  ["footcandle", ["fc", "foot_candle", "foot_candles"], "illuminance", "1 lm/ft^2"],
  ["curie", ["Ci"], "frequency", "3.7e10 Bq", "prefixed"],
  ["rutherford", [], "frequency", "1 MBq"],
  ["rem", [], "absorbed_dose", "0.01 Sv", "prefixed"],
  [["rad_dose", "rads_dose"], [], "absorbed_dose", "0.01 Gy"],
  ["roentgen", [], "exposure", "2.58e-4 C/kg", "prefixed"],
]);
