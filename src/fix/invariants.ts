import { cached } from '../collections.js';
import type { InvariantChange, UnknownChange } from '../compare/change.js';
import { isPlace } from '../compare/invariants.js';
import type { DocPlace, Invariant } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { containerOf } from '../embedded/paths.js';
import { positionOf } from '../model/symbols.js';
import type { AppliedFixes } from './applied-fixes.js';
import { type Point, type Problem, pointOf, type Wording } from './problem.js';
import { fixesAround, fixesInNew } from './suspects.js';

// Blames fixes for the invariants that they break.

const TOO_SLOW: Wording = () =>
  'What the rest of the config depends on took too long to work out. A regex in it may run away.';

function unjudged({ paths }: UnknownChange, { fixes }: AppliedFixes): Problem {
  const unknown = new Set(paths);
  const culprits = fixes.filter(({ doc }) => unknown.has(containerOf(doc.path)));
  return { code: 'not-judged', wording: TOO_SLOW, subject: '', points: [], culprits };
}

function problemOf(
  { before, after, key }: InvariantChange,
  applied: AppliedFixes,
  wordings: Map<string, Wording>,
): Problem {
  const { place, target, see, needs, outlives } = before;
  const fixesAt = (one: Invariant['target']): Fix[] => (isPlace(one) ? applied.fixesAt(positionOf(one), one.node) : []);
  const oldPoint = (one: DocPlace): Point => pointOf(positionOf(one));
  const problem = ({ why }: Invariant, points: Point[], culprits: Fix[]): Problem => {
    const wording = cached(wordings, why, (): Wording => (_subjects, places) => `${why} See ${places}.`);
    return { code: 'changes-meaning', wording, subject: '', points, culprits };
  };
  if (needs) return problem(before, [oldPoint(see ?? place)], fixesAt(target));
  if (outlives || !after)
    return problem(before, [place, see ?? target].filter(isPlace).map(oldPoint), [
      ...new Set([place, target].flatMap(fixesAt)),
    ]);

  function* suspects({ place: { doc, node }, target: newTarget }: Invariant): Generator<Fix[]> {
    const isLost = isPlace(target) && applied.comparison.pairing.nodesIn({}).goes(target);
    yield fixesAt(isLost ? target : place);
    yield fixesAt(target);
    if (isPlace(newTarget)) yield fixesInNew(applied, newTarget.doc, newTarget.node);
    yield* fixesAround(applied, doc, node);
  }
  const points = [after.place, after.see ?? after.target]
    .filter(isPlace)
    .map(({ doc, node }) => applied.oldPoint(doc.path, node.start));
  return { ...problem(after, points, []), leads: { key, suspects: () => suspects(after) } };
}

export function brokenInvariants(applied: AppliedFixes): Problem[] {
  const wordings = new Map<string, Wording>();
  return applied.comparison
    .invariants()
    .map((change) => (change.kind === 'unknown' ? unjudged(change, applied) : problemOf(change, applied, wordings)));
}
