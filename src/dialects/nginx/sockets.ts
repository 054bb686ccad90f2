/** The addresses that servers listen on. Those that share one share its options, and one of them is its default. */

import { addTo } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { Setting } from './setting.js';

/** One spelling for `80`, `*:80`, `0.0.0.0:80` and `0.0.0.0`. TCP and UDP are different sockets. */
export function socketOf({ args: [address = '', ...options] }: Setting): string {
  if (address.startsWith('unix:')) return address;
  const [, host = '*', port = '80'] = /^\d+(?:-\d+)?$/.test(address)
    ? ['', '*', address]
    : (/^(\[.*\]|[^:]*)(?::(.*))?$/.exec(address.toLowerCase()) ?? ['', address]);
  const any = host === '0.0.0.0' ? '*' : host.replace(/^\[[0:]+\]$/, '[::]');
  return `${any}:${port}${options.includes('quic') || options.includes('udp') ? ' (UDP)' : ''}`;
}

export function isDefault({ args }: Setting): boolean {
  return args.includes('default_server', 1) || args.includes('default', 1);
}

export function isTls({ args }: Setting): boolean {
  return args.includes('ssl', 1) || args.includes('quic', 1);
}

/** The options that only one `listen` of an address may give. */
export const SOCKET_OPTION =
  /^(?:bind|deferred|reuseport|multipath|(?:setfib|fastopen|backlog|rcvbuf|sndbuf|accept_filter|ipv6only|so_keepalive)=.*)$/;

/** The `listen` directives of each address, for the servers directly in `block`. */
export const socketsIn = memoize((block: Setting): Map<string, Setting[]> => {
  const sockets = new Map<string, Setting[]>();
  for (const server of block.all('server')) {
    if (server.contexts.length > 0) for (const listen of server.all('listen')) addTo(sockets, socketOf(listen), listen);
  }
  return sockets;
});

/** The `listen` whose server gets the requests that no name claims. */
export function defaultOf(listens: Setting[]): Setting {
  return listens.find(isDefault) ?? listens[0];
}
