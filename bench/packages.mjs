// Packages of every shape that could cost more than its size. Each gives a definition, and a conversion to try.

const name = (i) => `link${i}x`;
const list = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const units = (count, dimension, nameOf = name) => list(count, (i) => ({ name: nameOf(i), dimension }));
const edge = (src, dst, rest) => ({ src, dst, ...rest });

/** Each unit is defined by the one before it, and the edges come last first. `closing` gives a second edge for each. */
function chain(count, { dimension = "length", base = "m", step, closing }) {
  const before = (i) => (i === 0 ? base : name(i - 1));
  const edges = list(count, (i) => step(name(i), before(i))).reverse();
  if (closing) edges.push(...list(count, (i) => closing(name(i), before(i), i + 1)));
  return { units: units(count, dimension), edges, convert: [name(count - 1), base] };
}

const by = (rest) => (src, dst) => edge(src, dst, rest);
const points = { dimension: "temperature", base: "K" };
const reciprocal = by({ map: { type: "reciprocal", a: 2 } });

/** Units that the first edges leave unrelated, so that each later edge joins two roots. */
function joinedRoots(count, pair) {
  const twin = (i) => `twin${i}x`;
  return {
    dimensions: ["money"],
    units: [...units(count, "money"), ...units(count, "money", twin)],
    edges: list(count, (i) => edge(twin(i), name(i), { factor: 2 })),
    then: list(count - 1, (i) => edge(...pair(i).map(twin), { factor: 1.001 })),
    convert: [twin(count - 1), twin(0)],
  };
}

/** Functions from a number of entries to a package. `then` holds the edges of a second package. */
export const SHAPES = {
  "units in a chain": (count) => chain(count, { step: by({ factor: 1.001 }) }),
  "units in a chain, each tied to the base again": (count) =>
    chain(count, {
      step: by({ factor: 1.001 }),
      closing: (src, _, depth) => edge(src, "m", { factor: (1.001 ** depth).toPrecision(8) }),
    }),
  "units in a chain with compound ends": (count) =>
    chain(count, { step: (src, dst) => edge(`${src}^2/s`, `${dst}*ft/min`, { factor: 1.001 }) }),
  "units in a chain of roots": (count) =>
    chain(count, { step: (src, dst) => edge(`${src}^7`, `${dst}^6*m`, { factor: 1.001 }) }),
  "offsets in a chain": (count) => chain(count, { ...points, step: by({ factor: 1.001, offset: 0.1 }) }),
  "offsets in a chain, each tied to the base again": (count) =>
    chain(count, {
      ...points,
      step: by({ offset: 0.1 }),
      closing: (src, _, depth) => edge(src, "K", { offset: depth / 10 }),
    }),
  "curves in a chain, each stated twice": (count) => chain(count, { step: reciprocal, closing: reciprocal }),
  "edges between roots": (count) => joinedRoots(count, (i) => [i + 1, i]),
  "edges that each move the root of all": (count) => joinedRoots(count, (i) => [count - 1, count - 2 - i]),
  "offsets for units that had no edge": (count) => ({
    units: units(count, "temperature"),
    then: list(count, (i) => edge(name(i), "K", { offset: i + 1 })),
    convert: [name(count - 1), "K"],
  }),
  "factors with large powers": (count) => ({
    units: units(1, "length"),
    edges: list(count, () => edge(name(0), "m", { factor: "(1.000000000001^99)^7" })),
    convert: [name(0), "m"],
  }),
  "aliases of one unit": (count) => ({
    units: [{ name: "zork", dimension: "length", aliases: list(count, name) }],
    edges: [edge("zork", "m", { factor: 2 })],
    convert: [name(count - 1), "m"],
  }),
  "base dimensions": (count) => ({
    dimensions: list(count, (i) => `base${i}`),
    units: list(count, (i) => ({ name: name(i), dimension: `base${i}` })),
    convert: [`k${name(count - 1)}`, name(count - 1)],
  }),
  "required packages": (count) => ({ requires: list(count, () => "levels"), convert: ["ft", "m"] }),
};
