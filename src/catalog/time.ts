import { subject } from "./subject.js";

// The year is Julian (IAU). The sidereal and tropical periods are measured; NIST SP 811, appendix B.8, gives them to 7 digits.
// The parsec: IAU 2015 Resolution B2.

/** Longer times, and the distances of astronomy. */
// prettier-ignore
export const timeUnits = /* @__PURE__ */ subject("time", ["si"], [
  ["week", ["week", "wk"], "time", "7 day"],
  ["fortnight", [], "time", "2 week"],
  ["year", ["yr", "yrs"], "time", "365.25 day", "prefixed"],
  ["julian_year", [], "time", "1 year"],
  ["common_year", [], "time", "365 day"],
  ["gregorian_year", [], "time", "365.2425 day"],
  ["month", [], "time", "1/12 year"],
  ["decade", [], "time", "10 year"],
  [["century", "centuries"], [], "time", "100 year"],
  ["sidereal_day", [], "time", "86164.0905 s"],
  ["sidereal_year", [], "time", "365.256363 day"],
  ["tropical_year", [], "time", "365.2422 day"],
  ["light_year", ["ly", "lightyear"], "length", "299792458 m*year/s"],
  ["light_second", [], "length", "299792458 m"],
  ["parsec", ["pc"], "length", "648000/pi au", "prefixed"],
  [["jansky", "janskys"], ["Jy"], "radiant_exposure", "1e-26 W/(m^2*Hz)", "prefixed"],
]);
