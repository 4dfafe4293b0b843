import { addPowers, Dim, namedDimensions } from "../dimension/dimension.js";
import { ANGLE, DECAY, POWER_FACTOR, RADIATION_WEIGHT, REACTIVE } from "../dimension/kinds.js";

/**
 * The named dimensions that have a kind: the main entry's dimension, and the power of the kind in it. The build makes
 * their types from this table. Where several share a formula, the first is the one shown.
 */
const KINDED: readonly (readonly [name: string, plain: string, kind: string, power: number])[] = [
  ["angle", "dimensionless", ANGLE, 1],
  ["solid_angle", "dimensionless", ANGLE, 2],
  ["frequency", "frequency", ANGLE, 1],
  ["angular_velocity", "frequency", ANGLE, 1],
  ["angular_acceleration", "angular_acceleration", ANGLE, 1],
  // These three follow from work = torque × angle, torque = I·α and L = I·ω.
  ["torque", "energy", ANGLE, -1],
  ["moment_of_inertia", "moment_of_inertia", ANGLE, -2],
  ["angular_momentum", "angular_momentum", ANGLE, -1],
  ["luminous_flux", "luminous_intensity", ANGLE, 2],
  ["illuminance", "luminance", ANGLE, 2],
  ["luminous_efficacy", "luminous_efficacy", ANGLE, 2],
  ["apparent_power", "power", POWER_FACTOR, -1],
  ["apparent_energy", "energy", POWER_FACTOR, -1],
  ["reactive_power", "power", REACTIVE, 1],
  ["reactive_energy", "energy", REACTIVE, 1],
  ["dose_equivalent", "absorbed_dose", RADIATION_WEIGHT, 1],
  ["activity", "frequency", DECAY, 1],
];

/** The names that are new in a strict graph, or mean something else there. */
export const kindedDimensions = (): Map<string, Dim> =>
  new Map(
    KINDED.map(([name, plain, kind, power]) => [
      name,
      new Dim(addPowers(namedDimensions().get(plain)!.powers, [[kind, power]])),
    ]),
  );
