import { groupBy } from '../collections.js';
import type { Endpoint, Fact, Protection, Resource, Route } from '../dialects/dialect.js';
import { rootOf } from '../dialects/reading-order.js';
import { memoize } from '../memoize.js';
import type { Scope } from '../repository/scopes.js';
import type { EndpointChange, ResourceChange } from './change.js';
import { pairUp } from './pair-up.js';
import type { Pairing, ScopePair } from './pairing.js';

// A fact's id comes from its meaning, so facts are paired in the same way whoever has made the change.

type FactsOf = <Kind extends Fact['kind']>(kind: Kind, scope: Scope | undefined) => Extract<Fact, { kind: Kind }>[];

function factsFrom(source: 'routes' | 'resources'): FactsOf {
  const byKind = memoize((scope: Scope) =>
    groupBy(scope.dialect.semantics?.[source]?.(scope) ?? [], ({ kind }) => kind),
  );
  return ((kind, scope) => (scope && byKind(scope).get(kind)) ?? []) as FactsOf;
}

const routeFacts = factsFrom('routes');
const resourceFacts = factsFrom('resources');

/** Those of some protections for which the others have none that lets in as few. */
export function protectionsLost(before: readonly Protection[], after: readonly Protection[]): Protection[] {
  return before.filter((old) => !after.some(({ admits }) => admits.every((way) => old.admits.includes(way))));
}

/** The endpoints or routes of both states, each with the name that its deployment has in the new. */
export function deployed<Kind extends 'endpoint' | 'route'>(
  kind: Kind,
  { before, after }: ScopePair,
  pairing: Pairing,
): Record<'old' | 'present', Extract<Fact, { kind: Kind }>[]> {
  return {
    old: routeFacts(kind, before).map((fact) => ({
      ...fact,
      deployment: pairing.newPath((fact as Endpoint | Route).deployment),
    })),
    present: routeFacts(kind, after).filter((fact: Fact) => !pairing.isLeftOver({ root: rootOf(fact.place) })),
  };
}

export function compareEndpoints(scopes: ScopePair, pairing: Pairing): EndpointChange[] {
  const { old, present } = deployed('endpoint', scopes, pairing);
  const keyOf = ({ deployment, id }: Endpoint): string => `${deployment}\0${id}`;
  const { removed, added } = pairUp(old, present, keyOf, keyOf);
  return [
    ...removed.map((endpoint): EndpointChange => ({ of: 'endpoint', kind: 'removed', before: endpoint })),
    ...added.map((endpoint): EndpointChange => ({ of: 'endpoint', kind: 'added', after: endpoint })),
  ];
}

export function compareResources(scopes: ScopePair): ResourceChange[] {
  const idOf = ({ id }: Resource): string => id;
  const { pairs, removed, added } = pairUp(
    resourceFacts('resource', scopes.before),
    resourceFacts('resource', scopes.after),
    idOf,
    idOf,
  );
  const [had, has] = [scopes.before, scopes.after].map((scope) =>
    groupBy(resourceFacts('protection', scope), ({ subject }) => subject),
  );
  const moves = new Map(resourceFacts('move', scopes.after).map((move) => [move.id, move]));
  const staying = new Set(pairs.map(([{ id }]) => id));
  const arrivals = new Set(removed.map(({ id }) => moves.get(id)?.to));

  function fateOf(before: Resource): ResourceChange {
    const after = moves.get(before.id) ?? moves.get(before.owner ?? '');
    if (after) return { of: 'resource', kind: after.to === undefined ? 'removed' : 'moved', before, after };
    return { of: 'resource', kind: 'destroyed', before, protections: had.get(before.owner ?? before.id) ?? [] };
  }

  function protectionChanges([before, after]: [Resource, Resource]): ResourceChange[] {
    const [old, present] = [had.get(before.id) ?? [], has.get(after.id) ?? []];
    const { removed: opened, added: closed } = pairUp(
      old,
      present,
      ({ id }) => id,
      ({ id }) => id,
    );
    return (['opened', 'closed'] as const).flatMap((kind) => {
      const protections = kind === 'opened' ? opened : closed;
      return protections.length > 0 ? { of: 'resource' as const, kind, before, after, protections } : [];
    });
  }

  return [
    // A spare copy of a file may declare the same address again.
    ...removed.filter(({ id }) => !staying.has(id)).map(fateOf),
    ...pairs.flatMap(protectionChanges),
    ...added
      .filter(({ id, owner }) => !arrivals.has(id) && !(owner && arrivals.has(owner)))
      .map((after): ResourceChange => ({ of: 'resource', kind: 'added', after })),
  ];
}
