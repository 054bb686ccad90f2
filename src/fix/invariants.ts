import { finishesWithin } from '../check/time-limit.js';
import { cached } from '../collections.js';
import type { DocPlace, Invariant } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { memoize } from '../memoize.js';
import { positionOf } from '../model/symbols.js';
import type { Scope } from '../repository/scopes.js';
import { nodeAround, sameWords } from '../syntax/node.js';
import type { AppliedFixes } from './applied-fixes.js';
import { type Point, type Problem, pointOf, type Wording } from './problem.js';
import { fixesAround, fixesInNew } from './suspects.js';

// What stays must keep its meaning: each of its invariants has the target that it had.

/** Undefined if it takes too long: a dialect may run the config's own regexes. */
const tiesOf = memoize((scope: Scope): Invariant[] | undefined => {
  const ties: Invariant[] = [];
  const size = scope.configs.flatMap(({ docs }) => [...docs]).reduce((sum, { text }) => sum + text.length, 0);
  const find = (): void => scope.dialect.semantics?.invariants?.(scope, (tie) => ties.push(tie));
  return finishesWithin(5000 + size / 100, find) ? ties : undefined;
});

function isPlace(target: Invariant['target']): target is DocPlace {
  return typeof target === 'object';
}

/** A file's root starts where its first node does, and must not pass for it. */
function keyOf(target: Invariant['target'], key: (place: DocPlace) => string | undefined): string | undefined {
  if (!isPlace(target)) return `=${target}`;
  return target.node.parent ? key(target) : target.doc.path;
}

function problemsIn(
  applied: AppliedFixes,
  scope: Scope,
  successor: Scope | undefined,
  wordings: Map<string, Wording>,
): Problem[] {
  const oldKey = (target: Invariant['target']): string | undefined =>
    keyOf(target, (place) => applied.oldKey(positionOf(place)));
  const newKey = (target: Invariant['target']): string | undefined =>
    keyOf(target, (place) => applied.newKey(positionOf(place)));
  const newPoint = ({ doc, node }: DocPlace): Point => applied.oldPoint(doc.path, node.start);
  const fixesAt = (target: Invariant['target']): Fix[] =>
    isPlace(target) ? applied.fixesAt(positionOf(target), target.node) : [];
  const wordingOf = ({ why }: Invariant): Wording =>
    cached(wordings, why, (): Wording => (_subjects, places) => `${why} See ${places}.`);
  /** It is taken out, or replaced by something with another head. */
  const goes = (place: DocPlace): boolean => {
    if (fixesAt(place).length === 0) return false;
    const { doc, node } = place;
    const after = oldKey(place) === undefined ? undefined : applied.after.files.document(doc.path, doc.dialect);
    if (!after || !('root' in after)) return true;
    const at = applied.forward(doc.path, node.start);
    return !sameWords(nodeAround(after.root, at, at + 1).words, node.words);
  };
  const old = tiesOf(scope);
  const ties = old?.length && successor ? tiesOf(successor) : [];
  if (!old || !ties) {
    const wording = (): string =>
      'What the rest of the config depends on took too long to work out. A regex in it may run away.';
    const culprits = applied.fixes.filter(({ doc }) => scope.groups.includes(applied.before.groups.of(doc.path)));
    return [{ wording, subject: '', points: [], culprits }];
  }
  const now = new Map(ties.map((tie) => [`${newKey(tie.place)}\0${tie.topic}`, tie]));
  return old.flatMap((tie): Problem | [] => {
    const { place, target } = tie;
    const key = `${oldKey(place)}\0${tie.topic}`;
    const next = now.get(key);
    if (next?.harmless) return [];
    if (tie.needs) {
      if (!isPlace(target) || !goes(target) || (place.node.parent && goes(place))) return [];
      return {
        wording: wordingOf(tie),
        subject: '',
        points: [pointOf(positionOf(tie.see ?? place))],
        culprits: fixesAt(target),
      };
    }
    if (tie.outlives) {
      if (!isPlace(target) || !goes(place) || !goes(target)) return [];
      const points = [place, tie.see ?? target].map((one) => pointOf(positionOf(one)));
      return { wording: wordingOf(tie), subject: '', points, culprits: [...new Set([place, target].flatMap(fixesAt))] };
    }
    if (!next || oldKey(target) === newKey(next.target)) return [];
    function* suspects({ place: { doc, node }, target: newTarget }: Invariant): Generator<Fix[]> {
      const lost = isPlace(target) && goes(target);
      yield fixesAt(lost ? target : place);
      yield fixesAt(target);
      if (isPlace(newTarget)) yield fixesInNew(applied, newTarget.doc, newTarget.node);
      yield* fixesAround(applied, doc, node);
    }
    const points = [next.place, next.see ?? next.target].filter(isPlace).map(newPoint);
    return {
      wording: wordingOf(next),
      subject: '',
      points,
      culprits: [],
      leads: { key, suspects: () => suspects(next) },
    };
  });
}

export function changedTies(applied: AppliedFixes): Problem[] {
  const { before, after } = applied;
  const pairs = new Map<Scope, Scope | undefined>();
  for (const config of applied.configs.filter(({ root }) => root.doc.dialect.semantics?.invariants)) {
    const successor = applied.counterpart(config, after);
    const later = successor ? after.scopesOf(successor) : [];
    for (const scope of before.scopesOf(config)) {
      const stayer = successor ? undefined : scope.configs.map((one) => applied.counterpart(one, after)).find(Boolean);
      const all = stayer ? after.scopesOf(stayer) : later;
      pairs.set(scope, all.find(({ id }) => id === scope.id) ?? all[0]);
    }
  }
  const wordings = new Map<string, Wording>();
  return [...pairs].flatMap(([scope, successor]) => problemsIn(applied, scope, successor, wordings));
}
