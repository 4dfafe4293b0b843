import type ts from "typescript";
import type { UnitValue } from "../../unit/unit.js";
import type { Context } from "../context.js";
import { POWER_WORDS, unitOfWord } from "./words.js";

// Units in comments: "in degrees", "(seconds)", and the tag `@unit ft`.

/** A word or symbol with any "per" and powers after it: "square meters", "km/h", "meters per second squared". */
const TERM = String.raw`(?:(?:square|sq|cubic|nautical|arc|degrees?(?= [CFK])) )?[A-Za-z°µ]+(?:\^?-?\d|[²³]| squared| cubed)?`;
const PHRASE = String.raw`${TERM}(?:(?: ?/ ?| per |[*·-])${TERM})*`;
/** "in degrees", "the number of seconds", "seconds since the start" */
const IN_SENTENCE = String.raw`(?:\b[Ii]n (?:decimal |units of )?|^(?:The )?(?:\w+ )?[Nn]umber of |\b(?:[Uu]nix|[Ee]poch) |(?:^|, )(?=\w+ (?:since|until|before|after|between|to wait)\b))(${PHRASE})(?![\w(])`;
const IN_BRACKETS = String.raw`[(\[](${PHRASE})[)\]]`;
/** The whole comment, or what follows its last comma. */
const ALONE = String.raw`(?:^\W*|, )(${PHRASE})\W*$`;
const STATED = new RegExp([IN_SENTENCE, IN_BRACKETS, ALONE].join("|"), "g");
const POWERS = new Map([
  [" squared", "2"],
  [" cubed", "3"],
  ["²", "2"],
  ["³", "3"],
]);

/** In a symbol the case matters: "Mb" is not MB, and "M" may be anything. */
const isSpeltRight = (word: string, text: string): boolean => word.length > 2 || word === text || word === "KB";

function textOfTerm(term: string, place: "symbol" | "part"): string | undefined {
  const [, first = "", word = "", written = ""] = /^(?:(\w+) (?!squared|cubed))?([A-Za-z°µ]+)(.*)$/.exec(term) ?? [];
  const isDegrees = first.startsWith("degree");
  const scale = /^(?:°|deg)([CF])$/.exec(isDegrees ? `deg${word}` : word)?.[1];
  if (scale) return `deg${scale}`;
  const text = unitOfWord(isDegrees || POWER_WORDS.has(first) ? word : first + word, place);
  if (!text || !isSpeltRight(word, text)) return undefined;
  const power = POWER_WORDS.get(first) ?? POWERS.get(written) ?? written.replace("^", "");
  return power ? `(${text})^${power}` : text;
}

/** The unit of a phrase such as "kilometers per second". */
export function unitOfPhrase(cx: Context, phrase: string): UnitValue | undefined {
  if (/[*·-](?!\d)/.test(phrase) || phrase.endsWith("Bps")) return undefined;
  const terms = phrase.split(/ ?\/ ?| per /);
  const texts = terms.map((term) => textOfTerm(term, terms.length > 1 ? "part" : "symbol"));
  if (!texts.every(Boolean)) return undefined;
  const unit = cx.units.known(texts.length > 1 ? texts.map((text) => `(${text})`).join("/") : texts[0]!);
  return unit && texts.length > 1 && unit.dim.isNumber ? undefined : unit;
}

