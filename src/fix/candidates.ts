import type { Hit } from '../check/violation.js';
import { isSuppressed } from '../check/suppress.js';
import { groupBy } from '../collections.js';
import type { Fix } from '../edit/fix.js';
import { hazardOf } from '../edit/hazards.js';
import { Broken } from '../repository/files.js';
import { unencodable } from '../syntax/encoding.js';
import { lastAtOrBefore } from '../syntax/node.js';
import type { Fixer } from './fixer.js';
import type { Standing } from './checked-state.js';

export interface Candidates {
  /** The fixes that are sound by themselves, with the finding that each is for. */
  hits: Map<Fix, Hit>;
  held: Map<Hit, string>;
}

/** Plans every fix, and holds back those that are unsafe whatever the others do. `vetoOf` speaks for earlier passes. */
export function candidatesIn(standing: Standing, fixer: Fixer, vetoOf: (hit: Hit) => string | undefined): Candidates {
  const candidates: Candidates = { hits: new Map(), held: new Map() };
  for (const hit of standing.hits) {
    if (!hit.fixable || fixer.wants?.(hit) === false) continue;
    const plan = vetoOf(hit) ?? vetted(hit, standing, fixer);
    if (typeof plan === 'string') candidates.held.set(hit, plan);
    else if (!hit.rule.retires) {
      const companions = hit.report.companions?.() ?? [];
      const isSound = (fix: Fix): boolean =>
        !(unwritable(fix, standing, fixer) ?? hazardOf(fix) ?? suppressedInside(fix, hit, standing));
      for (const fix of [plan, ...companions.filter(isSound)]) candidates.hits.set(fix, hit);
    }
  }
  holdLoneWishes(candidates, fixer);
  return candidates;
}

function vetted(hit: Hit, standing: Standing, fixer: Fixer): Fix | string {
  if (hit.partial) return 'This text is shared, and the finding does not hold everywhere that it is used.';
  const fix = hit.plan();
  if (typeof fix === 'string') return fix;
  return unwritable(fix, standing, fixer) ?? hazardOf(fix) ?? suppressedInside(fix, hit, standing) ?? fix;
}

function unwritable(fix: Fix, { repository }: Standing, { locked }: Fixer): string | undefined {
  const { doc, edits } = fix;
  const lock = locked(doc.path);
  const file = repository.files.load(doc.path);
  if (lock || !edits || file instanceof Broken) return lock;
  const char = unencodable(edits.map(({ text }) => text).join(''), doc.slice(fix), file);
  return char && `The file's encoding cannot hold "${char}".`;
}

function suppressedInside({ doc, start, end, gone }: Fix, { rule }: Hit, standing: Standing): string | undefined {
  if (gone.length > 0 && isSuppressed(doc, rule, start)) return 'The rule is suppressed where it would change.';
  const suppressed = standing.suppressed.get(doc) ?? [];
  const first = lastAtOrBefore(suppressed.length, (at) => suppressed[at].report.start, start) + 1;
  for (let index = first; index < suppressed.length && suppressed[index].report.start < end; index++) {
    if (suppressed[index].rule !== rule) continue;
    const line = doc.lineAt(suppressed[index].report.start);
    return `It would take with it a finding that is suppressed, on line ${line}.`;
  }
  return undefined;
}

/** An included file is changed only if every place that includes it asks for the same change. */
function holdLoneWishes({ hits, held }: Candidates, { display }: Fixer): void {
  const wishes = [...hits].filter(([fix]) => fix.users !== undefined);
  for (const same of groupBy(wishes, ([{ doc, edits }]) => JSON.stringify([doc.path, edits])).values()) {
    const [[{ doc, users = 0 }]] = same;
    const placesByBlock = new Map(same.map(([, { report, places }]) => [report.node, places.length]));
    if ([...placesByBlock.values()].reduce((sum, count) => sum + count) >= users) continue;
    const reason = `The setting is in ${display(doc.path)}, which is shared with others or is not being fixed.`;
    for (const [, hit] of same) held.set(hit, reason);
  }
}
