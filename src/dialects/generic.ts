import type { Lexeme } from '../syntax/grammar.js';
import { quoted, threeCommentStyles } from '../syntax/lexemes.js';
import type { Dialect } from './dialect.js';

/** A string with backslash escapes. An apostrophe that follows a letter opens none. */
export function plainString(open: string, close = open): Lexeme {
  if (open !== "'") return quoted(open, { close });
  return quoted(open, { close, when: ({ text }, at) => !/\p{L}/u.test(text[at - 1] ?? '') });
}

export const generic: Dialect = {
  name: 'generic',
  optIn: true,
  files: [],
  comments: threeCommentStyles({ at: 'word' }),
  strings: [plainString('"'), plainString("'")],
  semicolon: 'optional',
  newline: true,
  takesLaterBrace: () => true,
  chains: ['else', 'elsif', 'elseif', 'elif'],
  writing: { list: ({ words }) => (/^(?:=>?|:)$/.test(words[1]) ? { from: 2, fewest: 1 } : undefined) },
};

export const text: Dialect = { name: 'text', optIn: true, files: [], comments: [], strings: [], braces: 'none' };
