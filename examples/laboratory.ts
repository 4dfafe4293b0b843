// From results in FHIR JSON to a dose: the creatinine clearance of Cockcroft and Gault, then Calvert's formula for
// carboplatin. It shows the units, and is no clinical advice.
import { calc, type Mass, q, type Quantity } from "measurand";
import { fromFHIR, toFHIR } from "measurand/ucum";

const results = JSON.parse(`{
  "age": { "value": 68, "unit": "years", "system": "http://unitsofmeasure.org", "code": "a" },
  "weight": { "value": 176, "unit": "lbs", "system": "http://unitsofmeasure.org", "code": "[lb_av]" },
  "creatinine": { "value": 106, "unit": "µmol/l", "system": "http://unitsofmeasure.org", "code": "umol/L" },
  "troponin": { "value": 5, "comparator": "<", "system": "http://unitsofmeasure.org", "code": "ng/L" }
}`);

// `as` checks each dimension once, at the boundary. From here on the compiler knows them.
const age = fromFHIR(results.age).as("year");
const weight = fromFHIR(results.weight).as("kg");
const creatinine = fromFHIR(results.creatinine).as("mol/L").mul(q(113.12, "g/mol"));

const k = q(1 / 72, "mL*mg/(min*dL*kg*year)");
const clearance = calc("k * (140 [year] - age) * weight / creatinine", { k, age, weight, creatinine }).to("mL/min");
const exposure = q(5, "mg*min/mL");

const dose: Quantity<Mass> = calc("exposure * (clearance + 25 [mL/min])", { exposure, clearance });
console.log(dose.format({ locale: "en", maximumFractionDigits: 0 })); // prints 458 mg
console.log(toFHIR(clearance).code); // prints mL/min

// The mistakes: a concentration in moles where the formula has one in mass, and a bound taken for a value.
fromFHIR(results.creatinine).as("mg/dL"); // throws dimension_mismatch
fromFHIR(results.troponin); // throws invalid_value
exposure.mul(clearance).in("mL"); // ✗ 'mL' is volume, not mass
