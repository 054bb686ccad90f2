import { Flag, type Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { NO_LIST, oneOf } from '../writing.js';

const DEFINITION = oneOf('probe acl backend sub new table director');

function setting(node: Node, block: Node, source: string): string[] | undefined {
  const { name, words } = node;
  if (block.name === 'acl') return words;
  if (node.has(Flag.Assigned) || block.name === 'table' || /^(?:return|vcl)$/.test(name)) return [name];
  if (name !== 'set' && name !== 'unset') return DEFINITION.test(name) || name === 'import' ? words.slice(0, 2) : words;
  // The names of headers ignore case. A value that is built on the old one replaces nothing.
  const [, target = '', operator, value = ''] = /^\w+\s+([\w.:-]+)\s*([^\s=]*)=?(.*)/s.exec(source.toLowerCase()) ?? [];
  return name === 'set' && (operator || value.includes(target)) ? words : [name, target];
}

export const writing: Writing = {
  order: [
    { adding: /^vcl /, before: /^/ },
    { adding: /^import /, before: /^(?!vcl |import )/ },
    // The first backend takes the requests that name none.
    { adding: /^backend /, after: /^backend / },
    // An object is known only after its `new`.
    { adding: /^sub vcl_init$/, before: /^sub (?!vcl_init$)/ },
    { in: /^(?:sub|if|els|elif)/, before: /^(?:return|error|restart)\b/ },
  ],
  defines: ({ name, words }) => (DEFINITION.test(name) && !words[1]?.startsWith('vcl_') ? words[1] : undefined),
  setting,
  list: () => NO_LIST,
  holdsList: ({ name }) => name === 'acl',
  // An empty probe probes with the defaults.
  prunable: ({ name }) => name !== 'probe' && name !== '.probe',
};
