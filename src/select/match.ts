import { cached, groupBy } from '../collections.js';
import { memoize } from '../memoize.js';
import type { Language } from '../syntax/grammar.js';
import { Flag, type Node } from '../syntax/node.js';
import { Place, type Visit } from '../syntax/place.js';
import { Tally } from './count.js';
import type { Condition, Selector, Step } from './selector.js';
import { atMost, better, both, type Captures, type Match, NO, NO_CAPTURES, negate, Truth, YES } from './truth.js';
import { keepsOperator, matchesName, matchWords } from './words.js';

/** The ways in which something matches. Only a selector that captures a name twice needs more than the best one. */
type Ways = readonly Match[];

/** What is asked of a block's children. */
type Question = Pick<Condition, 'steps' | 'count'>;

const NONE: Ways = [];
const CERTAIN: Ways = [YES];
const HIDDEN: Ways = [atMost(YES, Truth.Hidden)];

function best(ways: Ways): Match {
  return ways.reduce(better, NO);
}

/** An expression with objects in it is looked into as a block is, but `a {}` asks for a real one. */
function suits({ blocksOnly, conditions }: Step, node: Node): boolean {
  return !blocksOnly || node.type === 'block' || (conditions.length > 0 && node.children.length > 0);
}

function hasBody(node: Node): boolean {
  return node.type === 'block' || node.children.length > 0;
}

const MANY_WAYS = 16;
const indexesOf = memoize((_ways: Ways) => new Map<string, Map<string, Match[]> | null>());

/** Of many ways, those that could agree with what a step's words capture, if the words can be read in only one way. */
function agreeing(ways: Ways, step: Step, node: Node, { truth, captures }: Match): Ways {
  if (ways.length < MANY_WAYS || truth !== Truth.Yes || step.written || keepsOperator(node)) return ways;
  const name = Object.keys(captures).find((one) => Object.hasOwn(ways[0].captures, one));
  if (name === undefined || step.words.some(({ kind }) => kind === 'rest')) return ways;
  const index = cached(indexesOf(ways), name, () =>
    ways.every((way) => Object.hasOwn(way.captures, name))
      ? groupBy(ways, (way) => way.captures[name].toLowerCase())
      : null,
  );
  return index ? (index.get(captures[name].toLowerCase()) ?? NONE) : ways;
}

/** Matches one selector. It remembers what it has searched, so make a new one for each set of trees. */
export class Matcher {
  private readonly selector: Selector;
  /** For each step, how the steps before it match a place: the place itself, and it or any above. */
  private above: Record<'at' | 'within', Map<Place, Ways>>[] | undefined;
  private inForceAnswers: Map<Step[], Map<Place, Map<string, Ways | null>>> | undefined;
  private searched: Map<Step, Map<string, Map<Node, Ways>>> | undefined;

  constructor(selector: Selector) {
    this.selector = selector;
  }

  /** Whether the selector's last step is this place. */
  at(place: Place): Match {
    return best(this.upTo(this.selector.steps.length - 1, place));
  }

  /** Whether the selector matches starting from the children of `place`. */
  below(place: Place, bound: Captures): Match {
    return best(this.ask(this.selector, place, this.selector.correlated ? bound : NO_CAPTURES));
  }

  /** The same, of the nearest block from `place` up that has a child of the name which the selector starts with. */
  inherited(place: Place, bound: Captures): Match {
    return best(this.inForce(this.selector, place, this.selector.correlated ? bound : NO_CAPTURES));
  }

  private distinct(ways: Ways): Ways {
    if (ways.length < 2) return ways;
    if (!this.selector.correlated) return [best(ways)];
    const byCaptures = new Map<string, Match>();
    for (const way of ways) {
      const key = JSON.stringify(way.captures);
      byCaptures.set(key, better(byCaptures.get(key) ?? NO, way));
    }
    return [...byCaptures.values()];
  }

  /** Carries each way on with `next`, which is told what has been captured so far if that can matter. */
  private extend(ways: Ways, bound: Captures, next: (known: Captures) => Ways): Ways {
    if (ways === CERTAIN) return next(bound);
    const known = ({ captures }: Match): Captures => (this.selector.correlated ? { ...bound, ...captures } : bound);
    return this.distinct(ways.flatMap((way) => next(known(way)).map((more) => both(way, more))));
  }

  private upTo(index: number, place: Place): Ways {
    const step = this.selector.steps[index];
    if (!place.up || !suits(step, place.node)) return NONE;
    const words = matchWords(step, place.node, place.doc, NO_CAPTURES);
    if (words === NO) return NONE;
    return this.extend(agreeing(this.before(index, place.up), step, place.node, words), NO_CAPTURES, (known) =>
      this.withConditions(
        step,
        place,
        known === NO_CAPTURES ? words : matchWords(step, place.node, place.doc, known),
        known,
      ),
    );
  }

  /** How the steps before `index` match what encloses a node. The nearest enclosing match gives the captures. */
  private before(index: number, parent: Place): Ways {
    const { steps, correlated } = this.selector;
    const { up } = parent;
    if (index === 0) return steps[0].deep || !up ? CERTAIN : NONE;
    this.above ??= steps.map(() => ({ at: new Map(), within: new Map() }));
    const direct = cached(this.above[index].at, parent, () => this.upTo(index - 1, parent));
    if (!steps[index].deep || !up || (!correlated && direct[0]?.truth === Truth.Yes)) return direct;
    return cached(this.above[index].within, parent, () => this.distinct([...direct, ...this.before(index, up)]));
  }

