import type { Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { NO_LIST, oneOf } from '../writing.js';

const DECLARES = oneOf('const var function namespace');
const REPEATS = oneOf(String.raw`import include\w* library using assign ignore`);

function defines({ name, words }: Node): string | undefined {
  if (name === 'template') return words[2];
  return DECLARES.test(name) ? words[1]?.replace(/[=(].*/s, '') : undefined;
}

export const writing: Writing = {
  order: [
    // A template's attributes overwrite whatever was set before its `import`.
    { adding: /^import /, before: /^(?!import )/ },
    { before: /^return\b/ },
  ],
  defines,
  setting: (node) => {
    if (DECLARES.test(node.name)) return [node.name, defines(node) ?? ''];
    if (/^(?:object|template)$/.test(node.name)) return node.words.slice(0, 3);
    return REPEATS.test(node.name) ? node.words : undefined;
  },
  list: ({ name }) => (DECLARES.test(name) || REPEATS.test(name) ? NO_LIST : undefined),
  inBrackets: ({ name }) => (name === 'command' ? { from: 2, fewest: 0 } : undefined),
  // An empty object still exists, and an empty dictionary is a value that `apply for` makes a service of.
  prunable: ({ name }) => /^(?:if|else|for)$/.test(name),
  trailingComma: true,
};
