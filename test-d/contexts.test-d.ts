import { expectType } from "tsd";
import {
  type AnyQuantity,
  defaultGraph,
  definePackage,
  type Density,
  type Dimension,
  type Mass,
  parse,
  type Point,
  q,
  type Quantity,
  type SpecificEnergy,
  type Temperature,
  unit,
} from "measurand";
import { type Context, context, massEnergy, natural, reciprocal, spectral, thermal } from "measurand/contexts";

declare const text: string;
export const diesel = context(q(0.84, "kg/L"), q(43, "MJ/kg"));
const tank = q(50, "L");

// A context lists its facts, and a result has the type of its unit.
expectType<Context<[Density, SpecificEnergy]>>(diesel);
expectType<Context<[Density, SpecificEnergy, "reciprocal"]>>(context(diesel, reciprocal));
expectType<Quantity<Mass>>(diesel.to(tank, "kg"));
expectType<Quantity<Mass>>(diesel.to(tank, unit("kg")));
expectType<Point<Temperature>>(thermal.to(q(25, "meV"), "degC"));
expectType<number>(diesel.in(tank, "gal"));
// @ts-expect-error
diesel.in(tank, "s");
// @ts-expect-error
diesel.in(tank, unit("s"));
// @ts-expect-error
diesel.in(tank, "kilgoram");
// @ts-expect-error
diesel.in(tank, text ? "kg" : "s");
// @ts-expect-error
diesel.in(50, "kg");
// @ts-expect-error
context(0.84);

// Any number of facts, to any power.
const gas = context(q(8.314, "J/(mol*K)"), q(20, "degC"), q(1, "atm"), q(44, "g/mol"), q(4, "Eq/mol"));
gas.in(q(1, "L/min"), "mEq/h");
natural.in(q(1, "GeV^4"), "kg/m^3");
context(q(1, "ha")).in(q(1, "m"), "1");
// @ts-expect-error
gas.in(q(1, "L"), "A");
// @ts-expect-error
natural.in(q(1, "GeV^4"), "kg/m^2");

// A fact that others imply adds nothing.
context(spectral, massEnergy).in(q(1, "pm"), "kg");
// @ts-expect-error
context(massEnergy, massEnergy).in(q(1, "kg"), "m");

// Only reciprocal inverts.
reciprocal.in(q(30, "mpg"), "L/100km");
spectral.in(q(500, "nm"), "eV");
context(natural, reciprocal).in(q(1, "GeV"), "fm");
// @ts-expect-error
natural.in(q(1, "GeV"), "fm");
// @ts-expect-error
context().in(q(30, "mpg"), "L/100km");
// @ts-expect-error
spectral.in(q(500, "nm"), "K");

// An angle may be hidden in a fact or a value, but no ready-made context drops one that shows.
context(q(5, "mm/rev")).in(q(600, "rpm"), "mm/min");
spectral.in(q(1, "rad/m"), "rad/s");
spectral.in(q(1, "rad/s"), "rad/m");
reciprocal.in(q(600, "rpm"), "s/rev");
context(q(50, "g/each")).in(q(100, "each"), "kg");
// @ts-expect-error
spectral.in(q(1, "rad/s"), "eV");
// @ts-expect-error
reciprocal.in(q(600, "rpm"), "s");

// Whatever is not known is left to the run time.
expectType<AnyQuantity>(diesel.to(tank, text));
expectType<Quantity<Mass>>(diesel.to(parse(text), "kg"));
context(parse(text)).in(tank, "s");
context(...[text].map((each) => parse(each))).in(tank, "s");
context(text ? spectral : thermal).in(q(1, "K"), "eV");
context(text ? spectral : thermal).in(q(1, "nm"), "eV");
context(text ? q(1, "kg/L") : q(1, "L/s")).in(tank, "s");
const plain: Context = diesel;
context(plain, thermal).in(tank, "s");
export const inKilograms = <D extends Dimension>(x: Quantity<D>): number => plain.in(x as AnyQuantity, "kg");
// @ts-expect-error
export const wrong: Context<[Density]> = context(q(1, "g/mol"));

// The units and base dimensions of the value's graph count, and so do those of the facts.
const shop = defaultGraph.withPackage(
  definePackage({
    name: "shop",
    dimensions: ["currency", "pixel"],
    units: [
      { name: "USD", dimension: "currency" },
      { name: "px", dimension: "pixel" },
    ],
  }),
);
const priced = context(diesel, shop.q(3, "USD/gal"));
priced.to(q(1, "t"), "USD").in("USD");
priced.in(shop.q(1, "USD/px^2"), "kWh/px^2");
diesel.to(shop.q(3, "USD/gal"), "USD/kWh").in("USD/MJ");
// @ts-expect-error
priced.in(shop.q(1, "USD/px^2"), "kWh/px");
// @ts-expect-error
diesel.in(shop.q(3, "USD"), "kg");
// @ts-expect-error
diesel.in(tank, "USD");