  private withConditions(step: Step, place: Place, words: Match, bound: Captures): Ways {
    if (words === NO) return NONE;
    let ways = words === YES ? CERTAIN : [words];
    for (const condition of step.conditions) {
      ways = this.extend(ways, bound, (known) => {
        const found = condition.inherited ? this.inForce(condition, place, known) : this.ask(condition, place, known);
        if (!condition.negated) return found;
        const truth = negate(best(found).truth);
        return truth === Truth.No ? NONE : [atMost(YES, truth)];
      });
    }
    return ways;
  }

  private ask({ steps, count }: Question, place: Place, bound: Captures): Ways {
    if (!count) return this.search(steps, 0, place, bound);
    const tally = new Tally(bound, this.selector.caseless);
    this.count(steps, place, { truth: Truth.Yes, captures: bound }, tally);
    return this.distinct(tally.within(count));
  }

  private inForce(question: Question, place: Place, bound: Captures): Ways {
    const key = JSON.stringify(bound);
    this.inForceAnswers ??= new Map();
    const answersByBlock = cached(
      this.inForceAnswers,
      question.steps,
      () => new Map<Place, Map<string, Ways | null>>(),
    );
    const answerOf = (block: Place): Ways | null =>
      block.someChild((node, { doc }) => matchesName(question.steps[0], node, doc, bound))
        ? this.ask(question, block, bound)
        : null;
    let isDoubtful = false;
    for (let block: Place | undefined = place; block; block = block.up) {
      const judge = block;
      // Many blocks inherit from one, which keeps its answers.
      const answers = cached(answersByBlock, judge, () => new Map<string, Ways | null>());
      const found = cached(answers, key, () => answerOf(judge));
      if (found) return found.length === 0 && isDoubtful ? HIDDEN : found;
      isDoubtful ||= judge.incomplete;
    }
    return isDoubtful ? HIDDEN : this.ask(question, place, bound);
  }

  /** Adds each node that the last of the steps matches. */
  private count(steps: Step[], parent: Place, above: Match, tally: Tally): void {
    const [step, ...rest] = steps;
    tally.isOpen ||= parent.incomplete;
    parent.someChild((node, visit) => {
      const { doc } = visit;
      // A template's tags may leave a node out, or repeat it.
      const isFixed = doc.parsed.tags.balancedIn(doc === parent.doc ? parent.node.start : 0, node.start);
      const here = atMost(above, isFixed && !node.has(Flag.Conditional) ? Truth.Yes : Truth.Maybe);
      const place = new Place(node, parent, visit);
      for (const way of this.child([step], 0, parent, node, visit, above.captures)) {
        tally.isOpen ||= !isFixed;
        if (rest.length === 0 || way.truth === Truth.Hidden) tally.add(node, both(here, way));
        else if (hasBody(node)) this.count(rest, place, both(here, way), tally);
        else tally.isOpen ||= doc.mayHaveUnknown(node);
      }
      if (step.deep && hasBody(node)) this.count(steps, place, here, tally);
    });
  }

  private search(steps: Step[], index: number, parent: Place, bound: Captures): Ways {
    const step = steps[index];
    if (!step.deep) return this.searchChildren(steps, index, parent, bound);
    this.searched ??= new Map();
    const byCaptures = cached(this.searched, step, () => new Map<string, Map<Node, Ways>>());
    const results = cached(byCaptures, JSON.stringify(bound), () => new Map<Node, Ways>());
    // The deepest blocks are searched first, so that each finds its children's results ready and nothing recurses far.
    const pending = results.has(parent.node) ? [] : [parent];
    for (const place of pending) {
      place.someChild(
        (node, visit) => void (hasBody(node) && !results.has(node) && pending.push(new Place(node, place, visit))),
      );
    }
    for (const place of pending.reverse()) results.set(place.node, this.searchChildren(steps, index, place, bound));
    return results.get(parent.node) ?? NONE;
  }

  private searchChildren(steps: Step[], index: number, parent: Place, bound: Captures): Ways {
    const { deep } = steps[index];
    const found: Match[] = [];
    const add = (ways: Ways, node: Node): boolean => {
      const limit = node.has(Flag.Conditional) ? Truth.Maybe : Truth.Yes;
      for (const way of ways) found.push(atMost(way, limit));
      return !this.selector.correlated && ways[0]?.truth === Truth.Yes && limit === Truth.Yes;
    };
    const inside = (node: Node, visit: Visit<Language>): Ways => {
      const ways = this.search(steps, index, new Place(node, parent, visit), bound);
      // An expression that the selector does not name is no reason for doubt.
      return node.type === 'block' ? ways : ways.filter(({ truth }) => truth > Truth.Hidden);
    };
    parent.someChild(
      (node, visit) =>
        add(this.child(steps, index, parent, node, visit, bound), node) ||
        (deep && hasBody(node) && add(inside(node, visit), node)),
    );
    if (found.length > 0) return this.distinct(found);
    return parent.incomplete ? HIDDEN : NONE;
  }

  private child(steps: Step[], index: number, up: Place, node: Node, visit: Visit<Language>, bound: Captures): Ways {
    const { doc } = visit;
    const step = steps[index];
    const last = index === steps.length - 1;
    const generated = doc.dialect.grammar.generates?.(node);
    if (generated && matchesName(step, generated, doc) && !matchesName(step, node, doc)) return HIDDEN;
    const words = matchWords(step, node, doc, bound);
    if (words === NO) return NONE;
    if (last && !step.blocksOnly) return words === YES ? CERTAIN : [words];
    if (!hasBody(node) || !suits(step, node)) {
      // An expression such as `tags = var.tags` may well be the block that the selector looks into.
      return doc.dialect.grammar.assign && node.words.length === 2 && doc.isUnknown(node, 1) ? HIDDEN : NONE;
    }
    const place = new Place(node, up, visit);
    const ways = this.withConditions(step, place, words, bound);
    return last ? ways : this.extend(ways, bound, (known) => this.search(steps, index + 1, place, known));
  }
}
