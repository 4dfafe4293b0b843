import { expectType } from "tsd";
import { max, q, sum } from "measurand";
import type { AnyQuantity, Dimension, Dimensionless, Div, Length, Mul, Pow, Quantity, Time } from "measurand";

type Q<D extends Dimension> = Quantity<D>;
const [m, s] = [q(1, "m"), q(1, "s")] as const;

export function identities<D extends Dimension, X extends Dimension>(
  d: Q<D>,
  x: Q<X>,
  rate: Q<Div<D, Time>>,
  slope: Q<Div<D, X>>,
  wide: Q<Dimension>,
  dynamic: AnyQuantity,
  either: Q<Length | Time>,
  mixed: Q<D | X>,
): void {
  rate.mul(s) satisfies Q<D>;
  s.mul(rate) satisfies Q<D>;
  d.mul(s).div(s) satisfies Q<D>;
  s.mul(d).div(s) satisfies Q<D>;
  d.mul(s).div(d).in("min");
  slope.mul(x) satisfies Q<D>;
  x.mul(slope) satisfies Q<D>;
  d.div(slope) satisfies Q<X>;
  d.div(d).in("1");
  x.div(x).mul(d) satisfies Q<D>;
  d.mul(x.div(x)).div(x.div(x)).mul(q(5, "%")) satisfies Q<D>;
  d.mul(d).sqrt() satisfies Q<D>;
  d.pow(2).sqrt() satisfies Q<D>;
  d.pow(2).div(d) satisfies Q<D>;
  s.mul(d) satisfies Q<Mul<D, Time>>;
  d.mul(s).add(s.mul(d));
  max(d.mul(s).div(s), d) satisfies Q<D>;

  // What is written out in full still fits.
  rate.mul(s) satisfies Q<Mul<Div<D, Time>, Time>>;
  d.div(d) satisfies Q<Div<D, D>>;
  d.mul(d).sqrt() satisfies Q<Pow<Mul<D, D>, 0.5>>;

  const share = d.div(d);
  const tolerance: Q<Div<D, D>> = share.abs().mul(2);
  share.add(tolerance).lt(tolerance) satisfies boolean;
  tolerance.add(share) satisfies Q<Dimensionless>;
  // @ts-expect-error
  share satisfies Q<Div<D, X>>;

  // @ts-expect-error
  d.add(rate.div(s));
  // @ts-expect-error
  d.add(rate.mul(m));
  // @ts-expect-error
  d.add(m.mul(rate));
  // @ts-expect-error
  d.add(d.mul(s).div(m));
  // @ts-expect-error
  d.add(slope.mul(d));
  // @ts-expect-error
  x.add(slope.mul(x));
  // @ts-expect-error
  slope.mul(x) satisfies Q<X>;
  // @ts-expect-error
  d.div(x).in("1");
  // @ts-expect-error
  x.div(slope) satisfies Q<D>;
  // @ts-expect-error
  d.mul(x).sqrt() satisfies Q<D>;
  // @ts-expect-error
  d.sqrt() satisfies Q<D>;
  // @ts-expect-error
  d.pow(3).sqrt() satisfies Q<D>;
  // @ts-expect-error
  d.mul(q(1, "rad")) satisfies Q<D>;
  // @ts-expect-error
  d.mul(x) satisfies Q<Length>;
  // @ts-expect-error
  d.div(x) satisfies Q<Div<X, D>>;
  // @ts-expect-error
  wide.div(d) satisfies Q<Dimensionless>;
  // @ts-expect-error
  d.div(wide) satisfies Q<Dimensionless>;
  // @ts-expect-error
  rate.mul(wide) satisfies Q<D>;
  // @ts-expect-error
  d.div(wide).mul(s) satisfies Q<D>;
  // @ts-expect-error
  d.mul(wide).div(s) satisfies Q<D>;
  // @ts-expect-error
  d.div(either).mul(s) satisfies Q<D>;
  // @ts-expect-error
  mixed.div(mixed) satisfies Q<Dimensionless>;
  // @ts-expect-error
  rate.mul(dynamic) satisfies Q<D>;
  // @ts-expect-error
  rate.mul(q(20, "degC"));
}

