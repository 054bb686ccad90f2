import type { Violation } from '../check/violation.js';
import { overlaps, touching } from '../edit/edit-map.js';
import type { Fix } from '../edit/fix.js';
import type { Rewrite } from '../edit/rewritten.js';
import type { Refusal } from '../errors.js';
import type { CheckedState } from './checked-state.js';
import { refuseAll } from './problem.js';

/** Names a finding by its rule and by where it starts. */
export function positionKey({ rule, report }: Violation, start: number): string {
  return [rule.id, report.doc.path, report.node.type === 'root' && report.detail ? 0 : start, report.detail].join('\0');
}

/** The fixes whose result the same rule would change again. Making them would make every later `--fix` do more. */
export function repeatingFixes(
  rewrites: Rewrite[],
  next: CheckedState,
  violationOf: (fix: Fix) => Violation,
): Map<Fix, Refusal> {
  const held = new Map<Fix, string>();
  const maps = new Map(rewrites.map(({ before, map }) => [before, map]));
  const unmet = new Set(
    next.violations
      .filter((violation) => violation.fixable && violation.report.detail)
      .map((violation) => positionKey(violation, violation.report.start)),
  );
  for (const { after, map } of rewrites) {
    for (const fix of map.edits.flatMap(({ fixes }) => fixes)) {
      const violation = violationOf(fix);
      const { doc, start, detail } = violation.report;
      if (detail && unmet.has(positionKey(violation, maps.get(doc)?.forward(start) ?? start))) {
        held.set(fix, 'The new text would not satisfy the rule.');
      }
    }
    for (const again of next.violationsByPath.get(after.path) ?? []) {
      const { report } = again;
      if (!again.fixable || (report.node.type === 'root' && report.detail)) continue;
      // What `require` reports is the whole block, which counts as new only if it starts in new text.
      const range = report.detail ? { start: report.start, end: report.start + 1 } : report;
      const results = touching(map.results, range.start, range.end).filter(
        (result) => !result.edit.cosmetic && (range.start === range.end || overlaps(result, range)),
      );
      const causes = results
        .flatMap(({ edit }) => edit.fixes)
        .filter((fix) => !fix.removes && violationOf(fix).rule === again.rule);
      if (causes.length === 0 || typeof again.plan() === 'string') continue;
      for (const fix of causes) held.set(fix, 'The same rule would change the result again.');
    }
  }
  return refuseAll('unstable', held);
}
