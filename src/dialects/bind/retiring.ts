import type { DocPlace } from '../dialect.js';
import type { Retiring } from '../retiring.js';

const LISTS = 'acl|primaries|masters|remote-servers|parental-agents';

/** Without an entry that shuts someone out, a list lets more in. */
function isEntry({ node, up, doc }: DocPlace): boolean {
  const isNegated = node.name.startsWith('!') || up?.node.name === '!' || node.name === 'deny';
  return up !== undefined && doc.dialect.writing?.holdsList?.(up.node) === true && !isNegated;
}

export const retiring: Retiring = {
  members: [isEntry],
  objects: ['re"^(?:zone|view|server|category|inet|unix)$" * {}', `^ re"^(?:${LISTS})$" * {}`],
  inert: [`^ re"^(?:${LISTS}|tls|http|dnssec-policy)$" * {}`, 'key * {}', 'logging > channel * {}'],
  // Without these a zone notifies nobody more, and takes no updates.
  optional: ['re"^(?:also-notify|allow-update|update-policy)$" {}'],
  mayTrim: () => false,
};
