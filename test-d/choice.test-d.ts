import { expectType } from "tsd";
import { defaultGraph, definePackage, parse, q, safeParse } from "measurand";
import type { AnyQuantity, Area, Dimensionless, Graph, Length, ParseOptions, Quantity, Time } from "measurand";

// Functions and methods that are chosen at run time.

declare const flag: boolean;
declare const product: "mul" | "div";
declare const operator: "add" | "sub" | "mul" | "div";
declare const options: ParseOptions;
const money = defaultGraph.withPackage(
  definePackage({ name: "money", dimensions: ["currency"], units: [{ name: "USD", dimension: "currency" }] }),
);
const [m, s, dynamic, price] = [q(1, "m"), q(1, "s"), parse("1 m"), money.q(1, "USD")] as const;

expectType<Quantity<Area> | Quantity<Dimensionless>>(m[product](m));
expectType<Quantity<Length>>(m[product](2));
expectType<Quantity<Length> | Quantity<Time>>((flag ? m : s)[product](2));
expectType<AnyQuantity>(m[product](dynamic));
expectType<AnyQuantity>(dynamic[product](s));
expectType<AnyQuantity>(dynamic[operator](dynamic));
m[operator](m) satisfies AnyQuantity;
price[operator](price).is("USD");
m[flag ? "lt" : "gt"](m);
m.mul.call(m, s) satisfies AnyQuantity;
// @ts-expect-error
m[product](m) satisfies Quantity<Area>;
// @ts-expect-error
m[product](q(1, "degC"));
// @ts-expect-error
m[operator](s);
// @ts-expect-error
m.mul().in("m");

export const readers: (typeof parse)[] = [parse, defaultGraph.parse, money.parse, (text: string) => parse(text)];
export const careful: (typeof safeParse)[] = [defaultGraph.safeParse, money.safeParse];
parse satisfies Graph["parse"];
(flag ? money.parse : parse)("2 m").in("cm");
(flag ? money.parse : parse)("2 m", { locale: "de" }).in("cm");
(flag ? money.safeParse : safeParse)("2 m", options).ok satisfies boolean;
expectType<Quantity<Length>>((flag ? defaultGraph.parse : parse)("2 m", { expect: "m" }));
expectType<AnyQuantity>(parse("2 m", { expect: flag ? "m" : undefined }));
money.parse("2 USD", { locale: "de" }).in("USD");
// @ts-expect-error
parse("2 m", { expect: "m", locael: "de" });
// @ts-expect-error
(flag ? money.parse : parse)("2 m").in("USD");
