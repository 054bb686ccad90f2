import { Flag, type Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { childNamed } from '../writing.js';

const MAY_BE_EMPTY = /(?:^protocols|plugins|_networks|_extensions|_options|_workarounds|_groups)$/;

function setting(node: Node): string[] | undefined {
  const { name, words } = node;
  // `a = $a b` adds to a setting.
  if (name.startsWith('!include') || words.includes(`$${name}`)) return words;
  // Before 2.4 these have no name, and are tried in turn.
  const isUnnamed = /^(?:passdb|userdb)$/.test(name) && words.length === 1;
  return isUnnamed ? [name, ...(childNamed(node, 'driver')?.words ?? [])] : undefined;
}

export const writing: Writing = {
  order: [{ adding: /^dovecot_config_version /, before: /^/ }],
  defines: (node) => (node.has(Flag.Assigned) ? `$${node.name}` : undefined),
  setting,
  list: (node) => (node.has(Flag.Assigned) ? { from: 1, fewest: Number(!MAY_BE_EMPTY.test(node.name)) } : undefined),
  // These make a socket, a namespace or a database by being there.
  prunable: ({ name, words }) =>
    words.length === 1 || !/^(?:(?:unix|fifo)_listener|namespace|passdb|userdb)$/.test(name),
};
