import { attempt, fail } from "../errors/error.js";
import { type Package, PROVENANCE } from "../package/definition.js";
import type { Agreement } from "../package/edge.js";
import { extend } from "../package/install.js";
import { translate } from "../syntax/translate.js";
import { type Joiner, Registry } from "./registry.js";

/** A registry with the packages of `parent`, if any, and these too, each checked. */
export const extendRegistry = (
  parent: Registry | undefined,
  packages: Iterable<Package>,
  agreement: Agreement,
): Registry => new Registry(extend(parent?.contents, packages, agreement), JOINER);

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
  // The added packages are checked anew, and exactly, which a user's rounded factors need not survive.
  const [base, added] = addsLaterWordsOnly(a, b) ? [b, a] : [a, b];
  return attempt(
    () => extendRegistry(base, added.contents.packages, "exact"),
    (error) => fail("no_conversion_path", `These come from graphs that disagree. ${error.message}`),
  );
}

const JOINER: Joiner = { join, translate };
