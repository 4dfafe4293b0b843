import { CustomMap, ExpMap } from "../map/curves.js";
import type { ConversionMap } from "../map/maps.js";

// The units of UCUM 2.2 that the catalogue lacks, each defined from the catalogue's words of the first release, which
// no package can take. The physical constants are CODATA 2022, but for the two of the vacuum, which UCUM keeps at their
// exact values from before 2019.
//
// The symbol is the code, unless a note gives another. Every symbol has brackets, so that stored text can never be
// mistaken for a word that the catalogue adds later. The note "amplitude" says that a decade of a level is 20 dB.

/** Under this heading, each unit has a dimension of its own. */
export const ARBITRARY = "arbitrary";

export const UNITS = `
dimensionless:
 number(s)_pi [pi] = pi 1
 high_power_field [HPF] = 1
 low_power_field [LPF] = 100 1
 Hounsfield_unit [hnsf'U] = 1
 nephelometric_turbidity_unit [NTU] = 1
 formazin_nephelometric_unit [FNU] = 1
 logarithmic_bit [bit_s] ~ 1 ; code bit_s
 decimal_potenc(y|ies) [hp'_X] ~ 1
 centesimal_potenc(y|ies) [hp'_C] ~ 1
 millesimal_potenc(y|ies) [hp'_M] ~ 1
 quintamillesimal_potenc(y|ies) [hp'_Q] ~ 1
ratio:
 carat(s)_of_gold [car_Au] = 1/24 1
angle:
 prism_diopter [p'diop] ~ rad
 percent_of_slope() %[slope] ~ rad
solid_angle:
 full_sphere [sph] = 4*pi sr ; code sph
time:
 svedberg_unit [S] = 100 fs
 mean_synodic_month [mo_s] = 29.53059 day ; code mo_s
 mean_gregorian_month [mo_g] = 1/12 gregorian_year ; code mo_g
length:
 survey_mil [mil_us] = 1/12000 survey_foot
 survey_inch(es) [in_us] = 1/12 survey_foot
 survey_link [lk_us] = 0.66 survey_foot
 survey_yard [yd_us] = 3 survey_foot
 survey_fathom [fth_us] = 6 survey_foot
 survey_rod [rd_us] = 1/320 survey_mile
 survey_chain [ch_us] = 1/80 survey_mile
 survey_furlong [fur_us] = 1/8 survey_mile
 Ramsden_link [rlk_us] = survey_foot
 Ramsden_chain [rch_us] = 100 survey_foot
 British_inch(es) [in_br] = 25.39998 mm
 British_link [lk_br] = 7.92*25.39998 mm
 British_(foot|feet) [ft_br] = 12*25.39998 mm
 British_pace [pc_br] = 30*25.39998 mm
 British_yard [yd_br] = 36*25.39998 mm
 British_fathom [fth_br] = 72*25.39998 mm
 British_rod [rd_br] = 198*25.39998 mm
 British_chain [ch_br] = 792*25.39998 mm
 British_mile [mi_br] = 63360*25.39998 mm
 British_nautical_mile [nmi_br] = 72960*25.39998 mm
 twelfth(s)_of_an_inch [lne] = 6 point
 printers_point [pnt_pr] = 13.837 mil
 printers_pica [pca_pr] = 12*13.837 mil
 Paris_(foot|feet) [pied] = 324.8 mm
 Paris_inch(es) [pouce] = 324.8/12 mm
 Paris_line [ligne] = 324.8/144 mm
 Didot_point [didot] = 324.8/864 mm
 Didot_cicero [cicero] = 324.8/72 mm
 French_gauge() [Ch] = 1/3 mm
 smoot [smoot] = 67 in
wavenumber:
 mesh(es)_per_inch [mesh_i] = 1/in
area:
 square_survey_rod [srd_us] = 1/320^2 survey_mile^2
 survey_acre [acr_us] = 1/640 survey_mile^2
 survey_section [sct] = survey_mile^2
 survey_township [twp] = 36 survey_mile^2
 British_acre [acr_br] = 4840*(36*25.39998)^2 mm^2
volume:
 metric_drop [drp] = 50 uL
 metric_teaspoon [tsp_m] = 5 mL
 metric_tablespoon [tbs_m] = 15 mL
 metric_fluid_ounce [foz_m] = 30 mL
 US_legal_cup [cup_m] = 240 mL
 Winchester_gallon [gal_wi] = 1/2 peck
 British_minim [min_br] = 1/480 imp_fl_oz
 British_fluid_dram [fdr_br] = 1/8 imp_fl_oz
 British_peck [pk_br] = 2 imp_gal
 British_bushel [bu_br] = 8 imp_gal
mass:
 apothecaries_scruple [sc_ap] = 1/24 ozt
 apothecaries_dram [dr_ap] = 1/8 ozt
 metric_ounce [oz_m] = 28 g
 *proton_rest_mass(es) [m_p] = 1.67262192595e-27 kg
velocity:
 British_knot [kn_br] = 72960*25.39998 mm/h
 *light_speed [c] = light_second/s
angular_momentum:
 *quant(um|a)_of_action [h] = 6.62607015e-34 J*s
entropy:
 *Boltzmann_constant [k] = 1.380649e-23 J/K
gravitation:
 *Newtonian_constant [G] = 6.67430e-11 N*m^2/kg^2
permittivity:
 *electric_constant [eps_0] = 8.854187817 pF/m
magnetic_permeability:
 *magnetic_constant [mu_0] = 400*pi nH/m
temperature:
 *degree(s)_Celsius [Cel] = K +273.15 ; code Cel
 degree(s)_Reaumur [degRe] = 1.25 K +273.15
energy:
 *calorie(s)_at_15_degrees cal_[15] = 4.1858 J
 *calorie(s)_at_20_degrees cal_[20] = 4.1819 J
 *mean_calorie [cal_m] = 4.19002 J ; code cal_m
 Btu_at_39_degrees() [Btu_39] = 1059.67 J
 Btu_at_59_degrees() [Btu_59] = 1054.8 J
 Btu_at_60_degrees() [Btu_60] = 1054.68 J
 mean_Btu() [Btu_m] = 1055.87 J
pressure:
 *meter(s)_of_mercury_column m[Hg] = 1000 mmHg
 *bel(s)_SPL B[SPL] ~ 10 dBSPL ; amplitude
voltage:
 *bel(s)_volt B[V] ~ 10 dBV ; amplitude
 *bel(s)_millivolt B[mV] ~ 10 dBmV ; amplitude
 *bel(s)_microvolt B[uV] ~ 10 dBuV ; amplitude
 *bel(s)_10_nanovolt B[10nV] ~ 10 dBuV -40 ; amplitude ; code B[10.nV]
power:
 *bel(s)_watt B[W] ~ 10 dBW
 *bel(s)_kilowatt B[kW] ~ 10 dBW +30
specific_power:
 acceleration_spectral_amplitude [asd] ~ m^2/(s^4*Hz) ; code [m/s2/Hz^(1/2)]
illuminance:
 *UCUM_phot [ph] = 100 ulx ; code ph
vascular resistance:
 peripheral_resistance_unit [PRU] = mmHg*s/mL
 Wood_unit [wood'U] = mmHg*min/L
oxygen uptake:
 metabolic_equivalent [MET] = 3.5 mL/(kg*min)
arbitrary:
 arbitrary_unit [arb'U]
 USP_unit [USP'U]
 GPL_unit [GPL'U]
 MPL_unit [MPL'U]
 APL_unit [APL'U]
 anti_Xa_unit [anti'Xa'U]
 Bethesda_unit [beth'U]
 Bodansky_unit [bdsk'U]
 Dye_unit [dye'U]
 Ehrlich_unit [EU]
 King_Armstrong_unit [ka'U]
 Kunkel_unit [knk'U]
 MacLagan_unit [mclg'U]
 Somogyi_unit [smgy'U]
 Todd_unit [todd'U]
 tuberculin_unit [tb'U]
 ELISA_unit [ELU]
 fibrinogen_equivalent_unit [FEU]
 flocculation_unit [Lf]
 D_antigen_unit [D'ag'U]
 cell_culture_infectious_dose [CCID_50]
 tissue_culture_infectious_dose [TCID_50]
 embryo_infectious_dose [EID_50]
 colony_forming_unit [CFU]
 focus_forming_unit [FFU]
 plaque_forming_unit [PFU]
 allergen_unit [AU]
 bioequivalent_allergen_unit [BAU]
 ragweed_allergen_unit [Amb'a'1'U]
 protein_nitrogen_unit [PNU]
 reactivity_index(es) [IR]
 Hahnemann_X_potenc(y|ies) [hp_X]
 Hahnemann_C_potenc(y|ies) [hp_C]
 Hahnemann_M_potenc(y|ies) [hp_M]
 Hahnemann_Q_potenc(y|ies) [hp_Q]
 Korsakov_X_potenc(y|ies) [kp_X]
 Korsakov_C_potenc(y|ies) [kp_C]
 Korsakov_M_potenc(y|ies) [kp_M]
 Korsakov_Q_potenc(y|ies) [kp_Q]
`;

/** Each step of a potency dilutes by this factor. */
const dilution = (base: number): ConversionMap => new ExpMap({ base, scale: -1 });

/** From the rise in a run of 100 to radians. No slope has an angle past the vertical. */
const slope = (): ConversionMap =>
  new CustomMap({
    apply: (rise) => Math.atan(rise / 100),
    invert: (angle) => (Math.abs(angle) < Math.PI / 2 ? 100 * Math.tan(angle) : NaN),
    derivative: (rise) => 100 / (100 ** 2 + rise ** 2),
  });

const square = (): ConversionMap =>
  new CustomMap({ apply: (x) => (x < 0 ? NaN : x * x), invert: Math.sqrt, derivative: (x) => 2 * x });

/** The curves of the levels that have one, by the level's name. */
export const curves = (): Map<string, ConversionMap> =>
  new Map([
    ["logarithmic_bit", new ExpMap({ base: 2 })],
    ["decimal_potency", dilution(10)],
    ["centesimal_potency", dilution(100)],
    ["millesimal_potency", dilution(1000)],
    ["quintamillesimal_potency", dilution(50_000)],
    ["prism_diopter", slope()],
    ["percent_of_slope", slope()],
    ["acceleration_spectral_amplitude", square()],
  ]);
