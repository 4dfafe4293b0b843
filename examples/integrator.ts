// One Runge-Kutta integrator for a quantity of any dimension, with no cast.
import { calc, type Dimension, type Div, q, type Quantity, sum, type Time } from "measurand";

type Slope<D extends Dimension> = (y: Quantity<D>) => Quantity<Div<D, Time>>;

function integrate<D extends Dimension>(start: Quantity<D>, slope: Slope<D>, duration: Quantity<Time>): Quantity<D> {
  const steps = 1000;
  const dt = duration.div(steps);
  let y = start;
  for (let i = 0; i < steps; i++) {
    const k1 = slope(y);
    const k2 = slope(y.add(k1.mul(dt).div(2)));
    const k3 = slope(y.add(k2.mul(dt).div(2)));
    const k4 = slope(y.add(k3.mul(dt)));
    y = y.add(sum([k1, k2.mul(2), k3.mul(2), k4]).mul(dt.div(6)));
  }
  return y;
}

// A capacitor discharges for one time constant, to 1/e of its voltage.
const [R, C] = [q(10, "kohm"), q(100, "uF")] as const;
const voltage = integrate(q(5, "V"), (U) => calc("-U / (R * C)", { U, R, C }), q(1, "s"));
console.log(voltage.format({ locale: "en", maximumFractionDigits: 4 })); // prints 1.8394 V

// A falling body approaches its terminal speed.
const speed = integrate(q(0, "km/h"), (v) => calc("9.81 [m/s^2] - v^2 / 250 [m]", { v }), q(1, "min"));
console.log(speed.format({ locale: "en", maximumFractionDigits: 0 })); // prints 178 km/h

// The mistake: a slope that is no rate of change.
integrate(q(5, "V"), (U) => calc("-U / R", { U, R }), q(1, "s")); // ✗ 'Quantity<Current>' is not assignable
