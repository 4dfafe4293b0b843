import { expectType } from "tsd";
import {
  q,
  type Acceleration,
  type Area,
  type Dimension,
  type DimensionOf,
  type Energy,
  type Frequency,
  type HeatTransferCoefficient,
  type Information,
  type Length,
  type MassFlux,
  type Pressure,
  type Quantity,
  type SpecificHeatCapacity,
  type Velocity,
  type Volume,
} from "measurand";

declare function of<U extends string>(text: U): DimensionOf<U>;

expectType<Energy>(of("N*m"));
expectType<Energy>(of("N·m"));
expectType<Energy>(of("N⋅m"));
expectType<Energy>(of("N m"));
expectType<Velocity>(of("miles per hour"));
expectType<Velocity>(of("m / s"));
expectType<Frequency>(of("mg/kg/day"));
expectType<Frequency>(of("1/s"));
expectType<Frequency>(of("s⁻¹"));
expectType<Area>(of("m**2"));
expectType<Area>(of("L/100km"));
expectType<Area>(of("L/(100 km)"));
expectType<MassFlux>(of("kg m-2 s-1"));
expectType<Frequency>(of("√Hz*sqrt(Hz)"));
expectType<Length>(of("(m^(1/3))^3"));
expectType<HeatTransferCoefficient>(of("W/(m²·K)"));
expectType<SpecificHeatCapacity>(of("J/(kg*degC)"));
expectType<Acceleration>(of("meters per second squared"));
expectType<Volume>(of("fl oz"));
expectType<Volume>(of("cubic feet"));
expectType<Pressure>(of("mmH2O"));
expectType<Information>(of("MiB"));
expectType<Length>(of("kilometres"));
expectType<Dimension>(of("no_such_unit"));
expectType<Quantity<Length>>(q(1, "µm"));
// @ts-expect-error
q(1, "J/kg K");
// @ts-expect-error
q(1, "W/m*K");
// @ts-expect-error
q(1, "W/(m^2*K");
// @ts-expect-error
q(1, "m)");
// @ts-expect-error
q(1, "m^");
// @ts-expect-error
q(1, "m^1/2");
// @ts-expect-error
q(1, "m//s");
// @ts-expect-error
q(1, "");
// @ts-expect-error
q(1, "0 m");
// @ts-expect-error
q(1, "m^101");
// @ts-expect-error
q(1, "m^60*m^60");
// @ts-expect-error
q(1, "kilgoram");
// @ts-expect-error
q(1, "Kg");
// @ts-expect-error
q(1, "mkg");
// @ts-expect-error
q(1, "Kim");
// @ts-expect-error
q(1, "kmeter");
// @ts-expect-error
q(1, "kft");
// @ts-expect-error
q(1, "ton");
// @ts-expect-error
q(1, "kt");
// @ts-expect-error
q(1, "constructor");
// @ts-expect-error
q(1, "dBm/Hz");
// @ts-expect-error
q(1, "(((((((((((((((((m)))))))))))))))))");
