import { isSuppressed } from '../check/suppress.js';
import { touching } from '../edit/edit-map.js';
import type { Fix } from '../edit/fix.js';
import type { Rewrite } from '../edit/rewritten.js';
import type { Refusal } from '../errors.js';
import { rangeAround } from '../syntax/spans.js';
import type { CheckedState } from './checked-state.js';
import { refuseAll } from './problem.js';

/** A suppression applies by line. These fixes would move a finding out from under one, or under one. */
export function shiftedSuppressions(rewrites: Rewrite[], state: CheckedState): Map<Fix, Refusal> {
  const held = new Map<Fix, string>();
  for (const { before, after, map } of rewrites) {
    if (!before.text.includes('bracelint-')) continue;
    const { lines } = before;
    for (const { rule, report } of [
      ...(state.suppressed.get(before) ?? []),
      ...(state.violationsByPath.get(before.path) ?? []),
    ]) {
      const { start } = report;
      if (
        rangeAround(map.edits, start) ||
        isSuppressed(before, rule, start) === isSuppressed(after, rule, map.forward(start))
      )
        continue;
      const line = lines.lineOf(start);
      const reason = `It would change whether the finding of \`${rule.id}\` on line ${before.lineAt(start)} is suppressed.`;
      for (const { fixes } of touching(map.edits, lines.startOf(line), lines.endOf(line)))
        for (const fix of fixes) held.set(fix, reason);
    }
  }
  return refuseAll('suppressed', held);
}
