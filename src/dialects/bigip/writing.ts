import { isTopLevel, NO_LIST, oneOf, type Writing } from '../writing.js';

/** Properties that list names or objects. */
const COLLECTIONS = oneOf(`
  members profiles rules vlans persist policies records servers name-servers search metadata variables pools devices
  interfaces addresses ports allow allow-service security-log-profiles`);

export const writing: Writing = {
  setting: ({ name, words }, block) => {
    // Before version 10, a pool has a line for each member.
    if (block.type === 'root' || name === 'member') return block.type === 'root' ? words : words.slice(0, 2);
    // `monitor min 1 of { a b }` is the same property as `monitor a`.
    return name === 'monitor' ? [name] : undefined;
  },
  // The monitors of `a and b` are not a list of words.
  list: ({ name, words }) => (name === 'monitor' && words.length > 2 ? NO_LIST : undefined),
  holdsList: (block) => !isTopLevel(block) && (COLLECTIONS.test(block.name) || block.name === 'monitor'),
  // An object, or a member, is there however empty. An empty `allow` admits nobody, and none at all everybody.
  prunable: (block) => !isTopLevel(block) && COLLECTIONS.test(block.name) && !block.name.startsWith('allow'),
};
