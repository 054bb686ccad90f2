import { groupBy } from '../collections.js';
import type { Branch, Protection, Route, Routing } from '../dialects/dialect.js';
import type { Scope } from '../repository/scopes.js';
import { sameWords } from '../syntax/node.js';
import type { RequestChange, RouteChange } from './change.js';
import { deployed, protectionsLost } from './facts.js';
import { pairUp } from './pair-up.js';
import type { Pairing, ScopePair } from './pairing.js';

// Nothing predicts what a change will do to a request: the sample requests of both states go through both routers.

function routeIn(scope: Scope | undefined, deployment: string, url: URL): Routing | undefined {
  return scope?.dialect.semantics?.route?.(scope, deployment, url);
}

/** What a client would notice of each branch, protections aside. */
function outcomesOf(routing: Routing | undefined): string[] {
  const outcomes = routing?.branches.map(({ conditions, status, target }) =>
    JSON.stringify([conditions, status, target]),
  );
  return [...new Set(outcomes), ...(routing?.unknowns ?? [])].sort();
}

const isRefused = ({ protections }: Branch): boolean => protections.some(({ admits }) => admits.length === 0);

/** What every request that is let through must pass. If none is let through, that is a refusal. */
function protectionsOf({ branches }: Routing): Protection[] {
  const [first = branches[0], ...others] = branches.filter((branch) => !isRefused(branch));
  return (first?.protections ?? []).filter((one) =>
    others.every(({ protections }) => protectionsLost([one], protections).length === 0),
  );
}

function compareRequest(url: URL, before: Routing | undefined, after: Routing | undefined): RequestChange[] {
  const [had, has] = before && after ? [protectionsOf(before), protectionsOf(after)] : [[], []];
  const found: [RequestChange['kind'], Protection[]][] = [];
  const [lost, gained] = [protectionsLost(had, has), protectionsLost(has, had)];
  if (lost.length > 0) found.push(['opened', lost]);
  if (gained.length > 0) found.push(['closed', gained]);
  if (!sameWords(outcomesOf(before), outcomesOf(after))) found.push(['rerouted', []]);
  // An include that is not here may decide where the request goes.
  const isUnknown = found.length > 0 && [before, after].some((routing) => routing?.unknowns.length);
  if (isUnknown) return [{ of: 'request', kind: 'unknown', url, before, after, protections: lost }];
  return found.map(([kind, protections]) => ({ of: 'request', kind, url, before, after, protections }));
}

/** A route that several hosts or ports had counts once. */
export function compareRoutes(scopes: ScopePair, pairing: Pairing): RouteChange[] {
  const { old, present } = deployed('route', scopes, pairing);
  const keyOf = ({ deployment, id }: Route): string => `${deployment}\0${id}`;
  const { removed } = pairUp(old, present, keyOf, keyOf);
  return [...groupBy(removed, ({ place }) => place).values()].flatMap((routes): RouteChange | [] => {
    const requests = routes.flatMap((before) => before.samples.map((url) => ({ before, url })));
    const wasReached = ({ before: { deployment, place }, url }: (typeof requests)[number]): boolean =>
      routeIn(scopes.before, pairing.oldPath(deployment), url)?.branches.some(
        ({ locations }) => locations[0] === place,
      ) === true;
    // Another route may have had all its requests.
    const { before, url } = requests.find(wasReached) ?? requests[0] ?? {};
    return url
      ? { of: 'route', kind: 'removed', before, url, after: routeIn(scopes.after, before.deployment, url) }
      : [];
  });
}

export function compareRequests(scopes: ScopePair, pairing: Pairing): RequestChange[] {
  const { before, after } = scopes;
  const { old, present } = deployed('route', scopes, pairing);
  const requests = new Map<string, { deployment: string; url: URL }>();
  for (const { deployment, samples } of [...old, ...present])
    for (const url of samples) requests.set(`${deployment}\0${url}`, { deployment, url });
  return [...requests.values()].flatMap(({ deployment, url }) =>
    compareRequest(url, routeIn(before, pairing.oldPath(deployment), url), routeIn(after, deployment, url)),
  );
}
