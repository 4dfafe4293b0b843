import { attempt, fail } from "../errors/error.js";
import type { Contents } from "../package/contents.js";
import { type Package, PROVENANCE } from "../package/definition.js";
import type { Agreement } from "../package/edge.js";
import { extend } from "../package/install.js";
import { translate } from "../syntax/translate.js";
import { type Joiner, Registry } from "./registry.js";
import { isStrict } from "./strictness.js";

/** A registry that can meet any other. */
export const registryWith = (contents: Contents): Registry => new Registry(contents, JOINER);

/** A registry with the packages of `parent`, if any, and these too, each checked. */
export const extendRegistry = (
  parent: Registry | undefined,
  packages: Iterable<Package>,
  agreement: Agreement,
): Registry => registryWith(extend(parent?.contents, packages, agreement));

const covers = (a: Registry, b: Registry): boolean =>
  [...b.contents.packages].every((pkg) => a.contents.packages.has(pkg));

/** Whether all that `a` has beyond `b` is later built-in words, which can clash with nothing. */
const addsLaterWordsOnly = (a: Registry, b: Registry): boolean =>
  [...a.contents.packages].every(
    (pkg) => b.contents.packages.has(pkg) || pkg[PROVENANCE].table?.().entries.every(({ isLater }) => isLater),
  );

function join(a: Registry, b: Registry): Registry {
  if (covers(a, b)) return a;
  if (covers(b, a)) return b;
  // The added packages are checked anew, and exactly, which a user's rounded factors need not survive. The kinds of a
  // strict graph cannot be added to another.
  const startsFromB = isStrict(a) === isStrict(b) ? addsLaterWordsOnly(a, b) : isStrict(b);
  const [base, added] = startsFromB ? [b, a] : [a, b];
  return attempt(
    () => extendRegistry(base, added.contents.packages, "exact"),
    (error) => fail("no_conversion_path", `These come from graphs that disagree. ${error.message}`),
  );
}

const JOINER: Joiner = { join, translate };
