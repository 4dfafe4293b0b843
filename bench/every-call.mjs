// The work that bench/calls.mjs times: one call of each public function and method that takes a value or a unit.
// `i` chooses among four sets of operands in different units, so no call has the units of the one before.
import * as m from "measurand";
import { context, spectral } from "measurand/contexts";
import { localize, preferred } from "measurand/locale";
import { fromSI, si, toQuantity } from "measurand/si";
import * as ucum from "measurand/ucum";

const { defaultGraph, q } = m;

const LENGTHS = ["m", "ft", "km", "in"];
const inUnits = (units, first) => units.map((unit, i) => q(first + 1.37 * i, unit));
const a = inUnits(LENGTHS, 12.3456);
const b = inUnits(["ft", "mm", "mi", "m"], 3.21);
const times = inUnits(["s", "min", "h", "ms"], 2.5);
const areas = a.map((x) => x.pow(2));
const forces = inUnits(["kg*m/s^2", "lb*ft/s^2", "J/m", "Pa*m^2"], 7.7);
const readings = inUnits(["degC", "degF", "degF", "degC"], 21.34);
const otherReadings = inUnits(["degF", "degC", "degF", "degC"], 40.1);
const absolutes = [readings[0].to("K"), readings[1].to("degR"), q(14.7, "psia"), q(30, "psig").to("kPa")];
const pressures = inUnits(["kPa", "psi", "bar", "K"], 101.3);
const levels = inUnits(["dBm", "dBW", "dBm", "dBW"], 10.5);
const gains = inUnits(["dB", "Np", "dB", "Np"], 3.1);
const angles = inUnits(["deg", "rad", "rev", "grad"], 0.3);
const shares = [q(0.3, "1"), q(20, "%"), q(500, "ppm"), q(0.7, "1")];
const steps = [q(0.5, "m"), q(0.1, "m"), q(1, "mi"), q(0.25, "in")];
const uncertain = a.map((x) => x.withUncertainty(0.1));
const lists = a.map((x, i) => [x, b[i], a[(i + 1) % 4]]);
const units = a.map((x) => x.unit);
const columns = a.map((x) => m.qArray([1, 2, 3, 4], x.unit));
const texts = ["12.5 m", "3 ft", "90 km/h", "21.5 degC"];
const mixedTexts = ["5 ft 3 in", "1 1/2 cups", "12 Pounds", "2.5 ± 0.1 kg"];
const json = a.map((x) => x.toJSON());
const codes = ["mg/dL", "10*9/L", "mm[Hg]", "ug/kg/min"];
const clinical = codes.map((code) => q(4.5, ucum.ucumUnit(code)));
const fhir = clinical.map(ucum.toFHIR);
const { dimension: length } = a[0];
const [cold, hot, halfDegree, low, high] = [q(0, "degC"), q(90, "degF"), q(0.5, "K"), q(1, "m"), q(20, "m")];
const speed = m.formula("d / t", { d: "m", t: "s" }, "km/h");
const toFeet = m.converter("m", "ft");
const schema = m.quantitySchema("m")["~standard"];
const diesel = context(q(0.84, "kg/L"));
const volumes = inUnits(["L", "gal", "mL", "m^3"], 50);
const FOUR = Float64Array.of(1, 2, 3, 4);

const each = (names, call) => Object.fromEntries(names.split(" ").map(call));

export const multiplication = (i) => a[i].mul(times[i]);

