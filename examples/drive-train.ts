// A hoist: a four-pole motor on the mains, a gearbox, and a drum that winds up a rope.
import { standardGravity } from "measurand/constants";
import { type AngularVelocity, calc, q, type Quantity, type Torque } from "measurand/strict";

interface Shaft {
  readonly speed: Quantity<AngularVelocity>;
  readonly torque: Quantity<Torque>;
}

const geared = ({ speed, torque }: Shaft, ratio: number, efficiency: number): Shaft => ({
  speed: speed.div(ratio),
  torque: torque.mul(ratio * efficiency),
});

const shown = { locale: "en", maximumSignificantDigits: 3 };

// The field turns once for every two cycles of the mains, and the rotor slips 4 % behind it.
const speed = q(50, "Hz").div(2).mul(0.96).to("rpm");
const rating = q(7.5, "kW");
const motor: Shaft = { speed, torque: rating.div(speed).to("Nm") };
console.log(`${motor.speed.format(shown)}, ${motor.torque.format(shown)}`); // prints 1,440 rpm, 49.7 Nm

// A radius is a length per radian: one number leads from turning to travel, and from torque to force.
const drum = geared(motor, 40, 0.9);
const radius = q(150, "mm/rad");
console.log(drum.speed.mul(radius).to("m/min").format(shown)); // prints 33.9 m/min
console.log(drum.torque.div(radius).div(standardGravity).to("t").format(shown)); // prints 1.22 t

// The supply carries more than the shaft gives.
const supply = calc("P / 0.88 / 0.84 [W/VA]", { P: rating });
console.log(supply.to("kVA").format(shown)); // prints 10.1 kVA

// The mistakes: a 2π out of habit, a torque for an energy, and an apparent power for a real one.
calc("2 * pi * n * T", { n: motor.speed, T: motor.torque }); // ✗ puts 2 * pi in a product with an angle
drum.torque.in("kJ"); // ✗ 'kJ' is energy, not torque
supply.in("kW"); // ✗ 'kW' is power, not apparent power
