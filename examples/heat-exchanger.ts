// The area of a counterflow heat exchanger, in US units.
import { type Area, calc, q, type Quantity } from "measurand";

const [hotIn, hotOut] = [q(200, "degF"), q(140, "degF")];
const [coldIn, coldOut] = [q(60, "degF"), q(100, "degF")];
const flow = q(10000, "lb/h");
const heatCapacity = q(1, "Btu/(lb*degF)");
const transferCoefficient = q(150, "Btu/(h*ft^2*degF)");

const duty = calc("flow * heatCapacity * (hotIn - hotOut)", { flow, heatCapacity, hotIn, hotOut });
const [hotEnd, coldEnd] = [hotIn.sub(coldOut), hotOut.sub(coldIn)];
const logMeanDifference = calc("(hotEnd - coldEnd) / log(hotEnd / coldEnd)", { hotEnd, coldEnd });
const area: Quantity<Area> = duty.div(transferCoefficient).div(logMeanDifference);

console.log(duty.toString()); // prints 600000 Btu/h
console.log(`${area.in("ft^2").toFixed(1)} ft², ${area.in("m^2").toFixed(2)} m²`); // prints 44.6 ft², 4.15 m²

// The mistake: a temperature where the drop in temperature belongs.
calc("flow * heatCapacity * hotIn", { flow, heatCapacity, hotIn }); // ✗ 'hotIn' is a point
