// 15 mg for each kilogram each day, in three doses, from a suspension of 125 mg in 5 mL.
import { calc, q, type Quantity, type Volume } from "measurand";

const weight = q(44, "lb");
const dosage = q(15, "mg/kg/day");
const interval = q(8, "h");
const strength = q(125, "mg").div(q(5, "mL"));

const dose: Quantity<Volume> = calc("weight * dosage * interval / strength", { weight, dosage, interval, strength });
console.log(dose.to("mL").format({ locale: "en", maximumFractionDigits: 1 })); // prints 4 mL

// The mistake: with the interval left out, the whole day's amount would be given each time.
calc("weight * dosage / strength", { weight, dosage, strength }).in("mL"); // ✗ 'mL' is volume, not volumetric flow
