import lhc from "@lhncbc/ucum-lhc";

/** The National Library of Medicine's implementation of UCUM, which the tests compare with. */
export const peer = lhc.UcumLhcUtils.getInstance();

const tables = lhc.UnitTables.getInstance();

/** The peer lists Torr, which UCUM 2.2 does not. */
export const ATOMS = tables
  .getAllUnitCodes()
  .map((code) => tables.getUnitByCode(code))
  .filter(({ source_, csCode_ }) => source_ === "UCUM" && csCode_ !== "Torr")
  .map((unit) => ({
    code: unit.csCode_,
    isMetric: unit.isMetric_ || unit.isBase_,
    isArbitrary: unit.isArbitrary_,
    isSpecial: unit.isSpecial_,
  }));

export const PREFIXES = "Y Z E P T G M k h da d c m u n p f a z y Ki Mi Gi Ti".split(" ");

/** Every atom, and every metric one with every prefix. */
export const SIMPLE_CODES = ATOMS.flatMap(({ code, isMetric }) => [
  code,
  ...(isMetric ? PREFIXES.map((p) => p + code) : []),
]);
