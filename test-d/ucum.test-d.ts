import { type AnyQuantity, type AnyUnit, defaultGraph, type Mass, q, type Quantity, unit } from "measurand";
import { type FHIRQuantity, fromFHIR, fromJSON, isUCUM, toFHIR, toUCUM, ucumUnit, ucumUnits } from "measurand/ucum";
import { expectType } from "tsd";

// A code is read at run time, so its values are dynamic until they are checked.
expectType<AnyUnit>(ucumUnit("mg"));
expectType<AnyQuantity>(q(1, ucumUnit("mg")));
expectType<AnyQuantity>(fromFHIR({}));
expectType<AnyQuantity>(fromJSON({}));
expectType<Quantity<Mass>>(fromFHIR({}).as("mg"));
expectType<number>(q(1, "kg").in(ucumUnit("[lb_av]")));
expectType<boolean>(isUCUM(null));
// @ts-expect-error
fromFHIR({}) satisfies Quantity<Mass>;
// @ts-expect-error
ucumUnit(unit("mg"));

// toUCUM takes our units, and checks their text.
declare const text: string;
expectType<string>(toUCUM("mmHg"));
toUCUM(text);
toUCUM(unit("degC"));
toUCUM(ucumUnit("mg"));
// @ts-expect-error
toUCUM("mm[Hg]");

expectType<FHIRQuantity>(toFHIR(q(37, "degC")));
toFHIR(q(1, "mg"));
// @ts-expect-error
toFHIR(37);

// The package's own words are checked at run time.
defaultGraph.withPackage(ucumUnits).q(1, "[CFU]/mL");
// @ts-expect-error
defaultGraph.q(1, "[CFU]/mL");
