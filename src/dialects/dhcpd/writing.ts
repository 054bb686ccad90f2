import type { Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { NO_LIST, oneOf } from '../writing.js';

const DECLARATION = oneOf('subnet6? shared-network group host pool6? class subclass', 'i');

function defines({ type, words }: Node): string | undefined {
  const [name, first, second] = words.map((word) => word.toLowerCase());
  if (name === 'option') return first === 'space' ? words[2] : second === 'code' ? words[1] : undefined;
  return type === 'block' && first && /^(?:class|key|failover|group)$/.test(name) ? words.at(-1) : undefined;
}

function setting(node: Node, block: Node): string[] | undefined {
  const words = node.words.map((word) => word.toLowerCase());
  const [name, first] = words;
  if (node.type === 'block') {
    // A pool or a group has no name but what it holds.
    const inner = node.children.filter(
      (child) => /^(?:range6?|prefix6)$/i.test(child.name) || DECLARATION.test(child.name),
    );
    return words.length === 1 ? [name, ...inner.flatMap((child) => child.words)] : words;
  }
  if (name === 'option') return words.slice(0, defines(node) ? 3 : 2);
  if (/^(?:allow|deny|ignore)$/.test(name)) return ['allow', ...words.slice(1)];
  if (name === 'not') return [first];
  if (/^(?:include|subclass|range6?|prefix6|fixed-prefix6|log|execute|add)$/.test(name)) return node.words;
  const hasTwoWords = /^(?:set|unset|supersede|prepend|append|default|send)$/.test(name) || block.name === 'failover';
  // In a failover peer, `peer address` and `peer port` are two settings, and `port 647` is one.
  return hasTwoWords && !(block.name === 'failover' && name !== 'peer') ? words.slice(0, 2) : undefined;
}

export const writing: Writing = {
  // A parameter applies to the declarations after it.
  order: [
    {
      adding: ({ type, name }) => type === 'statement' && !/^(?:include|subclass)$/i.test(name),
      before: ({ name }) => DECLARATION.test(name),
    },
    // A pool's range must lie in a subnet that has been read.
    { adding: /^subnet6? /i, before: /^pool6?$/i },
  ],
  defines,
  setting,
  list: (node) => {
    if (/^option$/i.test(node.name)) return defines(node) ? NO_LIST : { from: 2, fewest: 1 };
    return /^fixed-address6?$/i.test(node.name) ? undefined : NO_LIST;
  },
  // An empty subnet still tells of a network, and an empty host is still known.
  prunable: ({ name }) => !/^(?:subnet6?|host|class|subclass)$/i.test(name),
};
