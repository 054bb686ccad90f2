import { cached } from '../collections.js';
import type { Grammar } from '../syntax/grammar.js';
import type { Node } from '../syntax/node.js';
import { Place, type Visit } from '../syntax/place.js';
import type { Selector, Step } from './selector.js';
import { atMost, better, both, type Captures, type Match, NO, NO_CAPTURES, negate, Truth, YES } from './truth.js';
import { matchesName, matchWords } from './words.js';

/** Matches one selector. It remembers what it has searched, so make a new one for each set of trees. */
export class Matcher {
  private readonly selector: Selector;
  /** Keys under which places remember results, by step: for the place itself, and for it or any above. */
  private readonly keys: { at: object; within: object }[];
  private searched: Map<Step, Map<Node, Match>> | undefined;

  constructor(selector: Selector) {
    this.selector = selector;
    this.keys = selector.steps.map(() => ({ at: {}, within: {} }));
  }

  /** Whether the selector's last step is this place. */
  at(place: Place): Match {
    return this.upTo(this.selector.steps.length - 1, place);
  }

  /** Whether the selector matches starting from the children of `place`. */
  below(place: Place, bound: Captures): Match {
    return this.search(this.selector.steps, 0, place, bound);
  }

  private upTo(index: number, place: Place): Match {
    const { steps, correlated } = this.selector;
    const step = steps[index];
    if (!place.up || (step.blocksOnly && place.node.type !== 'block')) return NO;
    let words = matchWords(step, place.node, place.doc, NO_CAPTURES);
    if (words === NO) return NO;
    const before = this.before(index, place.up);
    if (before.truth === Truth.No) return NO;
    if (correlated) words = matchWords(step, place.node, place.doc, before.captures);
    return this.withConditions(step, place, both(before, words));
  }

  /** How the steps before `index` match what encloses a node. The nearest enclosing match gives the captures. */
  private before(index: number, parent: Place): Match {
    const { deep } = this.selector.steps[index];
    if (index === 0) return deep || !parent.up ? YES : NO;
    const keys = this.keys[index];
    const direct = parent.remember(keys.at, () => this.upTo(index - 1, parent));
    const { up } = parent;
    if (!deep || !up || direct.truth === Truth.Yes) return direct;
    return parent.remember(keys.within, () => better(direct, this.before(index, up)));
  }

  private withConditions(step: Step, place: Place, start: Match, bound = NO_CAPTURES): Match {
    let match = start;
    for (const { negated, steps } of step.conditions) {
      if (match.truth === Truth.No) break;
      const found = this.search(steps, 0, place, this.known(bound, match));
      match = negated ? atMost(match, negate(found.truth)) : both(match, found);
    }
    return match;
  }

  private known(bound: Captures, match: Match): Captures {
    return this.selector.correlated ? { ...bound, ...match.captures } : NO_CAPTURES;
  }

  private search(steps: Step[], index: number, parent: Place, bound: Captures): Match {
    const step = steps[index];
    if (!step.deep || this.selector.correlated) return this.searchChildren(steps, index, parent, bound);
    this.searched ??= new Map();
    const results = cached(this.searched, step, () => new Map<Node, Match>());
    return cached(results, parent.node, () => this.searchChildren(steps, index, parent, bound));
  }

  private searchChildren(steps: Step[], index: number, parent: Place, bound: Captures): Match {
    const step = steps[index];
    let best = NO;
    parent.someChild((node, visit) => {
      best = better(best, this.child(steps, index, parent, node, visit, bound));
      if (step.deep && node.type === 'block' && best.truth < Truth.Yes) {
        best = better(best, this.search(steps, index, new Place(node, parent, visit), bound));
      }
      return best.truth === Truth.Yes;
    });
    return best.truth === Truth.No && parent.incomplete ? atMost(YES, Truth.Hidden) : best;
  }

  private child(steps: Step[], index: number, up: Place, node: Node, visit: Visit<Grammar>, bound: Captures): Match {
    const step = steps[index];
    const last = index === steps.length - 1;
    const generated = visit.doc.dialect.generates?.(node);
    if (generated && matchesName(step, generated, visit.doc)) return atMost(YES, Truth.Hidden);
    const words = matchWords(step, node, visit.doc, bound);
    if (words === NO || (last && !step.blocksOnly)) return words;
    // An expression such as `tags = var.tags` may well be the block that the selector looks into.
    if (node.type !== 'block') return isUnknownValue(node, visit) ? atMost(words, Truth.Hidden) : NO;
    const place = new Place(node, up, visit);
    const match = this.withConditions(step, place, words, bound);
    if (last || match.truth === Truth.No) return match;
    return both(match, this.search(steps, index + 1, place, this.known(bound, match)));
  }
}

function isUnknownValue(node: Node, { doc }: Visit<Grammar>): boolean {
  return doc.dialect.assign !== undefined && node.words.length === 2 && doc.isUnknown(node, 1);
}
