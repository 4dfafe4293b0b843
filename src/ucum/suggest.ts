import { amend, type Amendment, attempt, type ConversionError } from "../errors/error.js";
import { asHint, closest } from "../errors/similar.js";
import type { UnitValue } from "../unit/unit.js";
import { atoms } from "./atoms.js";
import { prefixes } from "./prefixes.js";
import { readCode } from "./read.js";
import { translated } from "./translate.js";

// Case is never mended, since Mg and mg are both codes.

const withoutBrackets = (symbol: string): string => symbol.replace(/[[\]]/g, "");

/** The atoms, and the prefixed ones that differ from `word` in case or brackets alone. */
function* candidates(word: string): Iterable<[spelling: string, code: string]> {
  const lower = word.toLowerCase();
  for (const [code, { isMetric }] of atoms()) {
    const spelling = withoutBrackets(code);
    yield [spelling, code];
    if (!isMetric) continue;
    for (const prefix of prefixes().keys())
      if ((prefix + spelling).toLowerCase() === lower) yield [prefix + spelling, prefix + code];
  }
}

function codesNear(symbol: string): string[] {
  const word = withoutBrackets(symbol);
  const all = [...candidates(word)];
  const spellings = closest(word, all).map(({ spelling }) => spelling);
  return spellings.flatMap((near) => all.filter(([spelling]) => spelling === near).map(([, code]) => code));
}

const SYNTAX = "A code joins symbols with . and /, and an exponent follows its symbol: kg.m/s2, 10*9/L, mm[Hg].";
/** What may be the name of a thing that is counted: "cells". */
const NOUN = /^[A-Za-z]{3,}$/;

function hintsFor(symbol: string): string[] {
  const ours = translated(symbol);
  if (ours) return [asHint(ours)];
  const last = NOUN.test(symbol) ? `If it is no unit but a thing that is counted, write {${symbol}}.` : SYNTAX;
  return [...codesNear(symbol).map(asHint), last];
}

/** The fix or the hints for the error that `code` gave. */
function adviceOn(code: string, { errorType, got, hints }: ConversionError): Amendment {
  const likelyFix = translated(code);
  if (likelyFix) return { likelyFix, hints: [asHint(likelyFix)] };
  if (got) return { hints: hintsFor(got) };
  return { hints: errorType === "parse_error" ? [SYNTAX] : hints };
}

/** Like `readCode`, with suggestions in its errors. */
export function readOrSuggest(code: string): UnitValue {
  return attempt(
    () => readCode(code),
    (error) => {
      throw amend(error, { position: error.position ?? 0, ...adviceOn(code, error) });
    },
  );
}
