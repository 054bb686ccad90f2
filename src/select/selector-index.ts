import { addTo, cached } from '../collections.js';
import type { Node } from '../syntax/node.js';
import type { Selector } from './selector.js';
import { keepsOperator } from './words.js';

interface Bucket<T> {
  all: T[];
  /** Those whose second word is not a literal, and the others by that word. */
  open: T[];
  bySecond: Map<string, T[]>;
}

/** Ten bits from a name's length and first letter, the same in either case. */
function sketchOf(name: string): number {
  return name === '' ? 0 : ((name.length & 31) << 5) | (name.charCodeAt(0) & 31);
}

/** Finds the few selectors that could match a node from its first two words, so many rules cost little more than one. */
export class SelectorIndex<T> {
  /** No selector matches a node that is nested deeper than this. */
  depth = 0;
  private readonly sketches = new Uint8Array(1024);
  private readonly byName = new Map<string, Bucket<T>>();
  private readonly anyName: T[] = [];
  private readonly ignoreCase: boolean;

  constructor(ignoreCase: boolean) {
    this.ignoreCase = ignoreCase;
  }

  add({ steps }: Selector, item: T): void {
    const step = steps[steps.length - 1];
    const [first, second] = step.words;
    this.depth = Math.max(this.depth, steps.some(({ deep }) => deep) ? Number.POSITIVE_INFINITY : steps.length);
    // Where a dialect may part the words otherwise, the name could be the first word's start, or follow a prefix.
    const isPrefix = step.written !== undefined && second !== undefined && /^[@~([]|:$/.test(first.text);
    if (first?.kind !== 'literal' || isPrefix) {
      this.anyName.push(item);
      return;
    }
    const stem = step.written ? first.text.replace(/(?:[([,:]|[+-]?=|\+>).*/s, '') : first.text;
    if (stem !== first.text) this.file(stem, undefined, item);
    const isPlain = second?.kind === 'literal' && !/[()[\],=]|^(?::|\+>)|:$/.test(second.text);
    this.file(first.text, isPlain ? second.text : undefined, item);
  }

  private file(first: string, second: string | undefined, item: T): void {
    const name = this.ignoreCase ? first.toLowerCase() : first;
    this.sketches[sketchOf(name)] = 1;
    const bucket = cached(this.byName, name, (): Bucket<T> => ({ all: [], open: [], bySecond: new Map() }));
    bucket.all.push(item);
    if (second === undefined) bucket.open.push(item);
    else addTo(bucket.bySecond, second, item);
  }

  /** A quick test that rules out most nodes without hashing their names. */
  mayMatch({ words }: Node): boolean {
    return this.anyName.length > 0 || this.sketches[sketchOf(words[0])] === 1;
  }

  /** `secondKnown` says whether the node's second word can be taken at face value. */
  each(node: Node, secondKnown: () => boolean, visit: (item: T) => void): void {
    for (const item of this.anyName) visit(item);
    const bucket = this.byName.get(this.ignoreCase ? node.name.toLowerCase() : node.name);
    if (!bucket) return;
    if (bucket.bySecond.size > 0 && node.words.length > 1 && (keepsOperator(node) || !secondKnown())) {
      for (const item of bucket.all) visit(item);
      return;
    }
    for (const item of bucket.open) visit(item);
    if (bucket.bySecond.size > 0) for (const item of bucket.bySecond.get(node.words[1]) ?? []) visit(item);
  }
}