export const calls = {
  q: (i) => q(i, LENGTHS[i]),
  unit: (i) => m.unit(LENGTHS[i]),
  isQuantity: (i) => m.isQuantity(a[i]),
  ...each("add sub div compare eq lt lte gt gte closeTo", (name) => [name, (i) => a[i][name](b[i])]),
  ...each("sqrt cbrt inv neg abs", (name) => [name, (i) => areas[i][name]()]),
  ...each("to in is as", (name) => [name, (i) => a[i][name](LENGTHS[3 - i])]),
  ...each("best toString toJSON", (name) => [name, (i) => a[i][name]()]),
  pow: (i) => a[i].pow(3),
  "mul by a number": (i) => a[i].mul(1.5),
  "div by a number": (i) => a[i].div(1.5),
  "mul of a pressure by a number": (i) => pressures[i].mul(1.5),
  "mul of an absolute value by a number": (i) => absolutes[i].mul(i + 1.5),
  "eq of equal values": (i) => a[i].eq(a[i].to(LENGTHS[3 - i])),
  "closeTo within a quantity": (i) => a[i].closeTo(b[i], steps[i]),
  "sub of readings": (i) => readings[i].sub(otherReadings[i]),
  "lt of readings": (i) => readings[i].lt(otherReadings[i]),
  "closeTo of readings": (i) => readings[i].closeTo(otherReadings[i]),
  "in of a level": (i) => levels[i].in("mW"),
  "add of a gain": (i) => levels[i].add(gains[i]),
  dimension: (i) => a[i].dimension,
  simplify: (i) => forces[i].simplify(),
  "best of a list": (i) => a[i].best(LENGTHS),
  split: (i) => a[i].split(["ft", "in"]),
  format: (i) => a[i].format(),
  "format with options": (i) => a[i].format({ locale: "de", maximumFractionDigits: 2, style: "long" }),
  "format of an uncertain value": (i) => uncertain[i].format({ uncertaintyDigits: 2 }),
  withUncertainty: (i) => a[i].withUncertainty(0.1),
  "mul of uncertain values": (i) => uncertain[i].mul(uncertain[3 - i]),
  "uncertainty of a new product": (i) => uncertain[i].mul(uncertain[3 - i]).uncertainty,
  correlation: (i) => m.correlation(uncertain[i], uncertain[3 - i]),
  correlated: (i) => m.correlated([uncertain[i], uncertain[3 - i]], [[1, 0.5], [0.5, 1]]), // prettier-ignore
  ...each("round floor ceil mod", (name) => [name, (i) => m[name](a[i], steps[i])]),
  "round of a reading": (i) => m.round(readings[i], halfDegree),
  "round on a tie": (i) => m.round(steps[i].mul(2.5), steps[i]),
  ...each("sum mean min max hypot", (name) => [`${name} of three`, (i) => m[name](lists[i])]),
  "mean of two readings": (i) => m.mean([readings[i], otherReadings[i]]),
  "max of two absolute values": (i) => m.max(absolutes[i], absolutes[i ^ 1]),
  clamp: (i) => m.clamp(a[i], low, high),
  "clamp of a reading": (i) => m.clamp(readings[i], cold, hot),
  ...each("sin cos tan", (name) => [name, (i) => m[name](angles[i])]),
  ...each("asin acos atan exp log log10", (name) => [name, (i) => m[name](shares[i])]),
  atan2: (i) => m.atan2(a[i], b[i]),
  ...each("powerRatio amplitudeRatio", (name) => [name, (i) => m[name](gains[i])]),
  "powerSum of two": (i) => m.powerSum([levels[i], levels[3 - i]]),
  ...each("mul div equals", (name) => [`a unit's ${name}`, (i) => units[i][name](times[i].unit)]),
  "a unit's pow": (i) => units[i].pow(2),
  "a unit's scaled": (i) => units[0].scaled(i % 2 ? "kilo" : "milli"),
  "a unit's toString": (i) => forces[i].unit.toString(),
  "a unit's factors": (i) => forces[i].unit.factors,
  ...each("mul div", (name) => [`a dimension's ${name}`, (i) => length[name](times[i].dimension)]),
  "a dimension's pow": (i) => length.pow(i),
  "a dimension's vector": (i) => forces[i].dimension.vector,
  "qArray of four": (i) => m.qArray(FOUR, LENGTHS[i]),
  ...each("add sub mul div", (name) => [`an array's ${name}`, (i) => columns[i][name](columns[3 - i])]),
  ...each("sqrt neg abs slice sum mean min max", (name) => [`an array's ${name}`, (i) => columns[i][name]()]),
  ...each("to in", (name) => [`an array's ${name}`, (i) => columns[i][name]("m")]),
  "an array's at": (i) => columns[i].at(i),
  arrayFromJSON: () => m.arrayFromJSON(json),
  calc: (i) => m.calc("d / t", { d: a[i], t: times[i] }),
  "making a formula": (i) => m.formula("d / t", { d: LENGTHS[i], t: "s" }, "km/h"),
  "a formula's call": (i) => speed({ d: a[i], t: times[i] }),
  "a formula's raw": (i) => speed.raw({ d: i, t: 2 }),
  "a formula's batch of four": (i) => speed.batch({ d: FOUR, t: i }),
  "making a converter": (i) => m.converter(LENGTHS[i], "mi"),
  "a converter's call": (i) => toFeet(i),
  "a converter's batch of four": () => toFeet.batch(FOUR),
  parse: (i) => m.parse(texts[i]),
  "parse with expect": (i) => m.parse(texts[i % 2], { expect: "m" }),
  "parse of looser text": (i) => m.parse(mixedTexts[i]),
  safeParse: (i) => m.safeParse(texts[i]),
  "safeParse of a mistake": (i) => m.safeParse(`${i} metrs`),
  "a schema's validate": (i) => schema.validate(texts[i % 2]),
  fromJSON: (i) => m.fromJSON(json[i]),
  reviver: (i) => m.reviver("", json[i]),
  canConvert: (i) => defaultGraph.canConvert(LENGTHS[i], "mi"),
  "canConvert that is false": (i) => defaultGraph.canConvert(LENGTHS[i], "s"),
  describe: (i) => defaultGraph.describe(LENGTHS[i]),
  si: (i) => si(i, LENGTHS[i]),
  fromSI: (i) => fromSI(i, LENGTHS[i]),
  toQuantity: (i) => toQuantity(i, LENGTHS[i]),
  "a context's to": (i) => diesel.to(volumes[i], "kg"),
  "spectral.in": (i) => spectral.in(a[i], "eV"),
  preferred: (i) => preferred(a[i], { locale: "en-US" }),
  localize: (i) => localize(a[i], { locale: "en-US" }),
  ucumUnit: (i) => ucum.ucumUnit(codes[i]),
  isUCUM: (i) => ucum.isUCUM(codes[i]),
  toUCUM: (i) => ucum.toUCUM(clinical[i].unit),
  toFHIR: (i) => ucum.toFHIR(clinical[i]),
  fromFHIR: (i) => ucum.fromFHIR(fhir[i]),
};
