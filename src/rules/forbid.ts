import { planCommentOut, planRemoval, planReplacement } from '../fix/plan.js';
import type { Selector } from '../select/selector.js';
import { aboutNode, type Check, type Probe, quoteWords, type Report, withLines } from './rule.js';

export interface ForbidOptions {
  selectors: Selector[];
  fix?: 'remove' | 'comment-out' | { replace: string };
  keepComments?: boolean;
}

/** Reports each matching node, whole. */
export function forbid({ selectors, fix, keepComments = false }: ForbidOptions): Check {
  const plan: Report['plan'] =
    fix &&
    (([{ doc, node }], fill) => {
      if (fix === 'remove') return planRemoval(doc, node, keepComments);
      if (fix === 'comment-out') return planCommentOut(doc, node);
      return withLines(fill(fix.replace.trim()), (lines) => planReplacement(doc, node, lines));
    });
  const visit: Probe['visit'] = (place, match, context) =>
    context.report(
      { ...aboutNode(place, match), describe: () => `Unexpected ${quoteWords(place.node)}.`, plan },
      place,
    );
  return {
    probes: selectors.map((selector) => ({ selector, visit })),
    hasRegex: selectors.some((selector) => selector.hasRegex),
  };
}
