import type { SiTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// The SI Brochure, 9th edition, tables 2, 4 and 8. The dalton is measured: CODATA 2022.
// A decibel is ln(10)/20 nepers.

/** The SI: its base units, its named derived units, and the units accepted for use with it. */
// prettier-ignore
export const siUnits = /* @__PURE__ */ subject<SiTable>("si", [], `
time:
 *second s sec secs ; ladder fs ps ns us ms s min h day year ; offer ms us ns 1
length:
 *meter m metre metres
   ; ladder fm pm nm um mm m km
   ; cubed mL L
   ; offer km dm cm mm um nm pm kilometer m/s km/h m/s^2 m^2 cm^2 mm^2 km^2 m^3 cm^3 m^3/s
mass:
 *gram g gramme grammes
   ; ladder pg ng ug mg g kg t
   ; offer kg mg ug ng kilogram kg/m^3 g/cm^3 kg/s g/mol
current:
 *ampere A amp amps ; offer kA mA uA
temperature:
 *kelvin K °K °_K degK deg_K degree_K degrees_K degree_Kelvin degrees_Kelvin ; ladder nK uK mK K
luminous_intensity:
 *candela cd
amount:
 *mole mol ; offer kmol mmol umol mol/L
angle:
 *radian rad = 1 ; ladder nrad urad mrad rad ; offer mrad rad/s
solid_angle:
 *steradian sr = 1
frequency:
 *hertz() Hz = 1/s ; simplest ; offer kHz MHz GHz
force:
 *newton N = kg*m/s^2 ; simplest ; offer kN MN N*m N/m
pressure:
 *pascal Pa = N/m^2 ; simplest ; offer hPa kPa MPa GPa Pa*s
energy:
 *joule J = N*m ; simplest ; offer kJ MJ GJ J/K J/kg J/(kg*K)
power:
 *watt W = J/s ; simplest ; offer mW kW MW GW W/m^2 W/(m*K) W/(m^2*K)
charge:
 *coulomb C = A*s ; simplest
voltage:
 *volt V = W/A ; simplest ; offer kV mV uV V/m
capacitance:
 *farad F = C/V ; simplest ; offer uF nF pF
resistance:
 *ohm Ω ohm \u2126 ohms Ohm = V/A ; simplest ; offer kohm Mohm mohm kΩ
conductance:
 *siemens() S = A/V ; simplest
magnetic_flux:
 *weber Wb = V*s ; simplest
magnetic_flux_density:
 *tesla T = Wb/m^2 ; simplest ; offer mT uT
inductance:
 *henr(y|ies) H henrys = Wb/A ; simplest ; offer mH uH
luminous_flux:
 *lumen lm = cd*sr
illuminance:
 *lux() lx = lm/m^2
frequency:
 *becquerel Bq = 1/s
absorbed_dose:
 *gray Gy = J/kg
 *sievert Sv = J/kg ; offer mSv
catalytic_activity:
 *katal kat = mol/s ; simplest
temperature:
 degree(s)_Celsius °C degC ℃ celsius Celsius °_C deg_C degree_C degrees_C degree_celsius degrees_celsius +Cel = K +273.15
   ; offer delta_degC
time:
 minute min mins = 60 s ; like s
 hour h hr hrs = 60 min ; like s
 day day d = 24 h ; like s
angle:
 degree ° deg = pi/180 rad ; offer deg/s
 arcminute arcmin = 1/60 deg
 *arcsecond arcsec = 1/60 arcmin
 revolution rev = 360 deg ; revolutions
 turn = rev ; revolutions ; counted ; equals revolution
 cycle = rev ; revolutions ; counted
area:
 hectare ha = 10000 m^2
volume:
 *liter L l litre litres = dm^3 ; offer mL uL dL L/min
mass:
 tonne t = 1000 kg ; like g
 *dalton Da = 1.66053906892e-27 kg
energy:
 *electronvolt eV +electron_volt +electron_volts = 1.602176634e-19 J ; offer keV MeV GeV
length:
 astronomical_unit au AU = 149597870700 m
ratio:
 percent() % = 0.01 1
gain:
 neper Np
 decibel dB = 2.302585092994045684017991454684364208/20 Np
 bel = 10 dB
energy:
 +*newton_meter Nm newton_metre newton_metres = N*m ; offer kNm
angle:
 +centidegree cdeg = 0.01 deg
ambiguous:
 +Nm3 +Sm3 ? m^3, with the normal conditions stated beside it
 kt ? knot or kilotonne
 pH ? picohenry, or add chemistryUnits
`);
