import { expectType } from "tsd";
import {
  converter,
  parse,
  q,
  unit,
  type AnyQuantity,
  type AnyUnit,
  type Dimension,
  type Length,
  type Level,
  type Point,
  type Power,
  type Quantity,
  type Temperature,
  type Time,
  type Unit,
  type Velocity,
} from "measurand";

declare const anything: any;
declare const nothing: () => never;
declare const unknownValue: unknown;
declare const text: string;
declare const pattern: `${string}m`;
declare const lengths: "m" | "ft";
declare const mixed: "m" | "s";
declare const kinds: "K" | "degC";
declare const partlyWrong: "m" | "qux";

// What the compiler cannot read is dynamic, and so fits no static type.
expectType<AnyQuantity>(q(1, anything));
expectType<AnyQuantity>(q(1, nothing()));
expectType<AnyQuantity>(q(1, text));
expectType<AnyQuantity>(q(1, pattern));
expectType<AnyQuantity>(q(1, mixed));
expectType<AnyQuantity>(q(1, kinds));
expectType<AnyQuantity>(q(1, unit(text)));
expectType<AnyUnit>(unit(anything));
expectType<AnyQuantity>(q(1, "m").to(anything));
expectType<AnyQuantity>(q(1, "m").mul(anything));
expectType<AnyQuantity>(q(1, "m").div(nothing()));
expectType<AnyQuantity>(q(1, "m").mul(parse("1 s")));
expectType<Quantity<Length>>(q(1, lengths));
// @ts-expect-error
q(1, anything) satisfies Quantity<Length>;
// @ts-expect-error
q(1, unknownValue);
// @ts-expect-error
q(1, partlyWrong);
// @ts-expect-error
q(1, "m").in(mixed);
// @ts-expect-error
q("5", "m");

// Targets.
q(1, "m").in(lengths);
q(1, "m").in(text);
converter("km", "mi");
converter(text, "mi");
// @ts-expect-error
q(1, "m/s").in("kg");
// @ts-expect-error
converter("km", "h");
// @ts-expect-error
q(20, "degC").in("delta_degC");

// Unit objects.
expectType<Unit<Velocity>>(unit("km").div(unit("h")));
expectType<Quantity<Velocity>>(q(1, unit("km/h")).to(unit("m/s")));
expectType<Point<Temperature>>(q(20, unit("degC")));
expectType<Level<Power>>(q(1, "W").to(unit("dBm")));
// @ts-expect-error
q(1, "m").in(unit("s"));
// @ts-expect-error
unit("degC").mul(unit("m"));
// @ts-expect-error
unit("m").mul(unit("dBm"));
// @ts-expect-error
unit("m").scaled("kila");

// A value that may have either of two dimensions takes neither.
declare const either: Quantity<Length | Time>;
declare const oneOf: Quantity<Length> | Quantity<Time>;
declare const unitOfEither: Unit<Length> | Unit<Time>;
expectType<Quantity<Dimension>>(either.mul(q(1, "m")));
// @ts-expect-error
either.add(q(1, "m"));
// @ts-expect-error
either.lt(q(1, "m"));
// @ts-expect-error
either.in("m");
// @ts-expect-error
oneOf.add(q(1, "m"));
// @ts-expect-error
q(1, "m").add(oneOf);
// @ts-expect-error
q(1, "m").mul(oneOf).div(q(1, "m")) satisfies Quantity<Length>;
// @ts-expect-error
q(1, unitOfEither) satisfies Quantity<Length>;
// @ts-expect-error
q(1, "m").in(unitOfEither);
