import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { type Node, neighbourOf } from '../syntax/node.js';
import { rangeAround } from '../syntax/spans.js';
import type { Fix } from './fix.js';
import { continuesChain } from './hazards.js';
import { planRemoval } from './plan.js';
import { tidy } from './tidy.js';

/**
 * Puts the removal of each emptied parent in place of the removals inside it, at every level. `admit` gives the fix
 * to use for such a removal, given the ones inside, or undefined if the parent is to stay. `fixes` are sorted and disjoint.
 */
export function prune(doc: Doc, fixes: Fix[], admit: (removal: Fix, inner: Fix[]) => Fix | undefined): Fix[] {
  for (let current = fixes; ; ) {
    const removals = current.filter((fix) => !fix.edits);
    const byParent = groupBy(removals, (fix) => fix.gone[0]?.parent);
    const cuts = tidy(doc, removals);
    const gone = new Set(removals.flatMap((fix) => fix.gone));
    const pruned: Fix[] = [];
    const isFollowed = (branch: Node): boolean => {
      const next = neighbourOf(branch, 1);
      return next !== undefined && continuesChain(doc, next) && !gone.has(next);
    };
    // From the end, so that a branch is judged after the `else` that follows it.
    for (const [parent, inner] of [...byParent].reverse()) {
      if (parent?.type !== 'block' || !parent.children.every((child) => rangeAround(cuts, child.start))) continue;
      const removal = isFollowed(parent) ? undefined : admit(planRemoval(doc, parent, false), inner);
      if (!removal) continue;
      gone.add(parent);
      pruned.push(removal);
    }
    if (pruned.length === 0) return current;
    pruned.sort((a, b) => a.start - b.start);
    current = [...current.filter((fix) => !rangeAround(pruned, fix.start)), ...pruned].sort(
      (a, b) => a.start - b.start,
    );
  }
}
