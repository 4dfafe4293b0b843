import { attempt, expectText, fail } from "../errors/error.js";
import { Measure } from "../quantity/measure.js";
import type { Registry } from "../unit/registry.js";
import type { UnitValue } from "../unit/unit.js";
import type { Settings } from "./context.js";
import { withDividend } from "./header-compound.js";
import { cutAtSuffix } from "./header-suffix.js";
import { type Cut, unitAmong } from "./header-unit.js";
import { numberStyleOf } from "./locale.js";
import { MAX_LENGTH, type RawOptions, settingsOf } from "./parse.js";
import { tidy } from "./tidy.js";

const CLOSING = /* @__PURE__ */ new Map(Object.entries({ ")": "(", "]": "[", "}": "{" }));

/** Where the bracket opens that ends `header`, if one does. */
function openingOf(header: string): number | undefined {
  const closing = header.at(-1) ?? "";
  const opening = CLOSING.get(closing);
  for (let depth = 0, i = header.length - 1; opening && i > 0; i--) {
    if (header[i] === closing) depth++;
    if (header[i] === opening && --depth === 0) return i;
  }
  return undefined;
}

/** "Time(s)" and "t(s)" are in seconds, while "Value(s)" is a plural. */
const PLURAL = /(?<!^.|time|duration)(?<=\p{L})\(s\)$/iu;

/** "Speed (km/h)", "Time [s]", and the "[-]" of a plain number. */
function cutAtBrackets(header: string): Cut | undefined {
  const opening = openingOf(header);
  if (opening === undefined) return undefined;
  const end = tidy(header.slice(opening + 1, -1));
  const name = header.slice(0, opening).replace(/[\s_,]+$/, "");
  return { name, ends: [end === "-" ? "dimensionless" : end], isEveryday: PLURAL.test(header) };
}

function cutAt(mark: RegExp, header: string): Cut | undefined {
  const [, name, end] = mark.exec(header) ?? [];
  return name && end ? { name: name.trim(), ends: [tidy(end)] } : undefined;
}

/** "Pressure, kPa", and "Voltage / V" as the SI Brochure heads a column. */
function cutAtMark(header: string, settings: Settings): Cut | undefined {
  const atSlash = cutAt(/^(.+?) \/ (.+)$/, header);
  const dividend = atSlash && (cutAtBrackets(atSlash.name) ?? cutAtSuffix(atSlash.name, settings));
  return cutAt(/^(.+),([^,]+)$/, header) ?? (atSlash && withDividend(atSlash, dividend, settings));
}

function unitOfCut({ ends, isEveryday }: Cut, header: string, settings: Settings): UnitValue | undefined {
  if (!isEveryday) return unitAmong(ends, header, settings);
  return settings.expected && attempt(() => unitAmong(ends, header, settings));
}

/** `parseHeader`, for the graph of `registry`. */
export function readHeader(
  registry: Registry,
  input: unknown,
  options?: RawOptions,
): { name: string; unit: UnitValue | undefined } {
  const text = expectText(input);
  if (text.length > MAX_LENGTH) fail("limit_exceeded", `A header is limited to ${MAX_LENGTH} characters`);
  const settings = settingsOf(registry, { locale: options?.locale, expect: options?.expect });
  // An unknown locale is refused here, or it would pass for an end that is no unit.
  if (settings.locale !== undefined) numberStyleOf(settings.locale, tidy);
  // This drops the byte-order mark of a file's first header too.
  const header = text.trim();
  const cut = cutAtBrackets(header) ?? cutAtMark(header, settings) ?? cutAtSuffix(header, settings);
  const unit = cut && unitOfCut(cut, header, settings);
  if (!unit) return { name: header, unit: undefined };
  // Tables head a rise in temperature with °C too.
  const isDifference = unit.kind === "point" && settings.expected?.isDifference;
  return { name: cut.name, unit: isDifference ? new Measure(1, unit).sub(new Measure(0, unit)).unit : unit };
}
