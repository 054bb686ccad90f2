import { overlaps, touching } from '../fix/edit-map.js';
import type { Fix } from '../fix/fix.js';
import type { Rewrite } from '../fix/rewrite.js';
import type { Hit } from '../lint/hit.js';
import type { State } from './state.js';

/** Names a finding by its rule and by where it starts. */
export function spotKey({ rule, report }: Hit, start: number): string {
  return [rule.id, report.doc.path, report.node.type === 'root' && report.detail ? 0 : start, report.detail].join('\0');
}

/** The fixes whose result the same rule would change again. Making them would make every later `--fix` do more. */
export function repeatingFixes(rewrites: Rewrite[], next: State, hitOf: (fix: Fix) => Hit): Map<Fix, string> {
  const held = new Map<Fix, string>();
  const maps = new Map(rewrites.map(({ before, map }) => [before, map]));
  const unmet = new Set(
    next.hits.filter((hit) => hit.fixable && hit.report.detail).map((hit) => spotKey(hit, hit.report.start)),
  );
  for (const { after, map } of rewrites) {
    for (const fix of map.edits.flatMap(({ fixes }) => fixes)) {
      const hit = hitOf(fix);
      const { doc, start, detail } = hit.report;
      if (detail && unmet.has(spotKey(hit, maps.get(doc)?.forward(start) ?? start))) {
        held.set(fix, 'The new text would not satisfy the rule.');
      }
    }
    for (const again of next.hitsByPath.get(after.path) ?? []) {
      const { report } = again;
      if (!again.fixable || report.detail) continue;
      const results = touching(map.results, report.start, report.end).filter(
        (result) => report.start === report.end || overlaps(result, report),
      );
      const causes = results
        .flatMap(({ edit }) => edit.fixes)
        .filter((fix) => !fix.removes && hitOf(fix).rule === again.rule);
      if (causes.length === 0 || typeof again.plan() === 'string') continue;
      for (const fix of causes) held.set(fix, 'The same rule would change the result again.');
    }
  }
  return held;
}
