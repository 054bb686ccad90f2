import { skipSpace, skipSpaceBack } from '../../syntax/chars.js';
import type { DocPlace, Refactoring } from '../dialect.js';

const LISTS = 'acl|primaries|masters|remote-servers|parental-agents';

/** Without an entry that shuts someone out, a list lets more in. */
function isEntry({ node, up, doc }: DocPlace): boolean {
  const isNegated = node.name.startsWith('!') || up?.node.name === '!' || node.name === 'deny';
  return up !== undefined && doc.dialect.writing?.holdsList?.(up.node) === true && !isNegated;
}

/** A control channel holds two lists, its addresses and its keys, and needs an entry in each. */
function isOnlyOfItsList({ node, doc }: DocPlace): boolean {
  if (!/^(?:inet|unix)$/.test(node.parent?.name ?? '')) return false;
  const code = doc.view('code');
  return code[skipSpaceBack(code, node.start) - 1] === '{' && code[skipSpace(code, node.end)] === '}';
}

export const refactoring: Refactoring = {
  members: [(place) => isEntry(place) && !isOnlyOfItsList(place)],
  objects: ['re"^(?:zone|view|server|category|inet|unix)$" * {}', `^ re"^(?:${LISTS})$" * {}`],
  inert: [`^ re"^(?:${LISTS}|tls|http|dnssec-policy)$" * {}`, 'key * {}', 'logging > channel * {}'],
  // Without these a zone notifies nobody more, and takes no updates.
  optional: ['re"^(?:also-notify|allow-update|update-policy)$" {}'],
  mayTrim: () => false,
};
