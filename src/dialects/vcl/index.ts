import type { Lexeme } from '../../syntax/grammar.js';
import { fenced, pattern, quoted, threeCommentStyles, unclosed } from '../../syntax/lexemes.js';
import type { Dialect } from '../dialect.js';
import { builtIns, invariants } from './checks.js';
import { refactoring } from './refactoring.js';
import { collect, isWhole, names } from './references.js';
import { writing } from './writing.js';

const inlineC: Lexeme = {
  kind: 'raw',
  starts: 'C',
  at: 'word',
  scan: ({ text }, start) => {
    if (text[start + 1] !== '{') return -1;
    const end = text.indexOf('}C', start);
    if (end < 0) throw unclosed('inline C', start, 2);
    return end + 2;
  },
};

export const vcl: Dialect = {
  name: 'vcl',
  detection: {
    files: ['*.vcl'],
    clues: [/vcl \d\.\d;/, /sub vcl_\w+/, /backend \w+\s*\{(?=\s*\.\w)/, /set (?:be)?(?:req|resp)\.[\w.-]+/],
  },
  grammar: {
    comments: threeCommentStyles(),
    // VCL has no escapes: "D:\" is a whole string. Fastly's long strings may carry a tag.
    strings: [
      fenced('{', /\{(\w{0,64})"/y, (open) => `"${open[1]}}`),
      quoted('"""', { escapes: 'none' }),
      quoted('"', { escapes: 'none', oneLine: true }),
    ],
    others: [inlineC, pattern('token', ':', /:[A-Za-z0-9+/=]{1,100000}:/y, { at: 'word' })],
    stringsStandAlone: true,
    separators: '(),',
    semicolon: 'required',
    // Fastly's tables have none.
    needsNoSemicolon: ({ parent }) => parent?.name === 'table',
    statementStart: /(?:set|unset|call|return|if)[ \t(]|\.\w+[ \t]*=/y,
    assign: { operators: ['='], value: 'words' },
  },
  includes: { names: ['include'], from: 'either', homes: ['/etc/varnish', '/usr/local/etc/varnish'] },
  symbols: { scope: 'graph-or-directory', node: collect },
  names,
  semantics: { invariants },
  validation: { isWhole, checks: builtIns },
  writing: {
    ...writing,
    chains: ['else', 'elseif', 'elsif', 'elif'],
    write: ([name, value], isBlock) =>
      name.startsWith('.') && !isBlock ? `${name} = ${/^\d+[a-z]+$/.test(value) ? value : `"${value}"`};` : undefined,
  },
  refactoring,
};
