import { subject } from "./subject.js";

// NIST SP 811, appendix B.8. The CGS units have the dimension of the SI unit that they correspond to.

/** Practical electrical units, and the CGS ones as their SI equivalents. */
// prettier-ignore
export const electromagneticUnits = /* @__PURE__ */ subject("electromagnetism", ["si"], [
  ["ampere_hour", ["Ah", "amp_hour", "amp_hours"], "charge", "1 A*h", "prefixed"],
  ["elementary_charge", [], "charge", "1.602176634e-19 C"],
  ["volt_ampere", ["VA"], "power", "1 V*A", "prefixed"],
  ["var", [], "power", "1 V*A", "prefixed"],
  ["mho", [], "conductance", "1 S", "prefixed"],
  ["kilohm", [], "resistance", "1 kohm"],
  ["megohm", [], "resistance", "1 Mohm"],
  [["gauss", "gauss"], [], "magnetic_flux_density", "1e-4 T", "prefixed"],
  ["maxwell", ["Mx"], "magnetic_flux", "1e-8 Wb"],
  ["oersted", ["Oe"], "magnetic_field_strength", "250/pi A/m", "prefixed"],
  ["gilbert", [], "current", "1 Oe*cm"],
  ["abampere", ["abA"], "current", "10 A"],
  ["biot", [], "current", "1 abA"],
  ["abcoulomb", ["abC"], "charge", "1 abA*s"],
  ["abvolt", ["abV"], "voltage", "1e-8 V"],
  ["abohm", [], "resistance", "1 abV/abA"],
  ["abfarad", ["abF"], "capacitance", "1 abC/abV"],
  [["abhenry", "abhenries"], ["abH"], "inductance", "1 abohm*s"],
  ["statcoulomb", ["statC", "franklin"], "charge", "1/2997924580 C"],
  ["statampere", ["statA"], "current", "1 statC/s"],
  ["statvolt", ["statV"], "voltage", "299.792458 V"],
  ["statohm", [], "resistance", "1 statV/statA"],
  ["statfarad", ["statF"], "capacitance", "1 statC/statV"],
  ["debye", [], "electric_dipole_moment", "1e-18 statC*cm"],
]);
