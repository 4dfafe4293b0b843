import { expectType } from "tsd";
import { defaultGraph, definePackage, parse, q, qArray, unit } from "measurand";
import type {
  Angle,
  AnyQuantityArray,
  Area,
  Dimension,
  Dimensionless,
  Unit,
  Div,
  Length,
  LevelArray,
  Point,
  PointArray,
  Power,
  Quantity,
  QuantityArray,
  Temperature,
  Time,
  Velocity,
} from "measurand";
import { add, div, fromSI, lt, mul, pow, si, type SI, sqrt, sub, toQuantity } from "measurand/si";

declare const text: string;
declare const anything: any;
declare const n: number;
declare const mixed: "m" | "s";
declare const either: SI<Length | Time>;
const [m, s] = [si(1, "m"), si(1, "s")] as const;

expectType<SI<Velocity>>(div(add(m, m), s));
expectType<SI<Length>>(sqrt(mul(pow(m, 2), 0.5)));
expectType<SI<Area>>(si(q(1, "ha")));
expectType<Point<Temperature>>(toQuantity(si(20, "degC"), "degF"));
const step = <D extends Dimension>(a: SI<D>, b: SI<D>, t: SI<Time>): SI<Div<D, Time>> => div(add(a, b), t);
expectType<SI<Velocity>>(step(m, m, s));

// Nothing checks an SI value at run time, so nothing uncertain may get in, through or out.
// @ts-expect-error
add(m, s);
// @ts-expect-error
lt(m, 1);
// @ts-expect-error
m + m;
// @ts-expect-error
m satisfies number;
// @ts-expect-error
5 satisfies SI<Length>;
// @ts-expect-error
m satisfies SI<Dimension>;
// @ts-expect-error
step(m, s, s);
// @ts-expect-error
si(1, text);
// @ts-expect-error
si(1, mixed);
// @ts-expect-error
si(1, anything) satisfies SI<Length>;
// @ts-expect-error
mul(m, anything) satisfies SI<Length>;
// @ts-expect-error
si(parse("1 m"));
// @ts-expect-error
add(pow(m, n), pow(s, n));
// @ts-expect-error
add(pow(pow(m, 60), 2), pow(pow(s, 60), 2));
// @ts-expect-error
add(either, either);
// @ts-expect-error
fromSI(pow(m, n), "m");
// @ts-expect-error
fromSI(m, "kg");
// @ts-expect-error
fromSI(m, text);
// @ts-expect-error
toQuantity(m, "s");

const [lengths, times, readings] = [qArray([1], "m"), qArray([1], "s"), qArray([20], "degC")] as const;
expectType<QuantityArray<Velocity>>(lengths.add(q(1, "ft")).div(times).mul(2));
expectType<Quantity<Length>>(lengths.sum());
expectType<PointArray<Temperature>>(readings.add(q(1, "K")));
expectType<QuantityArray<Temperature>>(readings.sub(readings));
expectType<Point<Temperature>>(readings.mean());
expectType<AnyQuantityArray>(qArray([1], text));
// @ts-expect-error
lengths.add(times);
// @ts-expect-error
lengths.in("s");
// @ts-expect-error
lengths.mul(readings);
// @ts-expect-error
readings.add(readings);
// @ts-expect-error
readings.mul(2);
// @ts-expect-error
readings.sum();

// Unit objects, in generic code too.
declare const oneOfTwo: Unit<Length> | Unit<Time>;
const roundTrip = <D extends Dimension>(x: number, u: Unit<D>): number => fromSI(add(si(x, u), si(x, u)), u);
expectType<number>(roundTrip(1, unit("m")));
expectType<SI<Dimensionless>>(pow(si(2, "1"), n));
// @ts-expect-error
si(1, oneOfTwo);
// @ts-expect-error
si(1, unit(text));
// @ts-expect-error
fromSI(m, unit("s"));
// @ts-expect-error
pow(m, n);

// Text in a union with a unit object is checked too.
declare const [agreeing, clashing, open]: ["h" | Unit<Time>, "km" | Unit<Time>, string | Unit<Time>];
expectType<SI<Time>>(si(1, agreeing));
expectType<number>(fromSI(s, agreeing));
// @ts-expect-error
si(1, clashing);
// @ts-expect-error
si(1, open);
// @ts-expect-error
fromSI(s, open);
// @ts-expect-error
toQuantity(s, open);

// A family goes with the plain number, and with no other family.
expectType<SI<Dimensionless>>(sub(si(1, "1"), si(20, "%")));
expectType<SI<Angle>>(add(si(1, "rad"), div(m, m)));
const [angles, shares] = [qArray([1], "rad"), qArray([1], "%")] as const;
expectType<QuantityArray<Angle>>(angles.add(angles).sub(lengths.div(lengths)));
shares.sub(shares);
lengths.div(lengths).add(shares);
// @ts-expect-error
add(si(1, "rad"), si(1, "%"));
// @ts-expect-error
add(m, si(1, "1"));
// @ts-expect-error
angles.add(shares);

// Arrays widen, and work in generic code, as single values do.
const doubled = <D extends Dimension>(values: QuantityArray<D>): QuantityArray<D> => values.add(values);
expectType<QuantityArray<Length>>(doubled(lengths));
lengths satisfies QuantityArray;
readings satisfies PointArray;
qArray([1], "dBm") satisfies LevelArray;
// @ts-expect-error
lengths.pow(n) satisfies QuantityArray<Length>;
// @ts-expect-error
readings satisfies PointArray<Length>;
// @ts-expect-error
qArray([1], "dBm") satisfies LevelArray<Length>;
// @ts-expect-error
readings satisfies QuantityArray;

// A product with a dynamic value is dynamic.
expectType<AnyQuantityArray>(lengths.mul(parse("1 s")));
expectType<AnyQuantityArray>(lengths.div(qArray([1], text)));
// @ts-expect-error
lengths.div(q(20, "degC"));

// Elements keep their graph.
const rig = defaultGraph.withPackage(definePackage({ name: "rig", units: [{ name: "stand", dimension: "length" }] }));
for (const each of qArray([1], rig.unit("stand"))) expectType<number>(each.in("stand"));
// @ts-expect-error
for (const each of lengths) each.in("stand");

// Readings of one of two dimensions do not subtract.
declare const [twoScales, twoLevels]: [PointArray<Temperature | Length>, LevelArray<Power | Length>];
const rise = <D extends Dimension>(a: PointArray<D>, b: PointArray<D>) => a.sub(b);
expectType<QuantityArray<Temperature>>(rise(readings, readings));
qArray([1], "dBm").sub(qArray([1], "dBW"));
// @ts-expect-error
twoScales.sub(readings);
// @ts-expect-error
twoLevels.sub(qArray([1], "dBW"));
