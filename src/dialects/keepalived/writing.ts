import type { Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { childNamed, NO_LIST, oneOf } from '../writing.js';

const DEFINITION = oneOf(
  'vrrp_script (?:vrrp_)?track_file vrrp_track_process bfd_instance virtual_server_group track_group',
);
const LISTS = oneOf(String.raw`(?:virtual|static)_ipaddress\w* unicast_peer notification_email track_\w+ group`);
/** Lists whose entries start with a keyword, so that only all their words tell them apart. */
const RULES = oneOf('(?:virtual|static)_(?:routes|rules) virtual_server_group');

function setting(node: Node, block: Node, source: string): string[] {
  const { name, words, type } = node;
  // `@host` makes a line that host's alone.
  const host = /^@\S+/.exec(source)?.[0] ?? '';
  if (name === 'url') return [name, host, ...(childNamed(node, 'path')?.words ?? [])];
  const isWhole = type === 'block' || RULES.test(block.name) || name.startsWith('include');
  return [name.replace(/^(\$\w+)=.*/s, '$1'), host, ...(isWhole ? words.slice(1) : [])];
}

export const writing: Writing = {
  // The global settings, such as who runs scripts, apply to what is read after them.
  order: [
    { adding: /^global_defs$/, before: ({ type }) => type === 'block' },
    { adding: /^(?:lb_algo|lvs_sched) /, before: /^(?:[sm]h-|flag-)/ },
    { adding: /^sorry_server /, before: /^sorry_server_/ },
    { after: /^global_defs$/ },
  ],
  defines: ({ name, words, type }) =>
    type === 'block' && DEFINITION.test(name) ? words[1] : /^(\$\w+)=/.exec(name)?.[1],
  setting,
  list: ({ words }) => (words.length > 2 ? NO_LIST : undefined),
  holdsList: ({ name, words }) => LISTS.test(name) && words.length === 1,
  // A server or a check works with its defaults alone.
  prunable: ({ name }) => !/^(?:(?:real|virtual)_server|[A-Z]+_(?:CHECK|GET))$/.test(name),
};
