import { expectType } from "tsd";
import * as main from "measurand";
import { planckConstant, speedOfLight } from "measurand/constants";
import { natural, reciprocal, spectral } from "measurand/contexts";
import {
  type Activity,
  type Angle,
  type AngularAcceleration,
  type AngularVelocity,
  type AnyQuantity,
  type ApparentPower,
  asin,
  calc,
  definePackage,
  type DimensionOf,
  type Div,
  type DoseEquivalent,
  empirical,
  type Energy,
  formula,
  type Frequency,
  fromJSON,
  type Graph,
  hypot,
  type InGraph,
  type MomentOfInertia,
  type Mul,
  parse,
  type Point,
  type Pow,
  type Power,
  q,
  qArray,
  type Quantity,
  type QuantityArray,
  type ReactivePower,
  sin,
  type SolidAngle,
  strictGraph,
  type StrictUnits,
  type Temperature,
  type Torque,
  unit,
  type Velocity,
} from "measurand/strict";

type Value<D extends main.Dimension> = main.Quantity<D> & InGraph<StrictUnits>;
declare function sameDimension<A>(a: A, b: NoInfer<A>): void;
declare function fits<T>(value: T): void;
declare function the<D>(): D;

// Exported, so that a declaration file has to name each.
export const torque = q(100, "Nm");
export const speed = q(1500, "rpm");
export const feed = q(5, "mm/rev");

// The kinds are dimensions like any other.
sameDimension(the<Torque>(), the<Div<Energy, Angle>>());
sameDimension(the<Torque>(), the<Mul<MomentOfInertia, AngularAcceleration>>());
sameDimension(the<SolidAngle>(), the<Pow<Angle, 2>>());
sameDimension(the<AngularVelocity>(), the<Frequency>());
sameDimension(the<Activity>(), the<DimensionOf<"Ci">>());
// @ts-expect-error
sameDimension(the<Torque>(), the<Energy>());
// @ts-expect-error
sameDimension(the<Angle>(), the<main.Angle>());

expectType<Value<Power>>(torque.mul(speed));
expectType<Value<Velocity>>(feed.mul(speed));
expectType<Value<DoseEquivalent>>(q(2, "mGy").mul(q(20, "Sv/Gy")));
fits<Quantity<ApparentPower>>(hypot(q(3, "kW").mul(q(1, "VA/W")), q(4, "kvar").mul(q(1, "VA/var"))));
// @ts-expect-error
fits<Quantity<Power>>(q(1, "kvar"));
// @ts-expect-error
fits<Quantity<ReactivePower>>(q(1, "kVA"));

// The entry's types read unit text strictly, and so does all that is made from them.
export const inFeet = (x: Quantity<Torque>) => x.mul(2).in("lbf_ft");
export const each = (xs: QuantityArray<Frequency>) => xs.max().in("rpm");
// @ts-expect-error
export const asTorque = (x: Quantity<Energy>) => x.mul(2).in("Nm");
fits<Point<Temperature>>(q(20, "degC"));
fits<AnyQuantity>(q(20, "degC"));
fits<AnyQuantity>(fromJSON({}));
fits<Quantity<Torque>>(parse("1 N·m", { expect: "Nm" }));
fits<QuantityArray<Power>>(qArray([1], "Hz").mul(torque));
fits<Graph>(strictGraph);
export const half = <D extends main.Dimension>(x: Quantity<D>): Quantity<D> => x.div(2);

// Functions and formulas take and give the strict angle.
fits<Quantity<Angle>>(asin(0.5));
fits<Quantity<Angle>>(calc("atan(1)"));
sin(speed.mul(q(1, "s")));
// @ts-expect-error
sin(1);
// @ts-expect-error
sin(main.q(1, "rad"));
formula("T * n", { T: "Nm", n: "rpm" }, "kW");
// @ts-expect-error
formula("2 * pi * T * n", { T: "Nm", n: "rpm" }, "kW");
fits<Quantity<Torque>>(empirical("sin(2 * pi * f)", { f: "Hz" }, "Nm")({ f: speed }));

// The main entry's values mix, and a strict one fits wherever its dimension does.
fits<Quantity<Energy>>(planckConstant.mul(speed).div(q(1, "cycle")));
fits<Quantity<Velocity>>(speedOfLight.to(unit("m/s")));
// @ts-expect-error
fits<Quantity<Velocity>>(speedOfLight);
fits<main.Quantity<main.Velocity>>(feed.mul(speed));
// @ts-expect-error
fits<main.Quantity<main.Torque>>(torque);
fits<Quantity<Energy>>(main.calc("T * 1 [rad]", { T: torque }));
// @ts-expect-error
speed.add(main.q(1, "rpm"));

// A package's dimensions have the meaning of the graph that it is added to.
const gears = definePackage({
  name: "gears",
  dimensions: ["currency"],
  units: [
    { name: "tooth", dimension: "angle" },
    { name: "lead", dimension: "length/angle" },
    { name: "EUR", dimension: "currency" },
  ],
});
export const geared = strictGraph.withPackage(gears);
fits<Quantity<Frequency>>(geared.q(1, "tooth/s"));
fits<Quantity<Velocity>>(geared.q(1, "lead").mul(speed));
// @ts-expect-error
geared.q(1, "lead").in("mm");
const price = main.defaultGraph.withPackage(gears).q(1, "EUR");
price.mul(speed).in("EUR*Hz");
// @ts-expect-error
price.mul(speed).in("EUR/s");

// A law counts the cycles of a frequency, and lets no other angle go.
spectral.in(q(500, "nm"), "THz");
natural.in(speed, "eV");
// @ts-expect-error
spectral.in(torque, "J");
// @ts-expect-error
reciprocal.in(speed, "s");
