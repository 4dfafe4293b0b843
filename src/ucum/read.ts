import { withMarks } from "../algebra/form.js";
import { fail, show } from "../errors/error.js";
import { zeroFactor } from "../syntax/messages.js";
import { multiply, numberProduct, type Product } from "../syntax/product.js";
import { builtinRegistry } from "../unit/current.js";
import { Memo } from "../unit/memo.js";
import type { UnitValue } from "../unit/unit.js";
import { lookUp, splitsOf } from "./atoms.js";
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

function read(code: string): UnitValue {
  const { components, annotations } = parseCode(code);
  const parts = components.map((component): Part => ({ ...component, product: meaningOf(component) }));
  checkSpecialUnits(parts);
  const product = parts.reduce<Product>((total, part) => multiply(total, part.product, part.exponent), []);
  const reading = parts.find(isReading);
  if (reading && product.length > 1) {
    const { scale } = ucumRegistry().network.sizeOf(product.filter(({ atom }) => atom.isNumber));
    // Not cached: each holds a whole graph.
    return scaledReading(unitOf(reading.product), scale);
  }
  const unit = unitOf(product);
  const isDifference = !reading && annotations.includes(DIFFERENCE);
  const marked = isDifference ? unit.registry.intern(withMarks(unit, { difference: true })) : unit;
  return known.set(code, marked, ucumRegistry().budget);
}

/** The unit for a code. Its errors have no suggestions yet. */
export const readCode = (code: string): UnitValue => known.get(code) ?? read(code);
