import { expectType } from "tsd";
import { type AnyQuantity, type Length, parse, q, type Quantity } from "measurand";
import { localize, preferred, type PreferredOptions, type Usage } from "measurand/locale";

declare const distance: Quantity<Length>;
declare const usage: Usage;
declare const options: PreferredOptions;

// A part has the type of the whole, and there is always a first one.
expectType<Quantity<Length>>(preferred(distance)[0]);
expectType<Quantity<Length>>(preferred(distance, { locale: "en-US", usage: "road" })[0]);
// @ts-expect-error
preferred(distance)[0].in("kg");

// Unless its kind or its dimension may change.
expectType<AnyQuantity>(preferred(q(300, "K"))[0]);
expectType<AnyQuantity>(preferred(q(7, "L/100km"), { usage: "vehicle-fuel" })[0]);
expectType<AnyQuantity>(preferred(distance, { usage })[0]);
expectType<AnyQuantity>(preferred(distance, options)[0]);
expectType<AnyQuantity>(preferred(parse("1 m"))[0]);

expectType<string>(localize(q(20, "degC"), { usage: "weather", unitDisplay: "long", maximumFractionDigits: 0 }));
expectType<string>(localize(q(10, "dBm")));
// @ts-expect-error
preferred(distance, { usage: "raod" });
// @ts-expect-error
localize(distance, { usage: "raod" });
// @ts-expect-error
localize(distance, { style: "long" });
// @ts-expect-error
localize(5);

distance.format({ uncertaintyDigits: 2, uncertaintyStyle: "concise" });
// @ts-expect-error
distance.format({ uncertaintyStyle: "short" });
