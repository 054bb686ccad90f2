/** The endpoints, routes and protections of nginx's servers, and the way of a request among them. */

import type { Branch, Fact, Protection, Routing, ScopeView } from '../dialect.js';
import { accessBarriersOf, type Barrier, connectionBarriersOf } from './barriers.js';
import { contentOf } from './content.js';
import { patternOf } from './patterns.js';
import { hostOfUrl, portOfUrl, requestFor } from './request.js';
import { type Answer, Router } from './route.js';
import { samplesOf, samplesUnderPrefixes, textsMatching } from './samples.js';
import { deploymentsIn, listenersOf, namesOf } from './servers.js';
import type { Setting } from './setting.js';

/** Stands for every host that no server names. */
const OTHER_HOST = 'other.invalid';
const MOST_HOSTS = 4;

function protectionOf({ setting, barrier, admits }: Barrier, subject: string): Protection {
  return {
    kind: 'protection',
    id: `${subject} ${barrier}`,
    place: setting.place,
    certain: setting.isLiteral,
    subject,
    barrier,
    admits,
  };
}

function urlOf(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** A host that a server's name stands for. */
function hostFor(name: string): string {
  const host = name.startsWith('~')
    ? (textsMatching(name.slice(1))[0] ?? '')
    : name.replace('*', 'x').replace(/^\./, '');
  return /^[\w.-]+$/.test(host) && urlOf(`http://${host}`) ? host : OTHER_HOST;
}

/** `/admin/`, `=/login`, `~\.php$`, and for a nested location those around it first. */
function pathOf(location: Setting): string {
  const { modifier, text } = patternOf(location.args);
  const own = (modifier === '^~' ? '' : modifier) + text;
  return location.up?.name === 'location' ? `${pathOf(location.up)} ${own}` : own;
}

function locationsIn(block: Setting): Setting[] {
  return block.all('location').flatMap((location) => [location, ...locationsIn(location)]);
}

function factsOf(server: Setting, deployment: string): Fact[] {
  const names = namesOf(server);
  const locations = locationsIn(server).filter(({ args }) => patternOf(args).kind !== 'named');
  const routes = [
    { block: server, path: '', prefix: undefined, uris: ['/', '/x'] },
    ...locations.map((block) => {
      const { kind, text } = patternOf(block.args);
      // An exact location or a regex may have the prefix itself, and leave it what lies below.
      const below = kind === 'prefix' && text.startsWith('/') ? [`${text.replace(/\/$/, '')}/x`] : [];
      const uris = [...new Set([...samplesOf(block), ...below, ...samplesUnderPrefixes(block)])];
      return { block, path: pathOf(block), prefix: kind === 'regex' ? undefined : text, uris };
    }),
  ];
  const listeners = new Map(listenersOf(server).map((listener) => [listener.port, listener]));
  return [...listeners.values()].flatMap(({ port, isTls }) =>
    (names.length > 0 ? names : ['']).flatMap((host, index): Fact[] => {
      const { place } = server;
      const endpoint = `${host}:${port}`;
      const certain = [...server.all('listen'), ...server.all('server_name')].every(({ isLiteral }) => isLiteral);
      const origin = `${isTls ? 'https' : 'http'}://${hostFor(host)}:${port}`;
      // A server treats its names alike, so the first few stand for the others in its locations.
      const own = routes
        .slice(0, index < MOST_HOSTS ? undefined : 1)
        .flatMap(({ block, path, prefix, uris }): Fact[] => {
          const id = endpoint + path;
          const samples = uris.flatMap((uri) => urlOf(origin + uri.replace(/[%?#\\]/g, encodeURIComponent)) ?? []);
          const barriers = [...connectionBarriersOf(server), ...accessBarriersOf(block)];
          return [
            { kind: 'route', id, place: block.place, certain, deployment, prefix, samples },
            ...barriers.map((barrier) => protectionOf(barrier, id)),
          ];
        });
      return [{ kind: 'endpoint', id: endpoint, place, certain, deployment, host, port }, ...own];
    }),
  );
}

export function routes(scope: ScopeView): Fact[] {
  return [...deploymentsIn(scope)].flatMap(([name, { servers }]) => servers.flatMap((server) => factsOf(server, name)));
}

export function route(scope: ScopeView, deployment: string, url: URL): Routing | undefined {
  const chosen = deploymentsIn(scope).get(deployment)?.choose(hostOfUrl(url), portOfUrl(url));
  if (!chosen) return undefined;
  const { server, captures, isSure } = chosen;
  const request = requestFor(url, server, captures);
  const doubts = isSure ? [] : ['which server the name and address lead to'];
  if (!request)
    return {
      server: server.place,
      branches: [
        {
          conditions: [],
          locations: [],
          directives: [],
          content: { kind: 'none' },
          status: 400,
          target: '',
          protections: [],
        },
      ],
      unknowns: doubts,
      certain: isSure,
    };
  const router = new Router(server, request);
  const branchOf = (answer: Answer): Branch => {
    const { status, target } = answer;
    const { conditions, locations, directives, barriers } = answer.request;
    const last = locations.at(-1);
    const location = last === server ? undefined : last;
    const subject = `${namesOf(server)[0] ?? ''}:${portOfUrl(url)}${location ? pathOf(location) : ''}`;
    return {
      conditions,
      locations: locations.map(({ place }) => place),
      directives: directives.map(({ place }) => place),
      content: contentOf(answer, scope),
      status,
      target,
      protections: barriers.map((barrier) => protectionOf(barrier, subject)),
    };
  };
  const unknowns = [...doubts, ...router.unknowns];
  const certain = unknowns.length === 0 && router.answers.length === 1 && router.answers[0].isKnown;
  return { server: server.place, branches: router.answers.map(branchOf), unknowns, certain };
}
