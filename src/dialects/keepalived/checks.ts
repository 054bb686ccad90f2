import { keeper } from '../conditions.js';
import type { BuiltIn, DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { onlyOnce } from '../only-once.js';
import { definedFirst } from '../reading-order.js';
import { collect, isConditional } from './references.js';

const SCRIPT = /^(?:script|misc_path|notify(?:_(?:master|backup|fault|stop|deleted|up|down))?|quorum_(?:up|down))$/;

function child(block: DocPlace | undefined, name: RegExp): DocPlace | undefined {
  return block?.children().find(({ node }) => name.test(node.name));
}

function numberIn(block: DocPlace, name: RegExp, usual: number): number {
  return Number(child(block, name)?.node.words[1] ?? usual);
}

function identityOf(place: DocPlace): string | undefined {
  const { name, words } = place.node;
  if (isConditional(place) || words.some((word) => word.includes('$'))) return undefined;
  if (/^(?:vrrp_instance|vrrp_sync_group|track_group|bfd_instance|real_server)$/.test(name)) return words.join(' ');
  const parent = place.up?.node;
  if (/^track_(?:script|file|process|bfd|interface)$/.test(parent?.words.join(' ') ?? ''))
    return name.startsWith('include') ? undefined : name;
  return /^notify(?:_(?:master|backup|fault|stop|up|down))?$/.test(name) ? name : undefined;
}

/** Two multicast instances of one address family cannot have the same id on an interface. */
function routerOf(place: DocPlace): string | undefined {
  if (place.node.name !== 'vrrp_instance' || isConditional(place) || child(place, /^(?:unicast_|mcast_dst|\$)/))
    return undefined;
  const parts = [/^virtual_router_id$/, /^interface$/].map((name) => child(place, name));
  const address = child(child(place, /^virtual_ipaddress$/), /^[\da-f]*[.:]/i)?.node.name;
  const [id, link] = parts.map((part) => (part && !isConditional(part) ? part.node.words[1] : undefined));
  if (!id || !link || !address || /[${<]/.test(id + link)) return undefined;
  return `${id} for IPv${address.includes(':') ? 6 : 4} on ${link}`;
}

export const builtIns: Record<string, BuiltIn> = {
  'keepalived-once': onlyOnce(identityOf),
  'keepalived-router-once': onlyOnce(routerOf),
  'keepalived-defined-first': definedFirst(collect, ({ kind }) => (kind === 'vrrp_instance' ? 'never' : 'always')),
};

/** What keepalived only warns of, and sets right in its own way. */
function invariantsOf(root: DocPlace, addInvariant: (invariant: Invariant) => void): void {
  const keeps = keeper(addInvariant);
  const top = root.children();
  const globals = top.flatMap((block) => (block.node.name === 'global_defs' ? block.children() : []));
  const [isSecure, hasUser, isVersion3] = [/^enable_script_security/, /^script_user /, /^vrrp_version 3/].map((start) =>
    globals.some(({ node }) => start.test(node.words.join(' '))),
  );
  const membersOf = (group: DocPlace): string[] => group.children().flatMap(({ node }) => node.words);
  const groups = top.flatMap((block) => (block.node.name === 'vrrp_sync_group' && child(block, /^group$/)) || []);
  for (const group of groups)
    keeps(group, 'members', membersOf(group).length > 1, 'The sync group would have one member.');
  const synced = new Set(groups.flatMap(membersOf));
  const files = new Map(top.flatMap((one) => (one.node.name.endsWith('track_file') ? [[one.node.words[1], one]] : [])));

  root.walk((place) => {
    const { node, up } = place;
    if (SCRIPT.test(node.name) && node.type === 'statement') {
      keeps(place, 'security', isSecure, 'Scripts would run without `enable_script_security`.');
      const namesUser = /^(?:script|misc_path)$/.test(node.name) ? child(up, /^user$/) : node.words[2];
      keeps(place, 'user', hasUser || namesUser !== undefined, 'The script would run as another user.');
    }
    if (node.name === 'advert_int') {
      const isIpv6 = child(child(up, /^virtual_ipaddress$/), /:/) !== undefined;
      const isAllowed = isVersion3 || isIpv6 || child(up, /^version$/)?.node.words[1] === '3';
      const isExact = isAllowed || Number.isInteger(Number(node.words[1])) || node.words[1]?.includes('$');
      keeps(place, 'fraction', isExact, 'Only version 3 takes a fraction of a second.');
    }
    const file = up?.node.name === 'track_file' && synced.has(up.up?.node.words[1] ?? '') && files.get(node.name);
    if (file) {
      const weight = Number(node.words[2] ?? numberIn(file, /^weight$/, 1));
      keeps(place, 'weight', weight === 0, 'A member of a sync group ignores a file whose weight is not 0.');
    }
    if (node.name !== 'virtual_server') return;
    const servers = place.children().filter((server) => server.node.name === 'real_server');
    const total = servers.reduce((sum, server) => sum + numberIn(server, /^weight$/, 1), 0);
    const [quorum, hysteresis] = [numberIn(place, /^quorum$/, 1), numberIn(place, /^hysteresis$/, 0)];
    if (servers.length > 0 && !place.incomplete)
      keeps(place, 'quorum', !(quorum > Math.max(total, 1)), 'The real servers could not reach the `quorum`.');
    keeps(place, 'hysteresis', !(hysteresis >= quorum), 'The `hysteresis` would be ignored without a higher `quorum`.');
  });
}

export const invariants: FindInvariants = ({ roots }, addInvariant) => {
  for (const root of roots) invariantsOf(root, addInvariant);
};
