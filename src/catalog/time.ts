import type { TimeTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// The year is Julian (IAU). The sidereal and tropical periods are measured; NIST SP 811, appendix B.8, gives them to 7 digits.
// The parsec: IAU 2015 Resolution B2. The solar mass is the nominal GM of Resolution B3 over the G of CODATA 2022.

/** Longer times, and the distances of astronomy. */
// prettier-ignore
export const timeUnits = /* @__PURE__ */ subject<TimeTable>("time", ["si"], `
time:
 week week wk = 7 day ; like s
 fortnight = 2 week
 *year yr yrs = 365.25 day ; like s
 julian_year = year
 common_year = 365 day
 gregorian_year = 365.2425 day
 month month +mo = 1/12 year
 decade = 10 year
 centur(y|ies) = 100 year
 sidereal_day = 86164.0905 s
 sidereal_year = 365.256363 day
 tropical_year = 365.2422 day
 +shake = 10 ns
length:
 light_year ly lightyear = 299792458 m*year/s
 light_second = 299792458 m
 *parsec pc = 648000/pi au
radiant_exposure:
 *jansky(s) Jy = 1e-26 W/(m^2*Hz)
mass:
 +solar_mass(es) = 1.98841e30 kg
ambiguous:
 +Mo ? month or MB
`);
