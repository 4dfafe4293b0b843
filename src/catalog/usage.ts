// How people use the catalogue's words. Only the reader of quantity text imports this, so `q` does not carry it.
// A word here is looked for after those of the graph, and so never changes what a package means.

/** "pcf=lb/ft^3, unitless dimensionless=1" as a map from each word. */
function wordTable(text: string): ReadonlyMap<string, string> {
  const rows = text.split(/[,\n]/).map((row) => row.trim().split("="));
  return new Map(rows.flatMap(([words = "", meaning]) => (meaning ? words.split(" ").map((w) => [w, meaning]) : [])));
}

const wordList = (text: string): readonly string[] => text.trim().split(/\s+/);

/** Symbols that a trade has and the grammar lacks. Their case counts. */
export const TRADE_SYMBOLS = /* @__PURE__ */ wordTable(`
  pcf=lb/ft^3, plf=lbf/ft, klf=kip/ft, ksf=kip/ft^2, kts=knot, mas=milliarcsecond, degs=deg
  klbf=kip, Mlbf=1e6 lbf, klb klbs klbm=1000 lb, kgal=1000 gal, MMgal=1e6 gal, kBTU kbtu=kBtu, MMBTU mmbtu=MMBtu
  sqft=ft^2, sqin=in^2, sqm=m^2, cuft=ft^3, cuin=in^3, bhp=hp
  inWC inwc inWG inwg=inH2O, ppmv ppmw=ppm, ppbv ppbw=ppb, wt% vol% mol%=%, gmol=mol, kgmol=kmol
`);

/** The same, where one trade's M is a million and another's the Roman thousand. */
export const TWO_SIZES = /* @__PURE__ */ wordTable(`
  MBtu MBTU=kBtu or MMBtu, Mgal=kgal or MMgal, Mlb=klb or megapound
`);

/** Names that the grammar lacks, in the singular and in any case. One of several words beats their product. */
export const TRADE_NAMES = /* @__PURE__ */ wordTable(`
  dimensionless unitless no_unit=1, hundred=100, thousand=1000, million=1e6
  person people pulse cell=each, rotation=rev, btu=Btu, luxe=lx, metric_tonne=tonne
  per_cent=%, per_mille=‰, mole_fraction mass_fraction volume_fraction=fraction
  mole_percent mol_percent mol_% mole_% mass_percent weight_percent wt_% volume_percent vol_%=%
  lb_mol lb_mole pound_mol=lbmol, kg_mol kg_mole kilogram_mole=kmol, g_mol g_mole gram_mole=mol
  degree_angular degree_of_arc degree_phase=deg, celsius_degree=delta_degC, fahrenheit_degree=delta_degF
  volt_ampere_reactive watt_reactive=var, volt_ampere_hour_reactive watt_hour_reactive=varh
  volt_square_hour=V^2*h, ampere_square_hour=A^2*h, ampere_square_second=A^2*s
  metric_tablespoon metric_tbsp tablespoon_metric tbsp_metric=15 mL
  metric_teaspoon metric_tsp teaspoon_metric tsp_metric australian_teaspoon teaspoon_au tsp_au=5 mL
  imp_gpm uk_gpm gpm_imp gpm_uk=imp_gal/min, imp_gph uk_gph gph_imp gph_uk=imp_gal/h
`);

/** The units that take no prefixes, and yet have one meaning after "kilo" or "mega". */
export const COUNTED_IN_THOUSANDS = ["pound", "pound_force", "gallon", "british_thermal_unit"];

/** What else a symbol stands for. `expect` may choose one, as it does a second reading. */
export const OTHER_MEANINGS = /* @__PURE__ */ wordTable(`
  a=year or are, y=year, krad=(1000 rad_dose), Mrad=(1e6 rad_dose), Grad=deg or gradians, mK=(m·K), ML=mL, U=rev
`);

/** Capitals that abbreviate something, and are not a symbol in the wrong case. "none" is a unit that we lack. */
export const INITIALS = /* @__PURE__ */ wordTable(`
  MT=t, NM=nmi or Nm, ST=short_ton, LT=long_ton, SM=mi, GT DWT=none
`);

/** Units that we lack, and that are a slip away from one that we have. Most are in the database of GNU Units. */
export const LACKED = /* @__PURE__ */ wordList(`
  sone phon pond ping molec stroke joint round line word ream bag drum core nat rood pole mite deal quid
  toise pfund picul cental shaku livre bicron festmeter dekare
`);

/** Units whose names are things too: "5 m cable" is a length, and "11 kV cable" a voltage. */
export const THINGS = ["cable", "chain", "rod", "cord", "shake", "stone", "grain", "point", "pica", "hand"];

/**
 * Words that qualify a dimension or a unit when they follow it, though they are units themselves: gauge, absolute
 * and differential; alternating; thermal; troy; mercury; the element that was weighed. A bar is a thing only after some: "L bar" is an energy.
 */
export const QUALIFIERS = /* @__PURE__ */ wordTable(`
  pressure area_density=g A d, voltage current=ac, power=ac t, ounce pound=t, gram=%, mass=bar bars N P C S, length=hg bar bars
  density ratio dimensionless=N P C S, degree=day days hour hours
`);

/** Words that end a column's name far more often in their everyday sense than as units. */
export const EVERYDAY_WORDS = /* @__PURE__ */ wordList(`
  in min at are pm second minute hour day week month year decade century degree turn cycle rev grad var ratio fraction
  point points hand hands chain cable rod cord stone grain league cup barrel gray mole st ct pt pc mo dr bp nt u
`);

/** A word that is another unit in the locales that match. */
export interface LocalWord {
  readonly locales: RegExp;
  readonly word: string;
  readonly meaning: string;
}

/** CLDR's names of units, where they are ours for another size. src/syntax/local-sizes.ts has those that we print. */
export const LOCAL_WORDS: readonly LocalWord[] = [
  { locales: /^(da|n[bno]|sv|de|r[mo]|uz)\b/i, word: "grad", meaning: "deg" },
  { locales: /^ku\b/i, word: "d", meaning: "min" },
  { locales: /^id\b/i, word: "hr", meaning: "day" },
];

/** Where a "mil" is 10 km. In the other locales that have their own, it is the mile. */
export const SCANDINAVIAN_MILE = /^(sv|n[bno]|da|hu|es)\b/i;
