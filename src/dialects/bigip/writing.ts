import type { Node } from '../../syntax/node.js';
import type { WordList } from '../contract/writing.js';
import type { Writing } from '../dialect.js';
import { isTopLevel, NO_LIST, oneOf } from '../writing.js';

/** Properties that list names, and those that list objects. */
const NAMES = oneOf('vlans rules servers name-servers search role-acl monitor');
const OBJECTS = oneOf(`
  members profiles persist policies records metadata variables pools devices interfaces addresses ports allow
  allow-service security-log-profiles`);

function holdsList(block: Node): boolean {
  return !isTopLevel(block) && (NAMES.test(block.name) || OBJECTS.test(block.name));
}

function setting({ name, words, type }: Node, block: Node): string[] | undefined {
  if (block.type === 'root') return words;
  // `monitor min 1 of { a b }` is the same property as `monitor a`.
  if (name === 'monitor') return [name];
  // Before version 11 a pool has a line for each member, and a property's name may be several words.
  if (name === 'member' || name === 'lb') return words.slice(0, 2);
  if (type === 'block' || name === 'description') return undefined;
  const value = words.findIndex((word, index) => index > 0 && (index === words.length - 1 || !/^[a-z]+$/.test(word)));
  return words.slice(0, Math.max(value, 1));
}

/** `monitor a and b`, which before version 11 is `monitor all a and b`. */
function monitorsOf({ words }: Node): WordList {
  return words.includes('and') ? { from: words[1] === 'all' ? 2 : 1, fewest: 1, joiner: 'and' } : NO_LIST;
}

export const writing: Writing = {
  setting,
  list: (node) => (node.name === 'monitor' && node.words.length > 2 ? monitorsOf(node) : undefined),
  holdsList,
  listsOnLine: ({ name }) => NAMES.test(name),
  // An object, or a member, is there however empty. An empty `allow` admits nobody, and none at all everybody.
  prunable: (block) => holdsList(block) && !block.name.startsWith('allow'),
};
