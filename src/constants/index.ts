import type { UnitArgument } from "../../types/argument.js";
import { builtinRegistry } from "../unit/current.js";
import type { BuiltinUnits } from "../../generated/tables.js";
import { toNumber } from "../dimension/rational.js";
import { evaluate } from "../package/expression.js";
import { measure } from "../quantity/measure.js";
import type { QuantityIn } from "../quantity/types.js";

// The values are the CODATA 2022 recommended values (NIST). Those that are exact by derivation are computed
// from the defining constants in exact arithmetic, and rounded once. All of a program shares them, so they are frozen.

function measured<U extends string>(
  value: number,
  uncertainty: number,
  unit: UnitArgument<U, BuiltinUnits>,
): QuantityIn<U> {
  const constant = measure(builtinRegistry(), value, unit).withUncertainty(uncertainty);
  Object.freeze(constant.spread);
  return Object.freeze(constant) as never;
}

const DEFINING = /* @__PURE__ */ new Map([
  ["c", "299792458"],
  ["h", "6.62607015e-34"],
  ["e", "1.602176634e-19"],
  ["k", "1.380649e-23"],
  ["N", "6.02214076e23"],
]);

/** `formula` is in the symbols of the defining constants. */
function exact<U extends string>(formula: string, unit: UnitArgument<U, BuiltinUnits>): QuantityIn<U> {
  const digits = formula.replace(/\b[a-z]\b/gi, (symbol) => `(${DEFINING.get(symbol)})`);
  return Object.freeze(measure(builtinRegistry(), toNumber(evaluate(digits).value), unit)) as never;
}

/** Δν(Cs), the hyperfine transition frequency of caesium-133. Exact. */
export const caesiumFrequency = /* @__PURE__ */ exact("9192631770", "Hz");

/** c, the speed of light in vacuum. Exact. */
export const speedOfLight = /* @__PURE__ */ exact("c", "m/s");

/** h. Exact. */
export const planckConstant = /* @__PURE__ */ exact("h", "J*s");

/** e. Exact. */
export const elementaryCharge = /* @__PURE__ */ exact("e", "C");

/** k. Exact. */
export const boltzmannConstant = /* @__PURE__ */ exact("k", "J/K");

/** N(A). Exact. */
export const avogadroConstant = /* @__PURE__ */ exact("N", "1/mol");

/** K(cd), the luminous efficacy of radiation at 540 THz. Exact. */
export const luminousEfficacy = /* @__PURE__ */ exact("683", "lm/W");

/** ħ. Exact. */
export const reducedPlanckConstant = /* @__PURE__ */ exact("h / (2 * pi)", "J*s");

/** R, the molar gas constant. Exact. */
export const gasConstant = /* @__PURE__ */ exact("N * k", "J/(mol*K)");

/** F. Exact. */
export const faradayConstant = /* @__PURE__ */ exact("N * e", "C/mol");

/** σ. Exact. */
export const stefanBoltzmannConstant = /* @__PURE__ */ exact("2 * pi^5 * k^4 / (15 * h^3 * c^2)", "W/(m^2*K^4)");

/** c₁. Exact. */
export const firstRadiationConstant = /* @__PURE__ */ exact("2 * pi * h * c^2", "W*m^2");

/** c₂. Exact. */
export const secondRadiationConstant = /* @__PURE__ */ exact("h * c / k", "m*K");

/** b, of Wien's law for wavelength. The divisor solves x = 5·(1 − e⁻ˣ). Exact. */
export const wienConstant = /* @__PURE__ */ exact("h * c / (k * 4.96511423174427630370)", "m*K");

/** K(J). Exact. */
export const josephsonConstant = /* @__PURE__ */ exact("2 * e / h", "Hz/V");

/** R(K). Exact. */
export const vonKlitzingConstant = /* @__PURE__ */ exact("h / e^2", "ohm");

/** Φ₀. Exact. */
export const magneticFluxQuantum = /* @__PURE__ */ exact("h / (2 * e)", "Wb");

/** G₀. Exact. */
export const conductanceQuantum = /* @__PURE__ */ exact("2 * e^2 / h", "S");

/** The molar volume of an ideal gas at 273.15 K and 101.325 kPa. Exact. */
export const molarVolume = /* @__PURE__ */ exact("N * k * 273.15 / 101325", "m^3/mol");

/** n₀, at 273.15 K and 101.325 kPa. Exact. */
export const loschmidtConstant = /* @__PURE__ */ exact("101325 / (k * 273.15)", "1/m^3");

/** gₙ, the standard acceleration of gravity. Exact. */
export const standardGravity = /* @__PURE__ */ exact("9.80665", "m/s^2");

/** The standard atmosphere. Exact. */
export const standardAtmosphere = /* @__PURE__ */ exact("101325", "Pa");

/** G, the Newtonian constant of gravitation. */
export const gravitationalConstant = /* @__PURE__ */ measured(6.6743e-11, 1.5e-15, "m^3/(kg*s^2)");

/** ε₀. */
export const vacuumPermittivity = /* @__PURE__ */ measured(8.8541878188e-12, 1.4e-21, "F/m");

/** μ₀. */
export const vacuumPermeability = /* @__PURE__ */ measured(1.25663706127e-6, 2e-16, "N/A^2");

/** Z₀, the characteristic impedance of vacuum. */
export const vacuumImpedance = /* @__PURE__ */ measured(376.730313412, 5.9e-8, "ohm");

/** α. */
export const fineStructureConstant = /* @__PURE__ */ measured(7.2973525643e-3, 1.1e-12, "1");

/** R∞. */
export const rydbergConstant = /* @__PURE__ */ measured(10973731.568157, 1.2e-5, "1/m");

/** The mass of the electron. */
export const electronMass = /* @__PURE__ */ measured(9.1093837139e-31, 2.8e-40, "kg");

/** The mass of the proton. */
export const protonMass = /* @__PURE__ */ measured(1.67262192595e-27, 5.2e-37, "kg");

/** The mass of the neutron. */
export const neutronMass = /* @__PURE__ */ measured(1.67492750056e-27, 8.5e-37, "kg");

/** The mass of the alpha particle. */
export const alphaParticleMass = /* @__PURE__ */ measured(6.644657345e-27, 2.1e-36, "kg");

/** A twelfth of the mass of a carbon-12 atom. */
export const atomicMassConstant = /* @__PURE__ */ measured(1.66053906892e-27, 5.2e-37, "kg");

/** a₀. */
export const bohrRadius = /* @__PURE__ */ measured(5.29177210544e-11, 8.2e-21, "m");

/** The classical electron radius. */
export const electronRadius = /* @__PURE__ */ measured(2.8179403205e-15, 1.3e-24, "m");

/** The Compton wavelength of the electron. */
export const comptonWavelength = /* @__PURE__ */ measured(2.42631023538e-12, 7.6e-22, "m");

/** E(h). */
export const hartreeEnergy = /* @__PURE__ */ measured(4.359744722206e-18, 4.8e-30, "J");

/** μ(B). */
export const bohrMagneton = /* @__PURE__ */ measured(9.2740100657e-24, 2.9e-33, "J/T");

/** μ(N). */
export const nuclearMagneton = /* @__PURE__ */ measured(5.0507837393e-27, 1.6e-36, "J/T");

/** σ(e). */
export const thomsonCrossSection = /* @__PURE__ */ measured(6.6524587051e-29, 6.2e-38, "m^2");
