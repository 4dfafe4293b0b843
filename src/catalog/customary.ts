import type { CustomaryTable } from "../../generated/subjects.js";
import { subject } from "./subject.js";

// NIST Handbook 44, appendix C, on the international yard and pound of 1959. Imperial volumes: the UK Weights and
// Measures Act 1985. The metric cup and the Australian tablespoon are as in GNU Units.

/** US customary and imperial lengths, areas, volumes and masses. */
// prettier-ignore
export const customaryUnits = /* @__PURE__ */ subject<CustomaryTable>("customary", ["si"], `
length:
 inch(es) in = 25.4 mm ; like ft ; offer in^2
 (foot|feet) ft = 12 in ; ladder in ft mi ; offer ft/s ft/s^2 ft^2 ft^3
 yard yd = 3 ft ; like ft
 mile mi = 5280 ft ; like ft
 mil mil thou = 0.001 in
 microinch(es) µin uin μin = 1e-6 in
 hand = 4 in
 fathom fathom ftm = 6 ft
 rod = 16.5 ft
 chain = 66 ft
 furlong = 10 chain
 nautical_mile nmi = 1852 m
 +cable = 0.1 nmi
 +league = 3 mi
 survey_(foot|feet) = 1200/3937 m
 survey_mile = 5280 survey_foot
 point = 1/72 in
 pica = 12 point
area:
 acre acre ac = 43560 ft^2
 circular_mil cmil = pi/4 mil^2
 kcmil() kcmil MCM = 1000 cmil
volume:
 gallon gal = 231 in^3 ; ladder fl_oz gal
 quart qt = 1/4 gal ; like gal
 pint pt = 1/2 qt ; like gal
 cup = 1/2 pt ; like gal
 gill = 1/4 pt
 fluid_ounce fl_oz floz = 1/16 pt ; like gal
 tablespoon tbsp = 1/2 fl_oz
 teaspoon tsp = 1/3 tbsp
 fluid_dram fl_dr = 1/8 fl_oz
 minim = 1/60 fl_dr
 barrel bbl oil_barrel = 42 gal
 bushel bu = 2150.42 in^3
 peck = 1/4 bushel
 dry_quart = 1/8 peck
 dry_pint = 1/2 dry_quart
 +cubic_(foot|feet) = ft^3
 +cubic_inch(es) = in^3
 +cubic_yard = yd^3
 +hundred_cubic_feet() CCF ccf = 100 ft^3
 +thousand_cubic_feet() = 1000 ft^3
 cord = 128 ft^3
 board_(foot|feet) = 144 in^3
 acre_(foot|feet) = acre*ft
 imperial_gallon imp_gal = 4.54609 L
 imperial_quart imp_qt = 1/4 imp_gal
 imperial_pint imp_pt = 1/8 imp_gal
 +imperial_cup = 1/2 imp_pt
 +imperial_gill = 1/4 imp_pt
 imperial_fluid_ounce imp_fl_oz = 1/160 imp_gal
 +metric_cup = 250 mL
 +australian_tablespoon = 20 mL
mass:
 pound lb lbs lbm pound_mass pounds_mass = 0.45359237 kg ; ladder oz lb ; offer lb/ft^3
 ounce oz = 1/16 lb ; like lb
 dram dr = 1/16 oz
 grain gr = 1/7000 lb
 stone st = 14 lb
 short_hundredweight = 100 lb
 long_hundredweight = 112 lb
 short_ton = 2000 lb
 long_ton = 2240 lb
 pennyweight dwt = 24 grain
 troy_ounce ozt = 20 dwt
 troy_pound = 12 ozt
ambiguous:
 ton tons ? short_ton, long_ton or tonne
 cwt ? short_hundredweight or long_hundredweight
 +MCF +Mcf +mcf ? thousand_cubic_feet, or (1e6 ft^3) if M is mega
`);
