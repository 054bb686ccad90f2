import type { Document } from './document.js';
import type { Language } from './grammar.js';
import { Flag, type Node } from './node.js';
import type { Word } from './words.js';

/** What an include statement brings in. It is `absent` if some of it is not in the repository or does not parse. */
export interface Inclusion<L extends Language> {
  docs: Document<L>[];
  absent: boolean;
}

/** One reading of a file: as a main config, or at one include statement. */
export interface Visit<L extends Language> {
  doc: Document<L>;
  /** The include statements of the whole config. They hold no cycle. */
  includes: ReadonlyMap<Node, Inclusion<L>>;
  /** The include statement that led here, and the reading that holds it. */
  via?: { node: Node; visit: Visit<L> };
}

/** A node in context. A fragment's node has one place for each time that the fragment is included. */
export class Place<L extends Language = Language> {
  readonly node: Node;
  readonly up: Place<L> | undefined;
  readonly visit: Visit<L>;
  private isIncomplete: boolean | undefined;

  constructor(node: Node, up: Place<L> | undefined, visit: Visit<L>) {
    this.node = node;
    this.up = up;
    this.visit = visit;
  }

  static root<L extends Language>(doc: Document<L>, includes: Visit<L>['includes'] = new Map()): Place<L> {
    return new Place(doc.root, undefined, { doc, includes });
  }

  get doc(): Document<L> {
    return this.visit.doc;
  }

  /** One of the node's words, with where it stands. */
  word(index: number): Word {
    return this.doc.word(this.node, index);
  }

  /**
   * Calls `each` with every block and statement directly in here, those of included files too, until it returns true.
   * `enter` hears of each included file. Returns whether it was stopped.
   */
  someChild(each: (node: Node, visit: Visit<L>) => unknown, enter?: (visit: Visit<L>) => void): boolean {
    if (someOf(this.node.children, this.visit, each, enter)) return true;
    const { twins } = this.doc.parsed;
    for (let twin = twins.size > 0 ? twins.get(this.node) : undefined; twin; twin = twins.get(twin.container)) {
      const { from } = twin;
      const shared = twin.container.children.filter((child) => child.start >= from);
      if (someOf(shared, this.visit, each, enter)) return true;
    }
    return false;
  }

  children(): Place<L>[] {
    const places: Place<L>[] = [];
    this.someChild((node, visit) => void places.push(new Place(node, this, visit)));
    return places;
  }

  /** Whether there may be more children than can be seen: a marker or an expression supplies some, or an include is absent. */
  get incomplete(): boolean {
    if (this.node.type === 'statement') return true;
    if (this.visit.includes.size === 0 && !this.doc.template) return false;
    this.isIncomplete ??= this.hasHiddenChildren();
    return this.isIncomplete;
  }

  private hasHiddenChildren(): boolean {
    const supplies = (node: Node): boolean => node.has(Flag.Supplies);
    let found = this.node.children.some(supplies);
    const enter = ({ doc }: Visit<L>): void => {
      found ||= doc.root.children.some(supplies);
    };
    return this.someChild((node, visit) => supplies(node) || visit.includes.get(node)?.absent, enter) || found;
  }

  /** The nearest enclosing place that passes `test`. */
  closest(test: (node: Node, place: Place<L>) => boolean): Place<L> | undefined {
    let place = this.up;
    while (place && !test(place.node, place)) place = place.up;
    return place;
  }

  /** Visits every block and statement below this place, in the order in which the program would read them. */
  walk(each: (place: Place<L>) => void, enter?: (visit: Visit<L>) => void): void {
    this.someChild((node, visit) => {
      const place = new Place(node, this, visit);
      each(place);
      if (node.type === 'block' || node.children.length > 0) place.walk(each, enter);
    }, enter);
  }
}

function someOf<L extends Language>(
  nodes: Node[],
  visit: Visit<L>,
  each: (node: Node, visit: Visit<L>) => unknown,
  enter?: (visit: Visit<L>) => void,
): boolean {
  const { includes } = visit;
  for (const node of nodes) {
    if (!node.hasWords) continue;
    if (each(node, visit) === true) return true;
    if (includes.size === 0) continue;
    for (const doc of includes.get(node)?.docs ?? []) {
      const inner = { doc, includes, via: { node, visit } };
      enter?.(inner);
      if (someOf(doc.root.children, inner, each, enter)) return true;
    }
  }
  return false;
}
