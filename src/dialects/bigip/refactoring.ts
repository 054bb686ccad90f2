import type { Refactoring } from '../dialect.js';
import { type DocPlace, list } from '../dialect.js';
import { headOf } from './objects.js';

/** Certificates and keys do nothing by themselves either, but cannot be made again from the config's history. */
const INERT_KINDS = new Set([
  ...list('pool node monitor profile persistence iRule policy iFile'),
  ...['data group', 'SNAT pool', 'SNAT translation', 'virtual address', 'cipher group'],
]);

/** What comes with a device is in its config too, and cannot be deleted. */
function isFromFactory({ doc, node }: DocPlace, kind: string, name: string): boolean {
  if (/(?:^|\/)(?:_sys_|sys_|f5-|_+appsvcs)|^\/Common\/(?:aol|images|private_net)$/.test(name)) return true;
  const hasParent = node.children.some((child) => child.name.startsWith('defaults'));
  return /_base\.conf$/.test(doc.path) && /^(?:monitor|profile|persistence)$/.test(kind) && !hasParent;
}

function isInert(place: DocPlace): boolean {
  const head = place.up?.up ? undefined : headOf(place.node);
  return head !== undefined && INERT_KINDS.has(head.kind) && !isFromFactory(place, head.kind, head.name);
}

/** One of `monitor min 2 of { a b c }`. With fewer than it asks for, no member would ever be up. */
function isSpareMonitor({ node: { parent } }: DocPlace): boolean {
  return parent?.name === 'monitor' && parent.children.length > Number(parent.words[2]);
}

/** Without a monitor of its own, a node, pool or member is checked by the default one, or not at all, and still serves. */
function isOnlyMonitor({ node, up }: DocPlace): boolean {
  return node.name === 'monitor' && up?.up !== undefined && node.children.length < 2;
}

/** Unless `vlans-enabled` is set, these are the VLANs on which a virtual server does not listen. */
function isExcludedVlans({ node, up }: DocPlace): boolean {
  const siblings = node.name === 'vlans' && up?.node.words[1] === 'virtual' ? up.node.children : undefined;
  return siblings?.some(({ name }) => name === 'vlans-enabled') === false;
}

export const refactoring: Refactoring = {
  mentions: ['^ * > re"^(?:fallback-persistence|last-resort-pool)$"', isOnlyMonitor],
  members: [
    're"^(?:members|pools|pools-cname|records|rules|profiles|policies|persist|vlans|clone-pools|cert-key-chain|virtual-servers)$" > *',
    '^ * > member',
    isSpareMonitor,
  ],
  objects: ['^ * {}'],
  inert: [isInert],
  notable: ['^ * re"^(?:virtual|file|crypto|vlan|server)$" {}', '^ virtual {}'],
  // A virtual server works without these, where it does not without its pool or its VLANs.
  optional: ['^ * > re"^(?:rules|policies|persist|clone-pools)$"', isExcludedVlans],
  isClosed: ({ doc }) => /(?:^|\/)bigip(?:_\w+)?\.conf$|\.scf$/.test(doc.path),
  mayTrim: ({ node }) => /^(?:rules|vlans|profiles|members|monitor)$/.test(node.name),
};
