import { addTo, cached } from '../collections.js';
import type { Doc, Removal } from '../dialects/dialect.js';
import { includeChain, type Position, type Reference } from '../model/symbols.js';
import { type Node, nodeAround } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';

export type Role = Removal['role'];

export interface Step extends Removal {
  /** Why, in a few words that lead its label. */
  reason: string;
  cause: Step | undefined;
  /** The use that it answers. */
  reference?: Reference;
}

/** What a plan takes away so far. A step may lie inside another that came later. */
export class Steps {
  readonly all: Step[] = [];
  private readonly numbers = new Map<Step, number>();
  private readonly byNode = new Map<Node, Step>();
  private readonly itemsByNode = new Map<Node, Step[]>();
  private readonly docs = new Map<string, Doc>();

  add(step: Step): void {
    const { doc, node } = step.place;
    this.numbers.set(step, this.all.push(step));
    cached(this.docs, doc.path, () => doc);
    if (step.isItem) addTo(this.itemsByNode, nodeAround(doc.root, step.start, step.end), step);
    else this.byNode.set(node, step);
  }

  isLater(step: Step, other: Step): boolean {
    return (this.numbers.get(step) ?? 0) > (this.numbers.get(other) ?? 0);
  }

  /** The outermost step that takes a range of a file. */
  around(path: string, { start, end }: Range): Step | undefined {
    const doc = this.docs.get(path);
    let found: Step | undefined;
    for (let node = doc && nodeAround(doc.root, start, end); node; node = node.parent) {
      const items = this.itemsByNode.get(node)?.filter((item) => item.start <= start && end <= item.end);
      found = this.byNode.get(node) ?? items?.sort((a, b) => a.start - b.start || b.end - a.end)[0] ?? found;
    }
    return found;
  }

  /** The step that takes a position out of the config: itself, or an include on the way to it. */
  taking(position: Position): Step | undefined {
    for (const { visit, offset } of includeChain(position)) {
      const step = this.around(visit.doc.path, { start: offset, end: offset + 1 });
      if (step) return step;
    }
    return undefined;
  }

  /** The steps that take a block around a step. */
  enclosing({ place, isItem }: Step): Step[] {
    const found: Step[] = [];
    for (let at = isItem ? place : place.up; at; at = at.up) {
      const step = this.byNode.get(at.node);
      if (step) found.push(step);
    }
    return found;
  }

  /** Those that no other step holds. */
  get outermost(): Step[] {
    return this.all.filter((step) => this.around(step.place.doc.path, step) === step);
  }
}
