import type { Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { childNamed, NO_LIST, oneOf, passes } from '../writing.js';

/** Statements of which a block holds one for each first argument. */
const KEYED = oneOf(`
  server peer broadcast neighbor route address address-set interface interface-range member member-range unit family host
  file user community as-path as-path-group prefix-list prefix-list-filter route-filter source-address-filter term rule
  policy-statement filter policer group area label-switched-path path authentication-key name-server static-host-mapping
  qualified-next-hop rib rib-group security-zone application-set trap-group view oid client-list vrrp-group flag
  ssh-(?:rsa|dsa|ecdsa|ed25519) forwarding-class queue fpc pic from to then`);
/** Some of those are single in one place or another. */
const SINGLE_IN = new Map([
  ['authentication-key', /^(?!ntp$)/],
  ['forwarding-class', /^then$/],
  ['policer', /^then$/],
  ['file', /^traceoptions$/],
  ['interface', /^from$/],
  ['neighbor', /^(?:from|to)$/],
  ['community', /^from$/],
  ['as-path', /^from$/],
  ['family', /^from$/],
  ['area', /^from$/],
  ['rib-group', /^/],
]);
/** What `then` ends with. */
const VERDICT = oneOf('accept reject discard permit deny');
/** Blocks that only hold others. Most of the rest, such as `ssh` or `family inet`, turn something on by being there. */
const CONTAINERS = oneOf(`
  system services login syslog ntp name-server (?:radius|tacplus)-server interfaces protocols bgp group static aggregate
  routing-options routing-instances policy-options policy-statement prefix-list firewall filter from then snmp clients
  targets vlans groups chassis forwarding-options class-of-service security policies zones address-book applications
  (?:source|destination)-(?:address|prefix-list) host-inbound-traffic system-services`);

function setting({ name, words }: Node, block: Node): string[] | undefined {
  // A flat command is a path and a value.
  if (name === 'set' && block.type === 'root') return words.slice(0, -1);
  if (name === 'then' && VERDICT.test(words[1] ?? '')) return [name, 'accept'];
  if (block.name === 'then' && VERDICT.test(name)) return ['accept'];
  if (name === 'community' && block.name === 'then') return words;
  if (name === 'route-filter' || name === 'from-zone') return words;
  if (name === 'application') return block.name === 'match' ? [name] : words.slice(0, 2);
  const isSingle = SINGLE_IN.get(name)?.test(block.name);
  // A short form such as `vlan members a` or `filter input f` names a setting inside another.
  const isShort = /^(?:vlan|filter|traceoptions|root-authentication|authentication)$/.test(name) && words.length > 2;
  return (KEYED.test(name) && !isSingle) || isShort ? words.slice(0, 2) : undefined;
}

/** Whether a term, a security policy or a policy's own `then` decides everything that reaches it. */
function catchesAll(node: Node): boolean {
  const then = node.name === 'then' ? node : childNamed(node, 'then');
  const verdicts = [then?.words[1] ?? '', ...(then?.children.map(({ name }) => name) ?? [])];
  const match = childNamed(node, 'match');
  const isNarrow =
    childNamed(node, 'from') ??
    childNamed(node, 'to') ??
    match?.children.find((child) => child.hasWords && !passes(/ any$/, child));
  return !isNarrow && verdicts.some((word) => VERDICT.test(word));
}

export const writing: Writing = {
  order: [{ adding: (node) => /^(?:term|policy)$/.test(node.name) && !catchesAll(node), before: catchesAll }],
  setting,
  list: ({ words }) => (words.length > 2 ? NO_LIST : undefined),
  inBrackets: () => ({ from: 1, fewest: 1 }),
  holdsList: ({ name }) =>
    /^(?:name-server|clients|targets|(?:(?:source|destination)-)?(?:prefix-list|address))$/.test(name),
  prunable: ({ name }) => CONTAINERS.test(name),
  annotation: /^\/\*/,
};
