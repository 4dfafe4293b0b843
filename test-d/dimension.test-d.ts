import { expectType } from "tsd";
import type {
  Acceleration,
  Amount,
  Angle,
  AngularVelocity,
  Count,
  Current,
  Dimension,
  Dimensionless,
  Div,
  Energy,
  Force,
  Frequency,
  Gain,
  Length,
  Mass,
  Mul,
  Power,
  Ratio,
  SolidAngle,
  Time,
  Torque,
  Velocity,
} from "measurand";

declare function type<T>(): T;

expectType<Force>(type<Mul<Mass, Acceleration>>());
expectType<Velocity>(type<Div<Length, Time>>());
expectType<Energy>(type<Torque>());
[-1, 1, 0, 0, 0, 0, 0, 0] satisfies Velocity;
// @ts-expect-error
[0, 1, 0, 0, 0, 0, 0, 0] satisfies Velocity;

// A result without a name is a tuple, up to the limit on exponents.
expectType<[0, 100, 0, "1/2", 0, 0, 0, 0]>(type<Mul<[0, 99, 0, "1/2", 0, 0, 0, 0], Length>>());
expectType<Dimension>(type<Mul<[0, 100, 0, 0, 0, 0, 0, 0], Length>>());
expectType<Dimension>(type<Div<[0, 0, 0, -100, 0, 0, 0, 0], Current>>());

// Families.
expectType<Length>(type<Mul<Angle, Length>>());
expectType<Dimensionless>(type<Div<Angle, Angle>>());
expectType<SolidAngle>(type<Mul<SolidAngle, Dimensionless>>());
expectType<Angle>(type<Mul<Ratio, Angle>>());
expectType<Count>(type<Mul<Ratio, Count>>());
expectType<AngularVelocity>(type<Div<Angle, Time>>());
expectType<Angle>(type<Mul<AngularVelocity, Time>>());
expectType<Frequency>(type<Div<AngularVelocity, Angle>>());
expectType<Frequency>(type<Div<Count, Time>>());
expectType<Power>(type<Mul<Torque, AngularVelocity>>());
// @ts-expect-error
type<AngularVelocity>() satisfies Frequency;
// @ts-expect-error
type<Angle>() satisfies Ratio;

// A gain is not transparent.
expectType<Gain>(type<Mul<Div<Gain, Length>, Length>>());
// @ts-expect-error
type<Mul<Power, Gain>>() satisfies Power;

// What is not exactly one dimension makes the result dynamic.
expectType<Dimension>(type<Mul<any, Length>>());
expectType<Dimension>(type<Mul<Length, any>>());
expectType<Dimension>(type<Mul<never, Length>>());
expectType<Dimension>(type<Div<Length, never>>());
expectType<Dimension>(type<Mul<Length | Time, Length>>());
expectType<Dimension>(type<Div<Length, Length | Time>>());
expectType<Dimension>(type<Mul<Dimension, Length>>());
expectType<Dimension>(type<Mul<Current | Amount, Length>>());
expectType<Dimension>(type<Mul<Angle | Dimensionless, Time>>());
expectType<Dimension>(type<Div<Time, Angle | Ratio>>());
expectType<Dimension>(type<Mul<[number, 0, 0, 0, 0, 0, 0, 0], Length>>());
expectType<Dimension>(type<Mul<[0, 0, 0, 0, any, 0, 0, 0], Length>>());
expectType<Dimension>(type<Mul<[0, 0, 0, 0, 0, 0, 0, 0, string], Length>>());
expectType<Dimension>(type<Mul<[0, 0, 0, 0, 0, 0, 0, 0, "gain"?], Length>>());
// @ts-expect-error
type<Mul<unknown, Length>>();
