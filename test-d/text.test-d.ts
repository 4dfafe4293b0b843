import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectType } from "tsd";
import { defaultGraph, definePackage, parse, parseHeader, quantitySchema, safeParse, unit } from "measurand";
import type {
  AnyQuantity,
  Graph,
  Header,
  Length,
  Level,
  ParseOptions,
  ParseResult,
  Point,
  Power,
  Quantity,
  QuantitySchema,
  Temperature,
} from "measurand";

declare const text: string;
declare const options: ParseOptions;
declare const maybe: "m" | undefined;

// `expect` gives the type that `as` would.
expectType<Quantity<Length>>(parse(text, { expect: "km" }));
expectType<Quantity<Length>>(parse(text, { expect: unit("m"), defaultUnit: "cm", locale: "de" }));
expectType<Point<Temperature>>(parse(text, { expect: "degC" }));
expectType<Quantity<Temperature>>(parse(text, { expect: "delta_degC" }));
expectType<Level<Power>>(parse(text, { expect: "dBm" }));
expectType<ParseResult<Quantity<Length>>>(safeParse(text, { expect: "m" }));

// Where kelvins are expected, the result may be a reading.
const kelvins = parse(text, { expect: "K" });
// @ts-expect-error
kelvins satisfies Quantity<Temperature>;
expectType<Quantity<Temperature>>(kelvins.as("K"));
expectType<number>(kelvins.in("degF"));
// @ts-expect-error
kelvins.in("m");

// Without a unit that is sure to be there and known, nothing is proved.
expectType<AnyQuantity>(parse(text));
expectType<AnyQuantity>(parse(text, options));
expectType<AnyQuantity>(parse(text, { expect: text }));
expectType<AnyQuantity>(parse(text, { expect: maybe }));
expectType<AnyQuantity>(parse(text, { defaultUnit: "deg" }));
expectType<AnyQuantity[]>([text].map((each) => parse(each)));
expectType<Promise<AnyQuantity>>(Promise.resolve(text).then(parse));
expectType<ParseResult<AnyQuantity>>(safeParse(text, options));
parse satisfies (text: string, options?: ParseOptions) => AnyQuantity;
declare const returned: ReturnType<typeof parse>;
expectType<AnyQuantity>(returned);
declare const parameters: Parameters<typeof parse>;
expectType<AnyQuantity>(parse(...parameters));

// Both units are checked.
// @ts-expect-error
parse(text, { expect: "metr" });
// @ts-expect-error
parse(text, { defaultUnit: "metr" });
// @ts-expect-error
parse(text, { expect: "m", defaultUnit: "kg" });
// @ts-expect-error
safeParse(text, { expect: "m", defaultUnit: "kg" });
// @ts-expect-error
quantitySchema("m", { defaultUnit: "kg" });

// A graph checks them against its own words.
const site = defaultGraph.withPackage(
  definePackage({
    name: "site",
    units: [{ name: "smoot", dimension: "length" }],
    edges: [{ src: "smoot", dst: "in", factor: 67 }],
  }),
);
site.parse(text, { expect: "smoot", defaultUnit: "m" }).to("smoot") satisfies Quantity<Length>;
site.safeParse(text, { expect: "smoot" }) satisfies ParseResult<Quantity<Length>>;
expectType<AnyQuantity>(defaultGraph.parse(text, options));
site satisfies Graph;
export const { parse: parseAtSite, safeParse: safeParseAtSite } = site;
// @ts-expect-error
defaultGraph.parse(text, { expect: "smoot" });
// @ts-expect-error
site.safeParse(text, { expect: "smoot", defaultUnit: "kg" });

// A schema meets both specifications.
expectType<QuantitySchema<Quantity<Length>>>(quantitySchema("m", { defaultUnit: "cm" }));
expectType<QuantitySchema<Quantity<Length>>>(quantitySchema<"m">("m", options));
quantitySchema("m") satisfies StandardSchemaV1<unknown, Quantity<Length>> &
  StandardJSONSchemaV1<unknown, Quantity<Length>>;

// A header's unit is known only at run time, but what is expected of it is checked.
expectType<Header>(parseHeader(text, { expect: "degC", locale: "en" }));
site.parseHeader(text, { expect: "smoot" });
// @ts-expect-error
parseHeader(text, { expect: "smoot" });
