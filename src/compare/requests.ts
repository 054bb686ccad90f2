import { groupBy } from '../collections.js';
import type { Branch, DocPlace, Protection, Route, Routing } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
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

/** Nobody gets past it. */
export const isRefused = ({ protections }: Branch): boolean => protections.some(({ admits }) => admits.length === 0);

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

interface Request {
  deployment: string;
  url: URL;
}

const MOST_COMBINED = 200;

/** The paths that a prefix of one list and a pattern of the other would both take, such as `/admin/x.php`. */
function combined(prefixed: Route[], patterned: Route[]): string[] {
  const prefixes = new Set(
    prefixed.flatMap(({ prefix }) => (prefix?.startsWith('/') ? prefix.replace(/\/$/, '') : [])),
  );
  const ends = new Set(patterned.flatMap(({ prefix, samples }) => (prefix ? [] : (samples[0]?.pathname ?? []))));
  return [...prefixes].flatMap((prefix) => [...ends].map((end) => prefix + end)).slice(0, MOST_COMBINED);
}

/** Another server takes over a host that has lost its own, so that one's paths are tried under this host too. */
function requestsToSuccessors(old: Route[], present: Route[], after: Scope | undefined): Request[] {
  const keyOf = ({ deployment, samples }: Route): string => `${deployment}\0${samples[0]?.origin}`;
  const served = new Set(present.map(keyOf));
  const routesOf = memoize((server: DocPlace) =>
    present.filter(({ place }) => place.closest((_, outer) => outer === server)),
  );
  const lost = old.filter((route) => route.samples.length > 0 && !served.has(keyOf(route)));
  return [...groupBy(lost, keyOf).values()].flatMap((own) => {
    const [{ deployment, samples }] = own;
    const server = routeIn(after, deployment, samples[0])?.server;
    const others = server ? routesOf(server) : [];
    const paths = others.flatMap((route) => route.samples.map(({ pathname }) => pathname));
    return [...new Set([...paths, ...combined(own, others), ...combined(others, own)])].map((path) => ({
      deployment,
      url: new URL(samples[0].origin + path),
    }));
  });
}

export function compareRequests(scopes: ScopePair, pairing: Pairing): RequestChange[] {
  const { before, after } = scopes;
  const { old, present } = deployed('route', scopes, pairing);
  const requests = new Map<string, Request>();
  for (const { deployment, samples } of [...old, ...present])
    for (const url of samples) requests.set(`${deployment}\0${url}`, { deployment, url });
  for (const request of requestsToSuccessors(old, present, after))
    requests.set(`${request.deployment}\0${request.url}`, request);
  return [...requests.values()].flatMap(({ deployment, url }) =>
    compareRequest(url, routeIn(before, pairing.oldPath(deployment), url), routeIn(after, deployment, url)),
  );
}
