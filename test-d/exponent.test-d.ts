import { expectType } from "tsd";
import {
  q,
  type Dimension,
  type Dimensionless,
  type Div,
  type Length,
  type Mul,
  type Pow,
  type Quantity,
} from "measurand";

declare function type<T>(): T;
type L<E> = [T: 0, L: E, M: 0, I: 0, Θ: 0, J: 0, N: 0, B: 0];

// Integers to ±100.
expectType<L<64>>(type<Mul<Pow<Length, 32>, Pow<Length, 32>>>());
expectType<L<-100>>(type<Div<Pow<Length, -50>, Pow<Length, 50>>>());
expectType<L<13>>(type<Mul<Pow<Length, 12>, Length>>());
expectType<L<-1>>(type<Div<Pow<Length, 99>, Pow<Length, 100>>>());

// Fractions, in lowest terms.
expectType<L<"1/2">>(type<Pow<Length, 0.5>>());
expectType<L<"5/6">>(type<Mul<Pow<Length, "1/2">, Pow<Length, "1/3">>>());
expectType<L<"-1/12">>(type<Div<Pow<Length, "1/4">, Pow<Length, "1/3">>>());
expectType<L<"767/12">>(type<Div<Pow<Length, 64>, Pow<Length, "1/12">>>());
expectType<Length>(type<Pow<Pow<Length, "2/3">, 1.5>>());
expectType<Dimensionless>(type<Pow<Length, 0>>());

// Past the limits, and for a power that is not one literal, the dimension is dynamic.
expectType<Dimension>(type<Mul<Pow<Length, 100>, Length>>());
expectType<Dimension>(type<Pow<Pow<Length, 60>, 2>>());
expectType<Dimension>(type<Mul<Pow<Length, "1/11">, Pow<Length, "1/12">>>());
expectType<Dimension>(type<Pow<Length, 3.14159>>());
expectType<Dimension>(type<Pow<Length, 1e21>>());
expectType<Dimension>(type<Pow<Length, "1/0">>());
expectType<Dimension>(type<Pow<Length, number>>());
expectType<Dimension>(type<Pow<Length, 1 | 2>>());
expectType<Dimension>(type<Pow<Length, any>>());
expectType<Dimension>(type<Pow<Length, never>>());

declare const n: number;
expectType<Quantity<Dimensionless>>(q(5000, "m/m").pow(n));
// @ts-expect-error
q(1, "m").pow(n) satisfies Quantity<Length>;
// @ts-expect-error
q(1, "m").pow(n) satisfies Quantity<Dimensionless>;
// @ts-expect-error
q(1, "Hz").sqrt() satisfies Quantity<Dimensionless>;
// @ts-expect-error
q(1, "m^13") satisfies Quantity<Dimensionless>;
// An overflow is not undone by a later step.
// @ts-expect-error
q(1, "m^60").pow(2).div(q(1, "m^100")).div(q(1, "m^19")) satisfies Quantity<Length>;
