import type { DocPlace, Invariant } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import type { Scope } from '../repository/scopes.js';
import type { InvariantChange } from './change.js';
import type { NodePairing, ScopePair } from './pairing.js';

// What stays must keep its meaning: each of its invariants has the target that it had.

const invariantsOf = memoize((scope: Scope): Invariant[] => {
  const invariants: Invariant[] = [];
  scope.dialect.semantics?.invariants(scope, (invariant) => invariants.push(invariant));
  return invariants;
});

export function isPlace(target: Invariant['target']): target is DocPlace {
  return typeof target === 'object';
}

/** A file's root starts where its first node does, and must not pass for it. */
function keyOf(target: Invariant['target'], key: (place: DocPlace) => string | undefined): string | undefined {
  if (!isPlace(target)) return `=${target}`;
  return target.node.parent ? key(target) : target.doc.path;
}

export function compareInvariants({ before, after }: ScopePair, nodes: NodePairing): InvariantChange[] {
  const oldKey = (target: Invariant['target']): string | undefined => keyOf(target, (place) => nodes.oldKey(place));
  const newKey = (target: Invariant['target']): string | undefined => keyOf(target, (place) => nodes.newKey(place));

  function isBroken({ place, target, needs, outlives }: Invariant, next: Invariant | undefined): boolean {
    if (next?.harmless) return false;
    if (!needs && !outlives) return next !== undefined && oldKey(target) !== newKey(next.target);
    if (!isPlace(target) || !nodes.goes(target)) return false;
    return needs ? !place.node.parent || !nodes.goes(place) : nodes.goes(place);
  }

  const old = before ? invariantsOf(before) : [];
  const present = after && old.length > 0 ? invariantsOf(after) : [];
  const byKey = new Map(present.map((invariant) => [`${newKey(invariant.place)}\0${invariant.topic}`, invariant]));
  return old.flatMap((invariant): InvariantChange | [] => {
    const key = `${oldKey(invariant.place)}\0${invariant.topic}`;
    const next = byKey.get(key);
    return isBroken(invariant, next) ? { of: 'invariant', kind: 'altered', before: invariant, after: next, key } : [];
  });
}
