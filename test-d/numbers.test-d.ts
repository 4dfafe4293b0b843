import { expectType } from "tsd";
import { ceil, clamp, exp, floor, hypot, max, min, mod, parse, q, qArray, round, sin } from "measurand";
import type {
  AnyQuantity,
  Dimension,
  Dimensionless,
  Length,
  Level,
  Point,
  Power,
  Quantity,
  Temperature,
  Time,
} from "measurand";
import { div, mul } from "measurand/si";
import { hour, kilometer, percent, radian, valueIn } from "measurand/si/units";

const [m, s, celsius] = [q(1, "m"), q(1, "s"), q(20, "degC")] as const;
const plain = m.div(m);

// A bare number stands for a plain one.
plain.gt(2300);
plain.closeTo(1);
qArray([1], "1").add(1);
expectType<Quantity<Dimensionless>>(plain.add(1).sub(1));
expectType<Quantity<Dimensionless>>(clamp(plain, 0, 1));
expectType<Quantity<Dimensionless>>(max(plain, 0));
expectType<Quantity<Dimensionless>>(min(1, plain));
expectType<Quantity<Dimensionless>>(exp(sin(0.5)).add(exp(1)));
// @ts-expect-error
q(5, "%").gt(3);
// @ts-expect-error
q(5, "deg").add(1);
// @ts-expect-error
clamp(q(5, "%"), 0, 100);
// @ts-expect-error
max(m, 1);
// @ts-expect-error
max(1, m);
// @ts-expect-error
qArray([1], "m").add(1);
// @ts-expect-error
<D extends Dimension>(x: Quantity<D>) => x.add(1);

// Values spread from a list.
expectType<Quantity<Length>>(max(...[m, m].map((x) => x)));
expectType<Quantity<Length>>(hypot(...[m, m].map((x) => x)));
// @ts-expect-error
min(...[m, s].map((x) => x));

// Rounding.
expectType<Quantity<Length>>(mod(round(m, q(1, "in")), m));
expectType<Point<Temperature>>(floor(celsius, q(0.5, "K")));
expectType<Level<Power>>(ceil(q(1, "dBm"), q(3, "dB")));
expectType<Quantity<Dimensionless>>(round(plain, 0.5));
expectType<AnyQuantity>(round(parse("1 m"), m));
export const snap = <D extends Dimension>(x: Quantity<D>, step: Quantity<D>): Quantity<D> => mod(round(x, step), step);
// @ts-expect-error
round(m, s);
// @ts-expect-error
round(m, 1);
// @ts-expect-error
round(celsius, celsius);
// @ts-expect-error
mod(celsius, q(1, "K"));

// A union of values still multiplies.
declare const oneOf: Quantity<Length> | Quantity<Time>;
declare const maybeDynamic: Quantity<Length> | AnyQuantity;
expectType<Quantity<Length> | Quantity<Time>>(oneOf.mul(2));
oneOf.div(s).sqrt() satisfies AnyQuantity;
maybeDynamic.mul(m).sqrt() satisfies AnyQuantity;

// Constants with no run time.
expectType<number>(valueIn(div(mul(kilometer, 72), hour), div(kilometer, hour)));
valueIn(div(kilometer, kilometer), percent);
// @ts-expect-error
valueIn(kilometer, hour);
// @ts-expect-error
valueIn(radian, percent);
// @ts-expect-error
valueIn(5, kilometer);
