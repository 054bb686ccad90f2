import { cached } from '../collections.js';
import type { DocPlace } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import type { Selector } from '../select/selector.js';
import { type Captures, keyOfCaptures, Truth } from '../select/truth.js';
import type { Node } from '../syntax/node.js';
import type { Check, CheckContext, Probe } from './rule.js';

type Side = 'before' | 'after';

interface Sibling {
  place: DocPlace;
  truth: number;
  rank: number;
}

/** How many siblings a node is compared with. Only a template or an unknown word can make the first of them not count. */
const COMPARED = 50;

/** How sure it is that both end up in the config. In a template that depends on the tags between them. */
function bothExpand({ doc, node }: DocPlace, other: DocPlace): number {
  if (doc !== other.doc) return Truth.Yes;
  const [first, second] = [node.start, other.node.start].sort((a, b) => a - b);
  if (doc.parsed.tags.separates(first, second)) return Truth.No;
  return doc.parsed.tags.balancedIn(first, second) ? Truth.Yes : Truth.Maybe;
}

function narrowed(probe: Probe, side: Side, selector: Selector): Probe {
  const shared = selector.captures.filter((name) => probe.selector.captures.includes(name));
  const caseless = [...selector.caseless, ...probe.selector.caseless];
  const keyOf = (captures: Captures): string => keyOfCaptures(captures, shared, caseless);

  /** Ranks a block's children from the end at which the sibling must stand, and files those that match by their captures. */
  const summaryOf = memoize((parent: DocPlace, context: CheckContext) => {
    const children = parent.children();
    const [ranks, siblings] = [new Map<Node, number>(), new Map<string, Sibling[]>()];
    for (const [rank, place] of (side === 'after' ? children : children.reverse()).entries()) {
      ranks.set(place.node, rank);
      const { truth, captures } = context.matcher(selector).at(place);
      const alike = truth >= Truth.Maybe ? cached(siblings, keyOf(captures), (): Sibling[] => []) : undefined;
      if (alike && alike.length < COMPARED) alike.push({ place, truth, rank });
    }
    return { ranks, siblings };
  });

  return {
    ...probe,
    visit(place, match, context) {
      const { up } = place;
      if (!up) return;
      const { ranks, siblings } = summaryOf(up, context);
      const own = ranks.get(place.node) ?? 0;
      const beside = (siblings.get(keyOf(match.captures)) ?? []).filter(({ rank }) => rank < own);
      const truth = Math.max(Truth.No, ...beside.map((one) => Math.min(one.truth, bothExpand(place, one.place))));
      if (truth >= Truth.Maybe) probe.visit(place, { ...match, truth: Math.min(truth, match.truth) }, context);
    },
  };
}

/** Narrows a check to the nodes that stand before, or after, a sibling that matches with the same captures. */
export function ordered(check: Check, side: Side, selector: Selector): Check {
  return {
    ...check,
    hasRegex: check.hasRegex || selector.hasRegex,
    probes: check.probes.map((probe) => narrowed(probe, side, selector)),
  };
}
