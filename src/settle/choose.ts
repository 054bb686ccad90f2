import { overlaps } from '../fix/edit-map.js';
import type { Fix } from '../fix/fix.js';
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
