export { type FHIRQuantity, fromFHIR, toFHIR } from "./fhir.js";
export { fromJSON, isUCUM, toUCUM, ucumUnit } from "./functions.js";
export { ucumUnits } from "./package.js";
