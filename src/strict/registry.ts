import { BUILTIN } from "../catalog/builtin.js";
import { nameDimensions } from "../dimension/dimension.js";
import type { Package } from "../package/definition.js";
import { loadTrusted } from "../package/trusted.js";
import { currentRegistry } from "../unit/current.js";
import { registryWith } from "../unit/extend.js";
import type { Registry } from "../unit/registry.js";
import { isStrict } from "../unit/strictness.js";
import { strictPackages } from "./catalog.js";
import { refuseKind } from "./mismatch.js";
import { kindedDimensions } from "./names.js";

let strict: Registry | undefined;

function build(): Registry {
  const contents = loadTrusted(strictPackages());
  const kinded = kindedDimensions();
  nameDimensions(kinded);
  for (const [name, dim] of kinded) contents.dimensions.set(name, dim);
  // It has all the words of the main catalogue, so this is the graph in which the two meet.
  for (const pkg of BUILTIN) contents.packages.add(pkg as unknown as Package);
  contents.vocabulary.refuseKind = refuseKind;
  return registryWith(contents);
}

/** The contents of `strictGraph`, built on first use. */
export const strictRegistry = (): Registry => (strict ??= build());

/** What the top-level functions use: the graph that `usingGraph` has put in scope, if that is a strict one. */
export function homeRegistry(): Registry {
  const scoped = currentRegistry();
  return isStrict(scoped) ? scoped : strictRegistry();
}
