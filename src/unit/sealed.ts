/**
 * Holds something that a quantity or an array must share with its copies, and that nothing outside may walk into: a
 * recursive freeze would break it, and a deep copy or a proxy would take away its identity. All they find here is
 * `copy`, a plain summary, which is also what a deep comparison compares and what `structuredClone` keeps.
 */
export abstract class Sealed<Content, Summary> {
  declare readonly open: () => Content;
  declare readonly copy: Summary;

  constructor(content: Content) {
    Object.defineProperty(this, "open", { value: () => content });
    Object.defineProperty(this, "copy", COPY);
  }

  abstract summarize(): Summary;

  /** Libraries that copy or wrap objects, such as lodash and Vue, leave one with a tag of its own alone. */
  get [Symbol.toStringTag](): string {
    return "Sealed";
  }
}

const COPY: PropertyDescriptor = {
  enumerable: true,
  get(this: Sealed<unknown, unknown>): unknown {
    return this.summarize();
  },
};
