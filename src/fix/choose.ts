import type { Violation } from '../check/violation.js';
import { addTo } from '../collections.js';
import { overlaps } from '../edit/edit-map.js';
import type { Fix } from '../edit/fix.js';
import type { Node } from '../syntax/node.js';

/** Of one file's fixes, those that can be made together, in order. The outer one wins, then the one of lower rank. */
export function disjoint(fixes: readonly Fix[], rankOf: (fix: Fix) => number): Fix[] {
  const chosen: Fix[] = [];
  const extended = new Set<Node>();
  for (const fix of fixes.toSorted((a, b) => a.start - b.start || b.end - a.end || rankOf(a) - rankOf(b))) {
    if (fix.appendsTo && extended.has(fix.appendsTo)) continue;
    const last = chosen.at(-1);
    if (last && (overlaps(last, fix) || last.start === fix.start)) {
      if (fix.end <= last.end || rankOf(last) <= rankOf(fix)) continue;
      chosen.pop();
    }
    chosen.push(fix);
    if (fix.appendsTo) extended.add(fix.appendsTo);
  }
  return chosen;
}

/**
 * A test for fixes that start a list in a block while another fix starts it in an enclosing one. They wait a pass, to
 * be judged by what the block inherits by then.
 */
export function waitingForParents(violations: ReadonlyMap<Fix, Violation>): (fix: Fix) => boolean {
  const listsOf = ({ doc, adds, appendsTo }: Fix): string[] =>
    appendsTo ? adds.flatMap(({ name }) => doc.dialect.writing?.inheritedList?.(name) ?? []) : [];
  const started = new Map<Node | undefined, string[]>();
  for (const fix of violations.keys()) for (const name of listsOf(fix)) addTo(started, fix.appendsTo, name);
  const isStartedAt = (node: Node, fix: Fix): boolean => listsOf(fix).some((name) => started.get(node)?.includes(name));
  return (fix) =>
    started.size > 0 &&
    violations.get(fix)?.places.some((place) => place.closest((node) => isStartedAt(node, fix))) === true;
}
