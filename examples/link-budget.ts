// The margin of a 2.4 GHz radio link over 5 km.
import { calc, type Level, type Power, q } from "measurand";
import { speedOfLight } from "measurand/constants";

const sent = q(100, "mW").to("dBm");
const antenna = q(12, "dBi");
const cable = q(0.2, "dB/m").mul(q(10, "m"));
const sensitivity = q(-85, "dBm");

const [d, f, c] = [q(5, "km"), q(2.4, "GHz"), speedOfLight] as const;
const pathLoss = calc("20 [dB] * log10(4 * pi * d * f / c)", { d, f, c });
const received: Level<Power> = calc("sent - cable + 2 * antenna - pathLoss", { sent, cable, antenna, pathLoss });

const oneDecimal = { locale: "en", minimumFractionDigits: 1, maximumFractionDigits: 1 };
console.log(received.format(oneDecimal)); // prints -72.0 dBm
console.log(received.sub(sensitivity).format(oneDecimal)); // prints 13.0 dB

// The mistake: adding two levels, which would multiply the powers.
received.add(q(-90, "dBm")); // ✗ Two levels do not add
