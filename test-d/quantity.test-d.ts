import { expectType } from "tsd";
import {
  atan2,
  clamp,
  correlated,
  exp,
  hypot,
  max,
  mean,
  min,
  parse,
  powerRatio,
  powerSum,
  q,
  quantitySchema,
  sin,
  sum,
} from "measurand";
import type {
  Angle,
  AnyQuantity,
  Area,
  Dimension,
  Dimensionless,
  Div,
  Gain,
  Length,
  Level,
  Mul,
  Point,
  Pow,
  Power,
  Quantity,
  Temperature,
  Time,
  Unit,
  Velocity,
} from "measurand";

const [m, s, celsius, dBm, dB] = [q(1, "m"), q(1, "s"), q(20, "degC"), q(10, "dBm"), q(3, "dB")] as const;

expectType<Quantity<Length>>(m.add(q(1, "ft")).mul(2).neg());
expectType<Quantity<Velocity>>(m.div(s));
expectType<Quantity<Dimensionless>>(q(1, "1").sub(q(20, "%")));
expectType<AnyQuantity>(m.mul(parse("1 m")));
expectType<AnyQuantity>(parse("1 m").div(m).mul(2));
// @ts-expect-error
m.add(s);
// @ts-expect-error
m.add(1);
// @ts-expect-error
m.add(parse("1 m"));
// @ts-expect-error
m.lt(s);
// @ts-expect-error
m.closeTo(m, s);
// @ts-expect-error
m.withUncertainty(s);
// @ts-expect-error
m.div(s) satisfies Quantity<Length>;
// @ts-expect-error
q(1, "rad").add(q(1, "%"));
// @ts-expect-error
m.value = 2;
// @ts-expect-error
m.mul({ kind: "quantity", value: 1 });

// Generic code needs no cast.
const rate = <D extends Dimension>(x: Quantity<D>, t: Quantity<Time>): Quantity<Div<D, Time>> => x.div(t);
const times = <A extends Dimension, B extends Dimension>(a: Quantity<A>, b: Quantity<B>): Quantity<Mul<A, B>> =>
  a.mul(b);
const squared = <D extends Dimension>(x: Quantity<D>): Quantity<Pow<D, 2>> => x.pow(2);
const midway = <D extends Dimension>(a: Quantity<D>, b: Quantity<D>): Quantity<D> =>
  a.lt(b) ? a.add(b.sub(a).div(2)) : mean([a, b]);
const inUnit = <D extends Dimension>(x: Quantity<D>, u: Unit<D>): Quantity<D> => x.to(u).add(q(0, u));
const peak = <D extends Dimension>(xs: Quantity<D>[]): Quantity<D> => clamp(sum(xs), min(xs), max(max(xs), hypot(xs)));
const rise = <D extends Dimension>(a: Point<D>, b: Point<D>): Quantity<D> => a.add(a.sub(b)).sub(b);
const erased = <D extends Dimension>(x: Quantity<D>): AnyQuantity => x;
const feet = <Q extends Quantity<Length>>(x: Q): number => x.mul(m).sqrt().add(x).in("ft");
expectType<Quantity<Velocity>>(rate(m, s));
expectType<Quantity<Area>>(times(m, m));
expectType<Quantity<Area>>(squared(m));
expectType<Quantity<Length>>(midway(inUnit(m, m.unit), peak([m])));
expectType<Quantity<Temperature>>(rise(celsius, celsius));
expectType<number>(feet(erased(m).as("m")));
// @ts-expect-error
midway(m, s);
// @ts-expect-error
<D extends Dimension>(x: Quantity<D>) => x.add(m);
// @ts-expect-error
<D extends Dimension>(x: Quantity<D>): Quantity<D> => x.mul(x);
// @ts-expect-error
<D extends Dimension>(x: Quantity<D>) => x.in("m");

// Points.
expectType<Quantity<Temperature>>(celsius.sub(q(50, "degF")));
expectType<Point<Temperature>>(celsius.sub(q(5, "K")).add(q(1, "delta_degF")));
expectType<Quantity<Temperature>>(celsius.to("K"));
expectType<number>(mean([celsius, q(300, "K")]).in("degF"));
celsius.lt(q(300, "K"));
// @ts-expect-error
celsius.add(celsius);
// @ts-expect-error
celsius.add(m);
// @ts-expect-error
celsius.sub(q(1, "barg"));
// @ts-expect-error
celsius.mul(2);
// @ts-expect-error
celsius.neg();
// @ts-expect-error
m.mul(celsius);
// @ts-expect-error
(either: Quantity<Temperature> | Point<Temperature>) => m.div(either);
// @ts-expect-error
parse("1 m").mul(celsius);
// @ts-expect-error
q(1, "K").add(celsius);
// @ts-expect-error
celsius.split(["K"]);
// @ts-expect-error
sum([celsius, celsius]);

// Levels.
expectType<Level<Power>>(dBm.add(dB).sub(dB));
expectType<Quantity<Gain>>(dBm.sub(q(0, "dBW")));
expectType<Level<Power>>(powerSum([dBm, dBm]));
expectType<number>(powerRatio(dB));
// @ts-expect-error
dBm.add(dBm);
// @ts-expect-error
dBm.add(q(1, "mW"));
// @ts-expect-error
dBm.sub(q(1, "dBV"));
// @ts-expect-error
dBm.div(2);
// @ts-expect-error
mean([dBm, dBm]);
// @ts-expect-error
powerSum([q(1, "W")]);
// @ts-expect-error
powerRatio(dBm);

// Functions.
expectType<Quantity<Length>>(sum([m, q(1, "ft")]));
expectType<Quantity<Length>>(hypot(m, m, m));
expectType<Quantity<Length>>(min(m, q(1, "ft")));
expectType<AnyQuantity>(max(parse("1 m"), parse("2 m")));
expectType<AnyQuantity>(sum([parse("1 m")]));
expectType<Quantity<Dimensionless>>(sin(q(30, "deg")));
expectType<Quantity<Angle>>(atan2(m, m));
expectType<Quantity<Time>>(correlated([m, s], [])[1]);
// @ts-expect-error
sum([m, s]);
// @ts-expect-error
max(m, s);
// @ts-expect-error
max(m, m, s);
// @ts-expect-error
min([m, s]);
// @ts-expect-error
clamp(m, m, s);
// @ts-expect-error
hypot(m, s);
// @ts-expect-error
atan2(m, s);
// @ts-expect-error
sin(m);
// @ts-expect-error
exp(q(1, "rad"));
// @ts-expect-error
m.best(["km", "h"]);
// @ts-expect-error
m.split(["ft", "lb"]);

// A dynamic value becomes static only through a check.
const dynamic = parse("3 km");
expectType<Quantity<Length>>(dynamic.to("m"));
expectType<Point<Temperature>>(dynamic.as("degC"));
if (dynamic.is("ft")) dynamic satisfies Quantity<Length>;
// @ts-expect-error
dynamic satisfies Quantity<Length>;
// @ts-expect-error
dynamic.to("kilgoram");

const checked = quantitySchema("m")["~standard"].validate("3 km");
if (!checked.issues) expectType<Quantity<Length>>(checked.value);

// A guard that proves nothing narrows nothing.
declare const text: string;
if (!dynamic.is(text)) expectType<AnyQuantity>(dynamic);
const plain = m.div(m);
if (plain.is("%")) plain.mul(2);
expectType<Quantity<Area>>(m.mul(Object.freeze(m)));
