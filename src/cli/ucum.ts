import { fail, show } from "../errors/error.js";
import { ucumUnit } from "../ucum/functions.js";
import { soundNumbers } from "./digits.js";
import { type Answer, type Invocation, UsageError } from "./invocation.js";
import { converted } from "./using.js";

/** A code may begin with a digit and has no spaces, so the last space is where the number ends. */
const NUMBER_AND_CODE = /^(.*\S)\s+(\S+)$/s;

/** `convert --ucum` */
export function convertCodes(invocation: Invocation): Answer {
  const { graph, operands, options } = invocation;
  if (options["strict-units"]) throw new UsageError("--ucum and --strict-units give units two meanings: choose one");
  const [given, code] = [operands.slice(0, -1).join(" ").trim(), operands.at(-1)!];
  const refuse = (): never => fail("parse_error", `Expected a number, a space and a UCUM code, not ${show(given)}`);
  const [, digits, from] = NUMBER_AND_CODE.exec(given) ?? refuse();
  const number = graph.parse(digits!, { locale: options.locale });
  if (number.unit.factors.length > 0) refuse();
  const value = graph.q(number.value, ucumUnit(from!)).withUncertainty(number.uncertainty);
  const result = converted(value, ucumUnit(code), invocation);
  return { text: `${soundNumbers(result)} ${code}`, json: { ...result.toJSON(), code } };
}
