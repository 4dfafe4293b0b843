import { fail, show } from "../errors/error.js";
import { didYouMean } from "../errors/similar.js";
import { isTable } from "./descriptive.js";
import { refusePackage } from "./errors.js";

// The parts from which define.ts builds the shape of a package.

/** Checks the value under one key, and returns the copy to keep. */
export type Check = (value: unknown, key: string) => unknown;

/** The keys of a record, each with its check. */
export interface Shape {
  readonly required?: Record<string, Check>;
  readonly optional?: Record<string, Check>;
  /** Which other keys are passed over. The rest are refused. */
  readonly ignores?: (key: string, value: unknown) => boolean;
}

/** The most items in one list: units, edges, aliases and so on. */
const MAX_ITEMS = 20_000;

/** Refuses the value under a key. */
export const refuseValue = (key: string, expected: string, value: unknown): never =>
  refusePackage(`'${key}' must be ${expected}, not ${show(value)}`);

/** Takes any text. */
export const text: Check = (value, key) => (typeof value === "string" ? value : refuseValue(key, "text", value));

/** Takes true or false. */
export const flag: Check = (value, key) =>
  typeof value === "boolean" ? value : refuseValue(key, "true or false", value);

/** Takes a list whose items all pass `check`. */
export function listOf(check: Check): Check {
  return (value, key) => {
    if (!Array.isArray(value)) return refuseValue(key, "a list", value);
    if (value.length > MAX_ITEMS) fail("limit_exceeded", `A package is limited to ${MAX_ITEMS} ${key}`);
    return Array.from(value, (item) => check(item, key));
  };
}

function refuseKey(key: string, known: readonly string[]): never {
  const advice = didYouMean(key, known) || `; the keys are ${known.join(", ")}`;
  return refusePackage(`unsupported key ${show(key)}${advice}`);
}

/** Checks a record, and copies its known keys. A key whose value is undefined counts as left out. */
export function record(value: unknown, { required = {}, optional, ignores }: Shape): Record<string, unknown> {
  if (!isTable(value)) refusePackage(`expected keys and values, not ${show(value)}`);
  const checks = new Map([required, optional ?? {}].flatMap((keys) => Object.entries(keys)));
  const given = new Map<string, unknown>();
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue;
    if (checks.has(key)) given.set(key, item);
    else if (!ignores?.(key, item)) refuseKey(key, [...checks.keys()]);
  }
  for (const key of Object.keys(required)) if (!given.has(key)) refusePackage(`'${key}' is missing`);
  return Object.fromEntries([...given].map(([key, item]) => [key, checks.get(key)!(item, key)]));
}
