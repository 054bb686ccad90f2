import { groupBy } from '../collections.js';
import type { DocPlace } from '../dialects/dialect.js';
import { namingChild } from '../model/roles.js';
import { includeChain, type Position, positionOf } from '../model/symbols.js';
import { sameWords } from '../syntax/node.js';
import { pairUp } from './pair-up.js';
import type { NodePairing, ScopePair } from './pairing.js';

// Pairs the nodes of two versions of a scope where nobody knows the edits. It goes from the top down, with includes in
// place, so that a block is still itself when it has been reformatted or moved to another file.

type Likeness = (place: DocPlace) => string;

const head: Likeness = ({ node }) => node.words.join('\0');
const text: Likeness = ({ doc, node }) => doc.slice(node);
const namedHead: Likeness = (place) => `${head(place)}\0\0${namingChild(place)?.words.join('\0') ?? ''}`;
/** A statement whose arguments are edited is still that setting. A block with another head is another block. */
const setting: Likeness = (place) => (place.node.type === 'statement' ? place.node.name : head(place));

function keyOf(position: Position): string {
  return includeChain(position)
    .map(({ visit, offset }) => `${visit.doc.path}:${offset}`)
    .join('\0');
}

/** The places that have a likeness to themselves. */
function alone(places: DocPlace[], likeness: Likeness): (place: DocPlace) => string | undefined {
  const alike = groupBy(places, likeness);
  return (place) => (alike.get(likeness(place))?.length === 1 ? likeness(place) : undefined);
}

export class NodesByMeaning implements NodePairing {
  readonly ambiguous: string[] = [];
  private readonly newPath: (path: string) => string;
  /** Each old node's successor, and each new node's old key. */
  private readonly successors = new Map<string, DocPlace>();
  private readonly predecessors = new Map<string, string>();

  constructor({ before, after }: ScopePair, newPath: (path: string) => string) {
    this.newPath = newPath;
    const [old, present] = [before, after].map((scope) => scope?.roots.flatMap((root) => root.children()) ?? []);
    const pending = this.pairSiblings(old, present);
    for (const [from, to] of pending) {
      this.successors.set(keyOf(positionOf(from)), to);
      this.predecessors.set(keyOf(positionOf(to)), keyOf(positionOf(from)));
      if (from.node.children.length > 0)
        for (const pair of this.pairSiblings(from.children(), to.children())) pending.push(pair);
    }
  }

  /** The surest likeness comes first, and within it, the nodes that have stayed in their file. */
  private pairSiblings(before: DocPlace[], after: DocPlace[]): [DocPlace, DocPlace][] {
    let pairs: [DocPlace, DocPlace][] = [];
    let [removed, added] = [before, after];
    for (const likeness of [text, namedHead, head, setting]) {
      for (const inFile of [true, false]) {
        if (removed.length === 0 || added.length === 0) return pairs;
        const oldKey: Likeness = (place) => (inFile ? this.newPath(place.doc.path) : '') + likeness(place);
        const newKey: Likeness = (place) => (inFile ? place.doc.path : '') + likeness(place);
        // Of nodes with the same text it makes no difference which is which.
        const found =
          likeness === text
            ? pairUp(removed, added, oldKey, newKey)
            : pairUp(removed, added, alone(removed, oldKey), alone(added, newKey));
        ({ removed, added } = found);
        pairs = pairs.concat(found.pairs);
      }
    }
    const guessed = pairUp(removed, added, namedHead, namedHead);
    const rest = pairUp(guessed.removed, guessed.added, head, head);
    for (const [, { doc, node }] of [...guessed.pairs, ...rest.pairs])
      if (node.children.length > 0) this.ambiguous.push(doc.path);
    return pairs.concat(guessed.pairs, rest.pairs);
  }

  /** Equal for the node that starts at a position and what it becomes. */
  oldKeyAt(position: Position): string | undefined {
    const key = keyOf(position);
    return this.successors.has(key) ? key : undefined;
  }

  newKeyAt(position: Position): string {
    return this.predecessors.get(keyOf(position)) ?? `new ${keyOf(position)}`;
  }

  oldKey(place: DocPlace): string | undefined {
    return this.oldKeyAt(positionOf(place));
  }

  newKey(place: DocPlace): string {
    return this.newKeyAt(positionOf(place));
  }

  goes(place: DocPlace): boolean {
    const successor = this.successors.get(keyOf(positionOf(place)));
    return !successor || !sameWords(successor.node.words, place.node.words);
  }
}
