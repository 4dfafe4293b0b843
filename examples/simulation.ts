// A skydiver's fall, in 600,000 steps on bare numbers.
import type { Acceleration } from "measurand";
import { add, div, fromSI, mul, type SI, si, sub } from "measurand/si";

const gravity = si(1, "standard_gravity");
const drag = div(mul(mul(si(1.225, "kg/m^3"), si(0.5, "m^2")), 0.5), si(80, "kg"));
const step = si(0.1, "ms");

let speed = si(0, "m/s");
for (let i = 0; i < 600_000; i++) {
  const acceleration: SI<Acceleration> = sub(gravity, mul(drag, mul(speed, speed)));
  speed = add(speed, mul(acceleration, step));
}
console.log(`${fromSI(speed, "km/h").toFixed(0)} km/h`); // prints 182 km/h

// The mistake: the time step left out.
add(speed, gravity); // ✗ 'SI<Acceleration>' is not assignable to parameter of type 'SI<Velocity>'
