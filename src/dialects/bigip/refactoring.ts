import { type DocPlace, list, type Refactoring } from '../dialect.js';
import { codeIn } from '../evidence.js';
import { evidence } from './evidence.js';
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
  // A built-in profile or monitor that has been changed is written out, under the name of its type.
  const [type, own] = [node.words[2] ?? '', name.replace('/Common/', '')].map((word) =>
    word.replace(/[-_]/g, '').toLowerCase(),
  );
  const isBuiltIn = type === own || node.children.some(({ words }) => words.join(' ') === 'defaults-from none');
  return /^(?:monitor|profile|persistence)$/.test(kind) && (isBuiltIn || (/_base\.conf$/.test(doc.path) && !hasParent));
}

/** `RULE_INIT` runs when an iRule is loaded, with no virtual server, and other iRules may read what it sets. */
function setsSharedVariable(place: DocPlace): boolean {
  const code = codeIn(place);
  const count = (text: string, name: string): number => text.split(name).length - 1;
  const names = code.includes('RULE_INIT') ? [...code.matchAll(/\bset\s+((?:static)?::\w+)/g)] : [];
  return names.some(
    ([, name]) => count(code, name) === 1 || count(place.doc.text, name) > count(place.doc.slice(place.node), name),
  );
}

function isInert(place: DocPlace): boolean {
  const head = place.up?.up ? undefined : headOf(place.node);
  return (
    head !== undefined &&
    INERT_KINDS.has(head.kind) &&
    !isFromFactory(place, head.kind, head.name) &&
    !(head.kind === 'iRule' && setsSharedVariable(place))
  );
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
  evidence,
  inert: [isInert],
  notable: ['^ * re"^(?:virtual|file|crypto|vlan|server|rule)$" {}', '^ virtual {}'],
  // A virtual server works without these, where it does not without its pool or its VLANs.
  optional: ['^ * > re"^(?:rules|policies|persist|clone-pools)$"', isExcludedVlans],
  isClosed: ({ doc }) => /(?:^|\/)bigip(?:_\w+)?\.conf$|\.scf$/.test(doc.path),
  mayTrim: ({ node }) => /^(?:rules|vlans|profiles|members|monitor)$/.test(node.name),
};
