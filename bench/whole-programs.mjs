// The work that bench/programs.mjs times: small programs in mixed units, each beside the same on a peer.
import { seeded } from "./random.mjs";

const { next } = seeded(11);
const numbers = (length) => Float64Array.from({ length }, () => 1 + 49 * next());
const STEPS = 512;
const [xs, ys] = [numbers(STEPS), numbers(STEPS)];

/** `start` sets up one pass, and gives the work of each step. */
const stepping = (start) => ({
  items: STEPS,
  pass() {
    const step = start();
    let total = 0;
    for (let i = 0; i < STEPS; i++) total += step(xs[i], ys[i]);
    return total;
  },
});

/** The library as an application has it: other units, kinds and uncertainties have been through its methods. */
async function usedLibrary() {
  const library = await import("measurand");
  const { calc, formula, q, qArray, round } = library;
  const price = formula("p * t", { p: "kW", t: "h" }, "kWh");
  for (let i = 1; i <= 2000; i++) {
    for (const unit of ["W", "hp", "Btu/h"]) {
      const [p, t] = [q(i, unit), q(2, i % 2 ? "min" : "day")];
      round(p.mul(t).div(t).add(p).sub(q(1, "kW")).mul(3), q(5, "W")).in(unit);
      calc("p * t", { p, t }).lt(price({ p, t }));
    }
    q(i, "degF").sub(q(20, "degC")).withUncertainty(0.5).mul(2).in("K");
    q(i % 30, "dBm").in("mW");
    qArray([i, 2], "A").mul(q(3, "V")).add(q(1, "kW")).sum();
  }
  return library;
}

const safeUnits = async () => (await import("safe-units")).default;

const WIND = "0.5 * rho * v^2 * A";
const ROWS = 4096;
const [masses, speeds, energies] = [numbers(ROWS), numbers(ROWS), numbers(ROWS)];

