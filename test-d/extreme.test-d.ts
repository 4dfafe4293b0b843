import { expectType } from "tsd";
import { clamp, hypot, max, min, parse, q, qArray } from "measurand";
import type { AnyQuantity, Dimension, Length, Level, Point, Power, Quantity, Temperature } from "measurand";

const [m, s, celsius, kelvin, dBm] = [q(1, "m"), q(1, "s"), q(1, "degC"), q(1, "K"), q(1, "dBm")] as const;
declare const lengths: Quantity<Length>[];
declare const readings: Point<Temperature>[];
declare const limit: Quantity<Length> | undefined;

// Beside a reading, the winner is one.
expectType<Point<Temperature>>(max(celsius, kelvin));
expectType<Point<Temperature>>(min(kelvin, kelvin, celsius));
// Not every amount has a level, so each keeps its kind.
expectType<Quantity<Power> | Level<Power>>(max(q(1, "W"), dBm));
expectType<Quantity<Temperature>>(max(kelvin, kelvin));
// A list may hold no reading.
expectType<Point<Temperature> | Quantity<Temperature>>(max([celsius, kelvin]));
expectType<Point<Temperature> | Quantity<Temperature>>(max(kelvin, ...readings));
// @ts-expect-error
max(kelvin, celsius).mul(2);

// A literal zero is an amount of any dimension.
expectType<Quantity<Length>>(max(m, 0));
expectType<Quantity<Length>>(min(0, m, m));
expectType<Quantity<Length>>(max(0, ...lengths));
expectType<Quantity<Length>>(clamp(m, 0, m));
expectType<boolean>(m.gt(0) && q(5, "%").lte(0) && parse("1 m").eq(0) && m.lt(limit ?? 0) && m.closeTo(0, m));
// @ts-expect-error
m.gt(1);
// @ts-expect-error
m.gt(m.value);
// @ts-expect-error
m.add(0);
// @ts-expect-error
celsius.gt(0);
// @ts-expect-error
dBm.lt(0);
// @ts-expect-error
max(celsius, 0);
// @ts-expect-error
max(kelvin, 0, celsius);
// @ts-expect-error
max(0, ...readings);
// @ts-expect-error
clamp(celsius, 0, celsius);
// @ts-expect-error
max(m.mul(s), m.mul(s).mul(s));
// @ts-expect-error
m.mul(s).lt(m.mul(s).mul(s));

// Other ways to call them
expectType<Quantity<Length>>(max(qArray([1], "m")));
expectType<Quantity<Length>>(max<Quantity<Length>, Quantity<Length>>(m, m));
expectType<Quantity<Length>>(lengths.reduce(max));
max(m, parse("1 m")) satisfies AnyQuantity;
export const generic = <D extends Dimension>(a: Quantity<D>): Quantity<D> => max(hypot(a, a), clamp(a, 0, a), 0);
export const same = <Q extends AnyQuantity>(a: Q, list: Q[]): Q[] => [max(a, a), min(list), min(...list)];
// @ts-expect-error
<D extends Dimension, X extends Dimension>(a: Quantity<D>, b: Quantity<X>) => max(a, b);
