import type { DocPlace } from '../dialects/dialect.js';
import type { Selector } from '../select/selector.js';
import { Truth } from '../select/truth.js';
import type { Node } from '../syntax/node.js';
import type { Check, CheckContext } from './rule.js';

/** For each child of a block, how surely a sibling that matches stands on one side of it. */
function truthsBeside(parent: DocPlace, selector: Selector, side: Side, context: CheckContext): Map<Node, number> {
  const children = parent.children();
  const truths = new Map<Node, number>();
  let best: number = Truth.No;
  for (const child of side === 'after' ? children : children.reverse()) {
    truths.set(child.node, best);
    best = Math.max(best, context.matcher(selector).at(child).truth);
  }
  return truths;
}

type Side = 'before' | 'after';

/** Narrows a check to the nodes that stand before, or after, a sibling that matches. */
export function ordered(check: Check, side: Side, selector: Selector): Check {
  return {
    ...check,
    hasRegex: check.hasRegex || selector.hasRegex,
    probes: check.probes.map((probe) => ({
      ...probe,
      visit(place, match, context) {
        const { up } = place;
        const truth = up?.remember(selector, () => truthsBeside(up, selector, side, context)).get(place.node);
        if (truth !== undefined && truth >= Truth.Maybe)
          probe.visit(place, { ...match, truth: Math.min(truth, match.truth) }, context);
      },
    })),
  };
}
