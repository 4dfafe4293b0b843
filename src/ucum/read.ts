import { withWeight } from "../algebra/form.js";
import * as weights from "../algebra/weight.js";
import { fail, show } from "../errors/error.js";
import { zeroFactor } from "../syntax/messages.js";
import { multiply, numberProduct, type Product, raise } from "../syntax/product.js";
import { builtinRegistry } from "../unit/current.js";
import { Memo } from "../unit/memo.js";
import type { UnitValue } from "../unit/unit.js";
import { lookUp, splitsOf } from "./atoms.js";
import { hasCancelling, withCode } from "./cancelled.js";
import { type Component, NUMBER, parseCode } from "./grammar.js";
import { ucumRegistry } from "./package.js";
import { scaledReading } from "./scaled.js";

/** UCUM has no unit for a difference of readings. This annotation keeps one from being converted to a reading. */
export const DIFFERENCE = "{difference}";

/** A component with its meaning. */
interface Part extends Component {
  readonly product: Product;
}

function refuseSymbol({ symbol, position }: Component): never {
  const [split] = splitsOf(symbol);
  const reason = split ? `: '${split.code}' takes no prefix` : "";
  return fail("unknown_unit", `Unknown UCUM unit ${show(symbol)}${reason}`, { position, got: symbol });
}

function meaningOf(component: Component): Product {
  const { symbol, position } = component;
  if (!NUMBER.test(symbol)) return lookUp(symbol) ?? refuseSymbol(component);
  const number = BigInt(symbol);
  return number > 0n ? numberProduct(`${number}`) : fail("parse_error", zeroFactor, { position });
}

const isReading = ({ product }: Part): boolean =>
  product.some(({ atom }) => ucumRegistry().vocabulary.readings.has(atom));
const isSpecial = (part: Part): boolean => isReading(part) || part.product.some(({ atom }) => atom.dim.name === "gain");
const isNumber = ({ product }: Part): boolean => product.every(({ atom }) => atom.isNumber);

/** UCUM, section 3.1: a special unit may be scaled, and takes part in no other algebra. */
function checkSpecialUnits(parts: readonly Part[]): void {
  const special = parts.find(isSpecial);
  if (!special) return;
  const { symbol, exponent, position } = special;
  if (exponent === 1 && parts.every((part) => part === special || isNumber(part))) return;
  fail("invalid_operation", `'${symbol}' is a special unit: UCUM allows it in no product or power`, {
    position,
    hints: ["Use a unit that starts from zero in its place, as in K/h for Cel/h."],
  });
}

/** A unit of the default graph wherever that has all its factors. */
function unitOf(product: Product): UnitValue {
  const isBuiltIn = product.every(({ atom }) => atom.isNumber || builtinRegistry().vocabulary.atoms.has(atom));
  return (isBuiltIn ? builtinRegistry() : ucumRegistry()).unitOf(product);
}

const known = /* @__PURE__ */ new Memo<string, UnitValue>();

/** Cel{difference} → Δ°C */
function asDifference(unit: UnitValue, position: number): UnitValue {
  const { registry, kind, ascii } = unit;
  if (kind === "quantity") return registry.intern(withWeight(unit, weights.DIFFERENCE));
  if (kind === "point") return registry.unit(`delta_${ascii}`);
  return fail("invalid_operation", `A level cannot be a ${DIFFERENCE}: two levels differ by a gain, such as dB`, {
    position,
  });
}

/** A point or a level, with the numbers of `product` that scale it. */
function scaled(reading: Part, product: Product): UnitValue {
  const { scale } = ucumRegistry().network.sizeOf(product.filter(({ atom }) => atom.isNumber));
  return scaledReading(unitOf(reading.product), scale);
}

function read(code: string): UnitValue {
  const { components, annotations } = parseCode(code);
  const parts = components.map((component): Part => Object.assign(component, { product: meaningOf(component) }));
  checkSpecialUnits(parts);
  const product = parts.reduce<Product>((total, part) => multiply(total, part.product, part.exponent), []);
  const reading = parts.find(isReading);
  const isScaled = reading !== undefined && product.length > 1;
  const plain = isScaled ? scaled(reading, product) : unitOf(product);
  const unit = annotations.includes(DIFFERENCE) ? asDifference(plain, code.indexOf(DIFFERENCE)) : plain;
  // Each of these holds a whole graph, so they have a much smaller cache of their own.
  if (isScaled) return unit;
  const cancels = hasCancelling(parts.map((part) => raise(part.product, part.exponent)));
  return known.set(code, cancels ? withCode(unit, code) : unit, ucumRegistry().budget);
}

/** The unit for a code. Its errors have no suggestions yet. */
export const readCode = (code: string): UnitValue => known.get(code) ?? read(code);
