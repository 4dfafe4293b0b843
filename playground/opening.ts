import { q } from "measurand";

// A car on a hill has ½mv² + mgh.
const m = q(1200, "kg");
const v = q(60, "mph");
const g = q(9.81, "m/s^2");
const h = q(150, "ft");

const kinetic = m.mul(v.pow(2)).div(2);

// Mend it: m.mul(g) lacks .mul(h)
const energy = kinetic.add(m.mul(g));

console.log(energy.in("kJ").toFixed(1), "kJ");
console.log(energy.in("kWh").toFixed(3), "kWh");
