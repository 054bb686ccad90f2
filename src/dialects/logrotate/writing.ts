import type { Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { isTopLevel, NO_LIST } from '../writing.js';

/** Directives that undo each other, beside `x` and `nox`. */
const SAME = [/^(?:hourly|daily|weekly|monthly|yearly)$/, /^(?:not)?ifempty$/, /^mail(?:first|last)$/];

function setting({ name, words, type }: Node): string[] | undefined {
  if (type === 'block') return undefined;
  if (name === 'include' || (name.startsWith('taboo') && words[1]?.startsWith('+'))) return words;
  return [SAME.find((names) => names.test(name))?.source ?? name.replace(/^no/, '')];
}

export const writing: Writing = {
  // A global directive applies to the logs that are named after it.
  order: [
    {
      in: /^$/,
      adding: ({ type, name }) => type === 'statement' && name !== 'include',
      before: ({ type, name }) => type === 'block' || name === 'include',
    },
  ],
  setting,
  list: (node) => {
    if (node.type === 'block') return isTopLevel(node) ? { from: 0, fewest: 1 } : undefined;
    if (!/^(?:taboo|compressoptions)/.test(node.name)) return NO_LIST;
    return { from: node.words[1] === '+' ? 2 : 1, fewest: 1 };
  },
  // An empty block rotates its logs by the global directives.
  prunable: () => false,
};
