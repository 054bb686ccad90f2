import type { Node as UnistNode } from 'unist';
import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import type { Encoding } from '../syntax/encoding.js';
import { eachNode, type Node } from '../syntax/node.js';
import type { Root } from './tree.js';
import { toUnist } from './unist.js';

/** The file that a public tree was made from. */
export interface Reading {
  doc: Doc;
  encoding: Encoding;
  /** The input was a string, and so must the output be. */
  wasString: boolean;
  /** The dialect was given, and not detected. */
  forced: boolean;
}

export interface Origin {
  doc: Doc;
  node: Node;
}

// Kept beside the trees, so that these stay plain data.
const readings = new WeakMap<object, Reading>();
const origins = new WeakMap<UnistNode, Origin>();

export function publish(reading: Reading): Root {
  const { doc } = reading;
  const root = toUnist(doc, (made, node) => origins.set(made, { doc, node }));
  readings.set(root, reading);
  if (root.position) readings.set(root.position, reading);
  return root;
}

/** A shallow copy of a root still shares its position. */
export function readingOf(tree: UnistNode): Reading | undefined {
  return readings.get(tree) ?? (tree.position && readings.get(tree.position));
}

/** The parsed node that a public one stands for. A copy is known by its position in `doc`. */
export function originOf(made: UnistNode, doc: Doc | undefined): Origin | undefined {
  const known = origins.get(made);
  if (known || !doc || !made.position) return known?.node.type === made.type ? known : undefined;
  const { start, end } = made.position;
  const node = nodesByStart(doc)
    .get(start.offset ?? -1)
    ?.find((found) => found.type === made.type && found.end === end.offset);
  return node && { doc, node };
}

const nodesByStart = memoize(({ root }: Doc): Map<number, Node[]> => {
  const nodes: Node[] = [];
  eachNode(root, (node) => nodes.push(node));
  return groupBy(nodes, ({ start }) => start);
});
