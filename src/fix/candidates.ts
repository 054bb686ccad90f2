import { isSuppressed } from '../check/suppress.js';
import type { Violation } from '../check/violation.js';
import { groupBy } from '../collections.js';
import type { Fix } from '../edit/fix.js';
import { hazardOf } from '../edit/hazards.js';
import type { Refusal } from '../errors.js';
import { Broken } from '../repository/files.js';
import { unencodable } from '../syntax/encoding.js';
import { lastAtOrBefore } from '../syntax/node.js';
import type { CheckedState } from './checked-state.js';
import type { Fixer } from './fixer.js';
import { refusal } from './problem.js';

export interface Candidates {
  /** The fixes that are sound by themselves, with the finding that each is for. */
  violations: Map<Fix, Violation>;
  held: Map<Violation, Refusal>;
}

/** Plans every fix, and holds back those that are unsafe whatever the others do. `vetoOf` speaks for earlier passes. */
export function candidatesIn(
  state: CheckedState,
  fixer: Fixer,
  vetoOf: (violation: Violation) => Refusal | undefined,
): Candidates {
  const candidates: Candidates = { violations: new Map(), held: new Map() };
  for (const violation of state.violations) {
    if (!violation.fixable || fixer.wants?.(violation) === false) continue;
    const plan = vetoOf(violation) ?? vetted(violation, state, fixer);
    if ('code' in plan) candidates.held.set(violation, plan);
    else if (!violation.rule.retires) {
      const companions = violation.report.companions?.() ?? [];
      const isSound = (fix: Fix): boolean => !objectionTo(fix, violation, state, fixer);
      for (const fix of [plan, ...companions.filter(isSound)]) candidates.violations.set(fix, violation);
    }
  }
  holdLoneWishes(candidates, fixer);
  return candidates;
}

function vetted(violation: Violation, state: CheckedState, fixer: Fixer): Fix | Refusal {
  if (violation.partial)
    return {
      code: 'shared',
      message: 'This text is shared, and the finding does not hold everywhere that it is used.',
    };
  const fix = violation.plan();
  if (typeof fix === 'string') return { code: 'unsafe-edit', message: fix };
  return objectionTo(fix, violation, state, fixer) ?? fix;
}

function objectionTo(fix: Fix, violation: Violation, state: CheckedState, fixer: Fixer): Refusal | undefined {
  return (
    refusal('locked', unwritable(fix, state, fixer)) ??
    refusal('unsafe-edit', hazardOf(fix)) ??
    refusal('suppressed', suppressedInside(fix, violation, state))
  );
}

function unwritable(fix: Fix, { repository }: CheckedState, { locked }: Fixer): string | undefined {
  const { doc, edits } = fix;
  const lock = locked(doc.path);
  const file = repository.files.load(doc.path);
  if (lock || !edits || file instanceof Broken) return lock;
  const char = unencodable(edits.map(({ text }) => text).join(''), doc.slice(fix), file);
  return char && `The file's encoding cannot hold "${char}".`;
}

function suppressedInside(
  { doc, start, end, gone }: Fix,
  { rule }: Violation,
  state: CheckedState,
): string | undefined {
  if (gone.length > 0 && isSuppressed(doc, rule, start)) return 'The rule is suppressed where it would change.';
  const suppressed = state.suppressed.get(doc) ?? [];
  const first = lastAtOrBefore(suppressed.length, (at) => suppressed[at].report.start, start) + 1;
  for (let index = first; index < suppressed.length && suppressed[index].report.start < end; index++) {
    if (suppressed[index].rule !== rule) continue;
    const line = doc.lineAt(suppressed[index].report.start);
    return `It would take with it a finding that is suppressed, on line ${line}.`;
  }
  return undefined;
}

/** An included file is changed only if every place that includes it asks for the same change. */
function holdLoneWishes({ violations, held }: Candidates, { display }: Fixer): void {
  const wishes = [...violations].filter(([fix]) => fix.users !== undefined);
  for (const same of groupBy(wishes, ([{ doc, edits }]) => JSON.stringify([doc.path, edits])).values()) {
    const [[{ doc, users = 0 }]] = same;
    const placesByBlock = new Map(same.map(([, { report, places }]) => [report.node, places.length]));
    if ([...placesByBlock.values()].reduce((sum, count) => sum + count) >= users) continue;
    const reason = `The setting is in ${display(doc.path)}, which is shared with others or is not being fixed.`;
    for (const [, violation] of same) held.set(violation, { code: 'shared', message: reason });
  }
}