export const programs = {
  // A height and a rate of climb, from an altimeter in feet that is read every few milliseconds.
  async "filter, measurand"() {
    const { q } = await usedLibrary();
    const [sensorNoise, gusts] = [q(9, "m^2"), q(0.04, "m^2/s^2")];
    return stepping(() => {
      let [height, climb] = [q(0, "m"), q(0, "m/s")];
      let [hh, hc, cc] = [q(1, "m^2"), q(0, "m^2/s"), q(1, "m^2/s^2")];
      return (reading, elapsed) => {
        const dt = q(elapsed, "ms");
        const cross = hc.add(cc.mul(dt));
        const spread = hh.add(hc.add(cross).mul(dt));
        const predicted = height.add(climb.mul(dt));
        const surprise = q(reading, "ft").sub(predicted);
        const total = spread.add(sensorNoise);
        const [gain, climbGain] = [spread.div(total), cross.div(total)];
        height = predicted.add(gain.mul(surprise));
        climb = climb.add(climbGain.mul(surprise));
        hh = spread.sub(gain.mul(spread));
        hc = cross.sub(gain.mul(cross));
        cc = cc.add(gusts).sub(climbGain.mul(cross));
        return height.in("m");
      };
    });
  },
  async "filter, safe-units"() {
    const { Measure, feet, meters, milli, seconds } = await safeUnits();
    const [ms, speed, area] = [milli(seconds), meters.per(seconds), meters.squared()];
    const [sensorNoise, gusts] = [Measure.of(9, area), Measure.of(0.04, speed.squared())];
    return stepping(() => {
      let [height, climb] = [Measure.of(0, meters), Measure.of(0, speed)];
      let [hh, hc, cc] = [area, Measure.of(0, area.per(seconds)), speed.squared()];
      return (reading, elapsed) => {
        const dt = Measure.of(elapsed, ms);
        const cross = hc.plus(cc.times(dt));
        const spread = hh.plus(hc.plus(cross).times(dt));
        const predicted = height.plus(climb.times(dt));
        const surprise = Measure.of(reading, feet).minus(predicted);
        const total = spread.plus(sensorNoise);
        const [gain, climbGain] = [spread.over(total), cross.over(total)];
        height = predicted.plus(gain.times(surprise));
        climb = climb.plus(climbGain.times(surprise));
        hh = spread.minus(gain.times(spread));
        hc = cross.minus(gain.times(cross));
        cc = cc.plus(gusts).minus(climbGain.times(cross));
        return height.value;
      };
    });
  },

  // The rate of an infusion pump, from a dose by body weight.
  async "dose, measurand"() {
    const { q, round } = await usedLibrary();
    const [strength, notch] = [q(1.6, "mg/mL"), q(0.5, "mL/h")];
    const rate = (dose, weight) =>
      round(
        q(dose, "ug/kg/min")
          .mul(q(4 * weight, "lb"))
          .div(strength),
        notch,
      ).in("mL/h");
    return stepping(() => rate);
  },
  async "dose, safe-units"() {
    const { Measure, grams, hours, kilograms, liters, micro, milli, minutes, pounds } = await safeUnits();
    const perWeight = micro(grams).per(kilograms).per(minutes);
    const [strength, notch] = [Measure.of(1.6, grams.per(liters)), Measure.of(0.5, milli(liters).per(hours))];
    const rate = (dose, weight) =>
      Math.round(
        Measure.of(dose, perWeight)
          .times(Measure.of(4 * weight, pounds))
          .over(strength)
          .over(notch).value,
      ) / 2;
    return stepping(() => rate);
  },

  // The force of the wind on a sign.
  async "wind, methods"() {
    const { q } = await usedLibrary();
    const rho = q(1.225, "g/L");
    const force = (v, area) => rho.mul(0.5).mul(q(v, "mph").pow(2)).mul(q(area, "ft^2")).in("N");
    return stepping(() => force);
  },
  async "wind, calc"() {
    const { calc, q } = await usedLibrary();
    const rho = q(1.225, "g/L");
    const force = (v, area) => calc(WIND, { rho, v: q(v, "mph"), A: q(area, "ft^2") }).in("N");
    return stepping(() => force);
  },
  async "wind, formula"() {
    const { formula, q } = await usedLibrary();
    const [load, rho] = [formula(WIND, { rho: "kg/m^3", v: "m/s", A: "m^2" }, "N"), q(1.225, "g/L")];
    const force = (v, area) => load({ rho, v: q(v, "mph"), A: q(area, "ft^2") }).in("N");
    return stepping(() => force);
  },
  async "wind, safe-units"() {
    const { Measure, feet, grams, hours, liters, miles } = await safeUnits();
    const [rho, mph, squareFeet] = [Measure.of(1.225, grams.per(liters)), miles.per(hours), feet.squared()];
    const force = (v, area) =>
      rho.scale(0.5).times(Measure.of(v, mph).squared()).times(Measure.of(area, squareFeet)).value;
    return stepping(() => force);
  },
  async "wind, mathjs"() {
    const { compile, unit } = await import("mathjs");
    const [code, rho, mph, squareFeet, newton] = [
      compile(WIND),
      unit(1.225, "g/L"),
      ...["mi/h", "ft^2", "N"].map((text) => unit(text)),
    ];
    const force = (v, area) => code.evaluate({ rho, v: unit(v, mph), A: unit(area, squareFeet) }).toNumber(newton);
    return stepping(() => force);
  },

  // The total energy of a fleet.
  async "columns, qArray"() {
    const { qArray } = await usedLibrary();
    const [m, v, stored] = [qArray(masses, "t"), qArray(speeds, "mph"), qArray(energies, "kWh")];
    return { items: ROWS, pass: () => v.pow(2).mul(m).mul(0.5).add(stored).sum().in("J") };
  },
  // Like any library of arrays, it makes one pass and one array for each operation.
  "columns, loops"() {
    const joules = 1000 * 0.44704 ** 2;
    const perKilowattHour = 3.6e6 / joules;
    function pass() {
      const [squares, products, halves, totals] = [0, 1, 2, 3].map(() => new Float64Array(ROWS));
      for (let i = 0; i < ROWS; i++) squares[i] = speeds[i] * speeds[i];
      for (let i = 0; i < ROWS; i++) products[i] = squares[i] * masses[i];
      for (let i = 0; i < ROWS; i++) halves[i] = products[i] * 0.5;
      for (let i = 0; i < ROWS; i++) totals[i] = halves[i] + energies[i] * perKilowattHour;
      let sum = 0;
      for (let i = 0; i < ROWS; i++) sum += totals[i];
      return sum * joules;
    }
    return { items: ROWS, pass };
  },
};
