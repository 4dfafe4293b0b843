// A sensor model in three forms.
import { type AnyQuantity, type Dimension, parse, type Pressure, q, type Quantity, type Unit, unit } from "measurand";

/** 1. A sensor of any dimension that keeps its display unit. */
class Sensor<D extends Dimension> {
  constructor(
    readonly name: string,
    readonly displayUnit: Unit<D>,
  ) {}

  show(reading: Quantity<D>): string {
    return `${this.name}: ${reading.to(this.displayUnit).format({ locale: "en", maximumFractionDigits: 1 })}`;
  }
}

const flow = new Sensor("flow", unit("L/min"));
console.log(flow.show(q(5, "gpm"))); // prints flow: 18.9 L/min
flow.show(q(5, "gal")); // ✗ 'Quantity<Volume>' is not assignable to parameter of type 'Quantity<VolumetricFlow>'

/** 2. A sensor whose dimension is fixed. */
class PressureSensor extends Sensor<Pressure> {}

console.log(new PressureSensor("tyre", unit("psi")).show(q(2.4, "bar"))); // prints tyre: 34.8 psi
new PressureSensor("tyre", unit("K")); // ✗ 'Unit<Temperature>' is not assignable to parameter of type 'Unit<Pressure>'

/** 3. A mixed collection, checked at run time. */
const readings: AnyQuantity[] = ["101.3 kPa", "21.5 °C", "14.7 psi", "45 %"].map((text) => parse(text));
const pressures = readings.filter((reading) => reading.is("Pa"));

console.log(pressures.map((pressure) => pressure.in("bar").toFixed(3)).join(", ")); // prints 1.013, 1.014
parse("21.5 °C").in("bar"); // throws dimension_mismatch
