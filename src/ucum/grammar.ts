import { fail, show } from "../errors/error.js";
import { at } from "../syntax/messages.js";
import { Scanner } from "../syntax/scan.js";

// UCUM 2.2, sections 2.1 and 2.2. Beyond its BNF, an annotation may follow a number, as the standard's test cases
// require, or a closing bracket, as in g/(8.h){shift}.

/** One symbol or number of a code. */
export interface Component {
  readonly symbol: string;
  /** Its own exponent, negated by each "/" that it stands under. */
  readonly exponent: number;
  readonly position: number;
}

/** A code, multiplied out. */
export interface Syntax {
  readonly components: readonly Component[];
  /** Each with its braces. */
  readonly annotations: readonly string[];
}

const MAX_CODE_LENGTH = 256;

const FOREIGN_CHARACTER = /[^!-~]/u;
/** A symbol with its exponent. Square brackets may hold operators, as in B[10.nV]. */
const TOKEN = /^(?:[^./(){}[\]]|\[[^[\]]*\])+/;
const SYMBOL_AND_EXPONENT = /^(.+?)([-+]\d+|(?<=\D)\d+)$/;
const ANNOTATION = /^\{[^{}]*\}/;
export const NUMBER = /^\d+$/;

function refuseForeignCharacters(code: string): void {
  const found = FOREIGN_CHARACTER.exec(code);
  if (!found) return;
  const message = /\s/.test(found[0]) ? "A UCUM code has no spaces" : `A UCUM code is ASCII, without ${show(found[0])}`;
  fail("parse_error", message, { position: found.index });
}

/** Reads the structure of a code. It does not know which symbols exist. */
export function parseCode(code: string): Syntax {
  if (code.length > MAX_CODE_LENGTH) fail("limit_exceeded", `A UCUM code is limited to ${MAX_CODE_LENGTH} characters`);
  refuseForeignCharacters(code);
  const scanner: Scanner = new Scanner(code);
  const components: Component[] = [];
  const annotations: string[] = [];

  function refuse(expected: string): never {
    if (scanner.rest.startsWith("[")) scanner.fail("Missing ']'");
    return scanner.fail(`Expected ${expected} ${at(scanner.rest)}`);
  }

  function symbol(sign: number): void {
    const { position } = scanner;
    const [token] = scanner.take(TOKEN) ?? refuse("a unit");
    const [, stem = token, exponent = "1"] = SYMBOL_AND_EXPONENT.exec(token) ?? [];
    if (stem !== token && NUMBER.test(stem))
      scanner.fail("A number takes no exponent: a power of ten is written 10*3", "parse_error", { position });
    if (scanner.rest.startsWith("[")) refuse("a unit");
    components.push({ symbol: stem, exponent: sign * Number(exponent), position });
  }

  function component(sign: number): void {
    if (scanner.take(/^\(/)) {
      term(sign, sign);
      if (!scanner.take(/^\)/)) refuse("'.', '/' or ')'");
    } else if (!scanner.rest.startsWith("{")) symbol(sign);
    if (scanner.rest.startsWith("{")) annotations.push((scanner.take(ANNOTATION) ?? scanner.fail("Missing '}'"))[0]);
  }

  /** An operator applies to the next component alone, so a/b.c is a·c/b. */
  function term(sign: number, firstSign: number): void {
    component(firstSign);
    for (let operator; (operator = scanner.take(/^[./]/));) component(operator[0] === "/" ? -sign : sign);
  }

  term(1, scanner.take(/^\//) ? -1 : 1);
  if (scanner.rest) refuse("'.' or '/'");
  return { components, annotations };
}
