import type { ElectromagnetismTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// NIST SP 811, appendix B.8. The CGS units have the dimension of the SI unit that they correspond to.

/** Practical electrical units, and the CGS ones as their SI equivalents. */
// prettier-ignore
export const electromagneticUnits = /* @__PURE__ */ subject<ElectromagnetismTable>("electromagnetism", ["si"], `
charge:
 *ampere_hour Ah amp_hour amp_hours = A*h ; offer mAh
 elementary_charge = 1.602176634e-19 C
power:
 *volt_ampere VA = V*A ; offer kVA
 *var var +VAr +VAR = V*A
energy:
 +*volt_ampere_hour VAh = VA*h ; offer kVAh
 +*var_hour varh VArh VARh = var*h ; offer kvarh
conductance:
 *mho = S
resistance:
 kilohm = kohm ; prefixes mohm ohm kilohm megohm Gohm
 megohm = Mohm ; like kilohm
magnetic_flux_density:
 *gauss() = 1e-4 T
magnetic_flux:
 maxwell Mx = 1e-8 Wb
magnetic_field_strength:
 *oersted Oe = 250/pi A/m
 +ampere(s)_per_meter = A/m
current:
 gilbert = Oe*cm
 abampere abA = 10 A
 biot = abA
charge:
 abcoulomb abC = abA*s
voltage:
 abvolt abV = 1e-8 V
resistance:
 abohm = abV/abA
capacitance:
 abfarad abF = abC/abV
inductance:
 abhenr(y|ies) abH = abohm*s
charge:
 statcoulomb statC franklin = 1/2997924580 C
current:
 statampere statA = statC/s
voltage:
 statvolt statV = 299.792458 V
resistance:
 statohm = statV/statA
capacitance:
 statfarad statF = statC/statV
electric_dipole_moment:
 debye = 1e-18 statC*cm
 +coulomb_meter = C*m
`);