export function rk4<D extends Dimension>(f: (y: Q<D>) => Q<Div<D, Time>>, y: Q<D>, dt: Q<Time>): Q<D> {
  const k1 = f(y);
  const k2 = f(y.add(k1.mul(dt).div(2)));
  const k3 = f(y.add(dt.div(2).mul(k2)));
  const k4 = f(y.add(k3.mul(dt)));
  return y.add(sum([k1, k2.mul(2), k3.mul(2), k4]).mul(dt.div(6)));
}

export function pid<E extends Dimension, U extends Dimension>(
  error: Q<E>,
  integral: Q<Mul<E, Time>>,
  kp: Q<Div<U, E>>,
  [ki, kiAsRate]: [Q<Div<U, Mul<E, Time>>>, Q<Div<Div<U, E>, Time>>],
  [kd, kdAsProduct]: [Q<Div<U, Div<E, Time>>>, Q<Div<Mul<U, Time>, E>>],
): Q<U> {
  const change = error.div(s);
  integral.mul(kiAsRate) satisfies Q<U>;
  kiAsRate.mul(integral).add(kiAsRate.mul(error).mul(s)) satisfies Q<U>;
  ki.mul(error).mul(s).add(ki.mul(s).mul(error)) satisfies Q<U>;
  kdAsProduct.mul(change).add(change.mul(kdAsProduct)).add(kdAsProduct.mul(error).div(s)) satisfies Q<U>;
  const area = s.mul(error);
  error.mul(ki).mul(s).add(ki.mul(area)).add(area.mul(ki)) satisfies Q<U>;
  kp.mul(s).mul(change) satisfies Q<U>;
  // @ts-expect-error
  kp.mul(s).mul(area) satisfies Q<U>;
  // @ts-expect-error
  error.mul(ki).mul(error) satisfies Q<U>;
  // @ts-expect-error
  ki.mul(error) satisfies Q<U>;
  // @ts-expect-error
  kiAsRate.mul(change) satisfies Q<U>;
  // @ts-expect-error
  kdAsProduct.mul(integral) satisfies Q<U>;
  return kp
    .mul(error)
    .add(ki.mul(integral.add(s.mul(error))))
    .add(kd.mul(change));
}

const rms = <D extends Dimension>(xs: Q<D>[]): Q<D> =>
  sum(xs.map((x) => x.mul(x)))
    .div(xs.length)
    .sqrt();
const advance = <D extends Dimension>(rate: Q<Div<D, Time>>, x: Q<D>) => x.add(rate.mul(s));
expectType<Quantity<Length>>(rms([m]));
expectType<Quantity<Length>>(advance(m.div(s), m));
// @ts-expect-error
advance(m, m);

// A bound of the user's own, and receivers that are type parameters
const euler = <X extends { mul(n: number): X; div(n: number): X; add(other: X): X }>(x: X): X => x.add(x.mul(3).div(2));
expectType<Quantity<Length>>(euler(m));
m satisfies { mul(n: number): Q<Length> };
// @ts-expect-error
m satisfies { mul(n: number): Q<Time> };
export const twice = <X extends AnyQuantity>(x: X): AnyQuantity => x.mul(2).div(s);
export const half = <D extends Dimension, X extends Q<D>>(x: X): Q<D> => x.div(2);
export const picked = <D extends Dimension>(x: Pick<Q<D>, "mul">): Q<D> => x.mul(2);
export const detached = (f: AnyQuantity["mul"]): AnyQuantity => f(2);
export const side: ReturnType<Q<Mul<Length, Length>>["sqrt"]> = m;
side satisfies Q<Length>;
