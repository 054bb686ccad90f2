import type { Branch, Protection, Routing } from '../dialects/dialect.js';
import { sameWords } from '../syntax/node.js';
import type { RequestChange } from './change.js';
import { deployed, protectionsLost } from './facts.js';
import type { Pairing, ScopePair } from './pairing.js';

// Nothing predicts what a change will do to a request: the sample requests of both states go through both routers.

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

export function compareRequests(scopes: ScopePair, pairing: Pairing): RequestChange[] {
  const { before, after } = scopes;
  const { old, present } = deployed('route', scopes, pairing);
  const requests = new Map<string, { deployment: string; url: URL }>();
  for (const { deployment, samples } of [...old, ...present])
    for (const url of samples) requests.set(`${deployment}\0${url}`, { deployment, url });
  return [...requests.values()].flatMap(({ deployment, url }) =>
    compareRequest(
      url,
      before?.dialect.semantics?.route?.(before, pairing.oldPath(deployment), url),
      after?.dialect.semantics?.route?.(after, deployment, url),
    ),
  );
}
