/** Which server takes a request, chosen as nginx chooses it: by its address, then by its name. */

import { posix } from 'node:path';
import { addTo, cached, groupBy } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { ScopeView } from '../dialect.js';
import { capturesOf, type Translated, translate } from './patterns.js';
import { type Setting, settingsOf } from './setting.js';
import { isDefault, isTls, socketOf } from './sockets.js';

/** A server on one of its addresses. */
export interface Listener {
  server: Setting;
  address: string;
  port: number;
  isDefault: boolean;
  isTls: boolean;
}

export function listenersOf(server: Setting): Listener[] {
  const listens = server.all('listen');
  if (listens.length === 0) return [{ server, address: '*', port: 80, isDefault: false, isTls: false }];
  return listens.flatMap((listen) => {
    const [, address, port] = /^(.*):(\d+)$/.exec(socketOf(listen)) ?? [];
    if (port) return { server, address, port: Number(port), isDefault: isDefault(listen), isTls: isTls(listen) };
    // What a deployment fills in is taken to be the usual port.
    return listen.isLiteral
      ? []
      : { server, address: '*', port: isTls(listen) ? 443 : 80, isDefault: false, isTls: isTls(listen) };
  });
}

/** A name is in lower case to nginx, unless it is a regex. */
export function namesOf(server: Setting): string[] {
  const names = server.all('server_name').flatMap(({ args }) => args);
  return names.map((name) => (name.startsWith('~') ? name : name.toLowerCase()));
}

/** The names of the servers on one address. Of two servers that claim a name, the first has it. */
class Names {
  /** Some name has no exact translation, or is filled in later. */
  isInexact = false;
  private readonly fallback: Setting;
  private readonly exact = new Map<string, Setting>();
  /** `*.a.test` under `.a.test`, and `www.a.*` under `www.a.`. */
  private readonly wildcards = new Map<string, Setting>();
  private readonly dotted = new Map<string, Setting>();
  private readonly claimed = new Set<string>();
  private readonly regexes: [Translated, Setting][] = [];

  constructor(listeners: Listener[]) {
    this.fallback = (listeners.find((listener) => listener.isDefault) ?? listeners[0]).server;
    for (const { server } of listeners) {
      for (const name of namesOf(server)) this.add(name, server);
      this.isInexact ||= listeners.length > 1 && server.all('server_name').some(({ isLiteral }) => !isLiteral);
    }
  }

  private add(name: string, server: Setting): void {
    if (name.startsWith('~')) {
      const translated = translate(name.slice(1), /[A-Z]/.test(name));
      if (translated) this.regexes.push([translated, server]);
      this.isInexact ||= !translated?.isExact;
    } else if (name.includes('*')) cached(this.wildcards, name.replace('*', ''), () => server);
    else if (!this.claimed.has(name.replace(/^\./, ''))) {
      // `.a.test` is both `a.test` and `*.a.test`, and is dropped whole if either is taken.
      this.claimed.add(name.replace(/^\./, ''));
      if (!name.startsWith('.')) this.exact.set(name, server);
      else if (cached(this.wildcards, name, () => server) === server) this.dotted.set(name.slice(1), server);
    }
  }

  find(host: string): Chosen {
    const dots = [...host.matchAll(/\./g)].map(({ index }) => index);
    const longestFirst = [...dots.map((at) => host.slice(at)), ...dots.toReversed().map((at) => host.slice(0, at + 1))];
    const server =
      this.exact.get(host) ??
      this.dotted.get(host) ??
      longestFirst.map((part) => this.wildcards.get(part)).find(Boolean);
    if (server) return { server, captures: {}, isNamed: true, isSure: true };
    for (const [regex, named] of this.regexes) {
      const captures = capturesOf(regex, host);
      if (captures) return { server: named, captures, isNamed: true, isSure: !this.isInexact };
    }
    return { server: this.fallback, captures: {}, isNamed: false, isSure: !this.isInexact };
  }
}

export interface Chosen {
  server: Setting;
  /** What a regex in its name captures. */
  captures: Record<string, string>;
  /** It has the request's name, and is not just the default. */
  isNamed: boolean;
  isSure: boolean;
}

/** The servers that one nginx would run together. */
export class Deployment {
  readonly servers: Setting[];
  private sockets: Map<number, Map<string, Names>> | undefined;

  constructor(servers: Setting[]) {
    this.servers = servers;
  }

  /** Undefined if nothing listens on the port. */
  choose(host: string, port: number): Chosen | undefined {
    this.sockets ??= this.findSockets();
    const byAddress = this.sockets.get(port);
    if (!byAddress) return undefined;
    const own = byAddress.get(host);
    if (own) return own.find(host);
    // A URL does not say which address its name has, so the answer is sure only if all addresses agree.
    const addresses = [...byAddress.keys()].sort((a, b) => Number(b === '*') - Number(a === '*'));
    const all = addresses.map((address) => (byAddress.get(address) as Names).find(host));
    const best = all.find(({ isNamed }) => isNamed) ?? all[0];
    return { ...best, isSure: all.every(({ server, isSure }) => isSure && server === best.server) };
  }

  private findSockets(): Map<number, Map<string, Names>> {
    const byPort = groupBy(this.servers.flatMap(listenersOf), ({ port }) => port);
    const namesByAddress = (listeners: Listener[]): Map<string, Names> =>
      new Map([...groupBy(listeners, ({ address }) => address)].map(([address, own]) => [address, new Names(own)]));
    return new Map([...byPort].map(([port, listeners]) => [port, namesByAddress(listeners)]));
  }
}

/** In a fragment, a `server` that passes requests on by itself is one of `stream`. */
const isHttpServer = (setting: Setting): boolean => setting.opens('server') && setting.all('proxy_pass').length === 0;

/**
 * A config with an `http` block is a deployment of its own, named by its path. Fragments with servers are taken to be
 * deployed with the others in their folder. In a fragment that has only locations, the top level stands for a server.
 */
export const deploymentsIn = memoize(({ roots }: ScopeView): Map<string, Deployment> => {
  const servers = new Map<string, Setting[]>();
  for (const root of roots) {
    const [top, ...settings] = settingsOf(root);
    const { path } = root.doc;
    for (const server of settings.filter(isHttpServer))
      addTo(servers, server.up === top ? posix.dirname(path) : path, server);
    if (top.all('location').length > 0) addTo(servers, path, top);
  }
  return new Map([...servers].map(([name, own]) => [name, new Deployment(own)]));
});
