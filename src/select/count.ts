import { cached } from '../collections.js';
import type { Node } from '../syntax/node.js';
import type { Count } from './selector.js';
import { type Captures, keyOfCaptures, type Match, NO_CAPTURES, Truth } from './truth.js';

/** Counts the nodes that match a condition, apart for each set of captures. */
export class Tally {
  /** More may match than can be seen. */
  isOpen = false;
  private readonly groups = new Map<string, { captures: Captures; truths: Map<Node, number> }>();
  private readonly bound: Captures;
  private readonly caseless: readonly string[];

  constructor(bound: Captures, caseless: readonly string[]) {
    this.bound = bound;
    this.caseless = caseless;
  }

  add(node: Node, { truth, captures }: Match): void {
    if (truth === Truth.Hidden) {
      this.isOpen = true;
      return;
    }
    const names = Object.keys(captures).filter((name) => !Object.hasOwn(this.bound, name));
    const key = keyOfCaptures(captures, names, this.caseless);
    const { truths } = cached(this.groups, key, () => ({ captures, truths: new Map<Node, number>() }));
    truths.set(node, Math.max(truth, truths.get(node) ?? Truth.No));
  }

  /** The sets of captures whose count is, or may be, in a range. */
  within({ low, high }: Count): Match[] {
    const groups = this.groups.size > 0 ? [...this.groups.values()] : [{ captures: NO_CAPTURES, truths: new Map() }];
    return groups.flatMap(({ captures, truths }) => {
      const sure = [...truths.values()].filter((truth) => truth === Truth.Yes).length;
      const most = this.isOpen ? Number.POSITIVE_INFINITY : truths.size;
      if (sure > high || most < low) return [];
      if (sure >= low && most <= high) return { truth: Truth.Yes, captures };
      return { truth: truths.size < low ? Truth.Hidden : Truth.Maybe, captures };
    });
  }
}
