import { type Dim, namedDimensions } from "../dimension/dimension.js";
import { Network } from "../network/network.js";
import { Vocabulary } from "../syntax/vocabulary.js";
import type { ConstantDefinition, Package } from "./definition.js";

/** All that the packages of one graph declare. It starts as a copy of its parent's, and is final once the graph is out. */
export class Contents {
  readonly vocabulary: Vocabulary;
  readonly network: Network;
  readonly dimensions: Map<string, Dim>;
  readonly constants: Map<string, ConstantDefinition>;
  readonly packages: Set<Package>;

  constructor(parent?: Contents) {
    this.vocabulary = new Vocabulary(parent?.vocabulary);
    this.network = new Network(this.vocabulary, parent?.network);
    this.dimensions = new Map(parent?.dimensions ?? namedDimensions());
    this.constants = new Map(parent?.constants);
    this.packages = new Set(parent?.packages);
  }
}
