import { calc, q } from "measurand";

// A car on a hill has ½mv² + mgh.
const m = q(1200, "kg");
const v = q(60, "mph");
const g = q(9.81, "m/s^2");
const h = q(150, "ft");

// Mend it: the last term lacks * h
const energy = calc("0.5 * m * v^2 + m * g", { m, v, g, h });

console.log(energy.in("kJ").toFixed(1), "kJ");
console.log(energy.in("kWh").toFixed(3), "kWh");
