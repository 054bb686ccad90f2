import type { Grammar } from '../../syntax/grammar.js';
import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import { luaBlock } from './lua.js';
import { runsOn } from './semicolons.js';

const quote = { at: 'word', followedBy: /[\s;{)]|$/y } as const;

function withoutParentheses(words: string[]): string[] {
  if (words[0] !== 'if' || !words[1]?.startsWith('(') || !words[words.length - 1].endsWith(')')) return words;
  const inner = words.slice(1);
  if (inner[0] === '(') inner.shift();
  else inner[0] = inner[0].slice(1);
  const last = inner.pop() ?? '';
  return ['if', ...inner, ...(last === ')' ? [] : [last.slice(0, -1)])];
}

export const grammar: Grammar = {
  // `#`, quotes and `}` are special only at the start of a token.
  comments: [toLineEnd('#', { at: 'word' })],
  strings: [quoted('"', quote), quoted("'", quote)],
  others: [pattern('opaque', '$', /\$\{/y)],
  stringsStandAlone: true,
  escapes: true,
  braces: 'close-starts-word',
  semicolon: 'strict',
  runsOn,
  words: withoutParentheses,
  embedded: ({ name, parent }) => (name.endsWith('_by_lua_block') && parent?.name !== 'map' ? luaBlock : undefined),
};
