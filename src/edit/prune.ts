import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { skipSpace } from '../syntax/chars.js';
import { type Node, neighbourOf } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import type { Tag } from '../syntax/tags.js';
import { touching } from './edit-map.js';
import type { Fix } from './fix.js';
import { continuesChain } from './hazards.js';
import { planRemoval } from './plan.js';
import { tidy } from './tidy.js';

/** Gives the fix to use for the removal of something emptied, given the removals inside it; undefined if it is to stay. */
type Admit = (removal: Fix, inner: Fix[]) => Fix | undefined;

/** A condition or a loop. An empty macro or named block still defines something. */
const CONDITIONAL = /^\W*(?:if(?:n?def)?|unless|case|for|range|with)\b|\.each\w*\b/;

/**
 * Puts the removal of each emptied parent, and of each emptied conditional of a template, in place of the removals inside
 * it, at every level. `fixes` are sorted and disjoint.
 */
export function prune(doc: Doc, fixes: Fix[], admit: Admit): Fix[] {
  return repeatedly(fixes, (removals) => {
    const conditionals = emptiedConditionals(doc, removals, admit);
    return conditionals.length > 0 ? conditionals : emptiedParents(doc, removals, admit);
  });
}

/** Like `prune`, for a template's conditionals alone. */
export function pruneConditionals(doc: Doc, fixes: Fix[], admit: Admit = (removal) => removal): Fix[] {
  return repeatedly(fixes, (removals) => emptiedConditionals(doc, removals, admit));
}

function repeatedly(fixes: Fix[], step: (removals: Fix[]) => Fix[]): Fix[] {
  const byStart = (a: Range, b: Range): number => a.start - b.start;
  for (let current = fixes; ; ) {
    const pruned = step(current.filter((fix) => !fix.edits)).sort(byStart);
    if (pruned.length === 0) return current;
    current = [...current.filter((fix) => !rangeAround(pruned, fix.start)), ...pruned].sort(byStart);
  }
}

function emptiedParents(doc: Doc, removals: Fix[], admit: Admit): Fix[] {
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
    if (doc.dialect.writing?.prunable?.(parent) === false || isFollowed(parent)) continue;
    const removal = admit(planRemoval(doc, parent, false), inner);
    if (!removal) continue;
    gone.add(parent);
    pruned.push(removal);
  }
  return pruned;
}

/** The innermost ones in which nothing but tags would be left, in any branch. */
function emptiedConditionals(doc: Doc, removals: Fix[], admit: Admit): Fix[] {
  const { tags } = doc.parsed;
  if (tags.all.length === 0) return [];
  const cuts = tidy(doc, removals);
  const isEmptied = (from: Tag, to: Tag): boolean => {
    let at = skipSpace(doc.text, from.end);
    for (let cut = rangeAround(cuts, at); cut && at < to.start; cut = rangeAround(cuts, at))
      at = skipSpace(doc.text, cut.end);
    return at >= to.start;
  };
  return [...groupBy(tags.all, (tag) => tag.opener).values()].flatMap((own) => {
    const [first, last] = [own[0], own[own.length - 1]];
    const range = { start: first.start, end: last.end };
    if (first.role !== 'open' || last.role !== 'close' || rangeAround(removals, first.start)) return [];
    if (!own.every((tag, index) => index === 0 || isEmptied(own[index - 1], tag))) return [];
    if (!CONDITIONAL.test(doc.slice(first)) || !tags.balancedIn(range.start, range.end)) return [];
    const inner = touching(removals, range.start + 1, range.end - 1);
    const gone = inner.flatMap((fix) => fix.gone);
    // Inside a statement, as around an element or an entry of an expression, the tags are part of a word.
    if (gone.length === 0 || gone[0].parent?.type === 'statement') return [];
    return admit({ doc, ...range, gone, adds: [], removes: true }, inner) ?? [];
  });
}