/** After the unit, these make it part of a rate or a choice: "in meters a second", "in degrees or radians". */
const GOES_ON = /^\)?,? (?:per|an?|or|each|every|times|if|when|unless|otherwise)\b|^\)? ?[/*×]/;

/** The one unit that a comment states. With any doubt, or any other unit of its kind in it, there is none. */
export function unitOfProse(cx: Context, prose: string): UnitValue | undefined {
  if (!prose) return undefined;
  const text = prose.replace(/\s+/g, " ").trim();
  let [found, rest] = [undefined as UnitValue | undefined, text];
  for (const match of text.matchAll(STATED)) {
    const phrase = match[1] ?? match[2] ?? match[3]!;
    // "value(s)"
    const isPlural = match[2] !== undefined && /\w$/.test(text.slice(0, match.index));
    const unit = isPlural ? undefined : unitOfPhrase(cx, phrase);
    if (!unit) continue;
    const isOfOther =
      /\b(?:per|for each|factor|ratio|inverse|reciprocal|squared?|sine?|cos(?:ine)?|tangent|log\w*)\b/i.test(
        text.slice(0, match.index),
      );
    if ((found && found !== unit) || isOfOther || GOES_ON.test(text.slice(match.index + match[0].length)))
      return undefined;
    found = unit;
    rest = rest.replace(match[0], " ");
  }
  // "Defaults to 5 minutes" gives an amount, and does not compete.
  const others = rest.replace(/[\d.]+ ?[a-z]+/gi, "").match(/[a-z]{2,}/gi) ?? [];
  const competes = (word: string): boolean => {
    const other = cx.units.known(unitOfWord(word, "symbol") ?? (/^pixels?$/.test(word) ? "m" : "1"));
    return other !== found && other?.dim.formula === found?.dim.formula;
  };
  return found && !others.some(competes) ? found : undefined;
}

/** The doc comment that belongs to a declaration, and not to a function around it. */
function docsOf({ ts }: Context, node: ts.Node): readonly (ts.JSDoc | ts.JSDocTag)[] {
  const isOneOfSeveral =
    ts.isVariableDeclaration(node) && ts.isVariableDeclarationList(node.parent) && node.parent.declarations.length > 1;
  return isOneOfSeveral ? [] : ts.getJSDocCommentsAndTags(node);
}

const textOf = ({ ts }: Context, { comment }: ts.JSDoc | ts.JSDocTag): string =>
  ts.getTextOfJSDocComment(comment) ?? "";

/** The tags in the doc comment of a declaration. */
const tagsOf = (cx: Context, node: ts.Node): readonly ts.JSDocTag[] =>
  docsOf(cx, node).flatMap((doc) => (cx.ts.isJSDoc(doc) ? (doc.tags ?? []) : [doc]));

/** A tag between backticks is only being talked about, though the compiler may take it for one. */
export function isUnitTag(tag: ts.JSDocTag): boolean {
  if (tag.tagName.text !== "unit") return false;
  const { text } = tag.getSourceFile();
  return text.slice(text.lastIndexOf("\n", tag.pos) + 1, tag.pos).split("`").length % 2 === 1;
}

/** The `@param` on whose line a tag stands, if there is one. */
function parameterTagBefore({ ts }: Context, tag: ts.JSDocTag): ts.JSDocTag | undefined {
  const tags: readonly ts.JSDocTag[] = ts.isJSDoc(tag.parent) ? (tag.parent.tags ?? []) : [];
  const previous = tags[tags.indexOf(tag) - 1];
  const isOnItsLine = previous && !tag.getSourceFile().text.slice(previous.pos, tag.pos).includes("\n");
  return isOnItsLine && ts.isJSDocPropertyLikeTag(previous) ? previous : undefined;
}

/** The `@unit` of a declaration, or of a function's result. */
export function unitTagOf(cx: Context, node: ts.Node): ts.JSDocTag | undefined {
  const own = tagsOf(cx, node);
  const [described]: readonly ts.JSDocTag[] = cx.ts.isJSDocPropertyLikeTag(node)
    ? [node]
    : cx.ts.isParameter(node)
      ? own.filter(cx.ts.isJSDocParameterTag)
      : [];
  const tags = described && cx.ts.isJSDoc(described.parent) ? (described.parent.tags ?? []) : own;
  return tags.find((tag) => isUnitTag(tag) && parameterTagBefore(cx, tag) === described);
}

/** "@unit L/min - the flow" → "L/min" */
export const textOfUnitTag = (cx: Context, tag: ts.JSDocTag): string =>
  textOf(cx, tag)
    .split(/\n| [-–—] /)[0]!
    .trim()
    .replace(/^[{"'`](.*)[}"'`]$/, "$1");

/** The comment at the end of a declaration's line, if nothing but its punctuation stands between. */
function trailingComment(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const isAloneOnLine = /^\s*(?:(?:export|const|let|var)\s+)*$/.test(
    text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart()),
  );
  const [, line, block] = /^[;,]?[ \t]*(?:\/\/(.*)|\/\*(.*?)\*\/)/.exec(text.slice(node.end, node.end + 200)) ?? [];
  return isAloneOnLine ? (line ?? block ?? "") : "";
}

/** A comment before a field that the compiler does not take for its doc: a block on the same line, or one line above. */
function leadingComment({ ts }: Context, node: ts.Node): string {
  if (!ts.isPropertySignature(node) && !ts.isPropertyDeclaration(node)) return "";
  const trivia = node.getSourceFile().text.slice(node.pos, node.getStart());
  const [, block, line] = /^[ \t]*\/\*+([^\n]*?)\*\/[ \t]*$|^[^\n]*\n\s*\/\/(.*)\r?\n[ \t]*$/.exec(trivia) ?? [];
  return block ?? line ?? "";
}

/** What the comments say of a variable, a field or a parameter. */
export function proseOf(cx: Context, node: ts.Node): string {
  const { ts } = cx;
  if (ts.isJSDocPropertyLikeTag(node)) return textOf(cx, node);
  const docs = docsOf(cx, node);
  const tags = tagsOf(cx, node).filter(
    (tag) => ts.isJSDocTypeTag(tag) || (ts.isParameter(node) && ts.isJSDocParameterTag(tag)),
  );
  const parts = [...docs.filter(ts.isJSDoc).slice(-1), ...tags].map((doc) => textOf(cx, doc));
  return [...(docs.length > 0 ? parts : [leadingComment(cx, node)]), trailingComment(node)].filter(Boolean).join(". ");
}

/** What the comments say of a function's result. The text above `@returns` may be about anything. */
export function proseOfResult(cx: Context, node: ts.SignatureDeclaration): string {
  const tag = cx.ts.getJSDocReturnTag(node);
  if (tag) return textOf(cx, tag);
  const summary = node.parameters.length === 0 ? proseOf(cx, node) : "";
  return cx.ts.isGetAccessor(node) || /^(?:returns?|gets?)\b/i.test(summary) ? summary : "";
}
