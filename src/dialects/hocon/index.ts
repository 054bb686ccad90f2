import { matchEnd } from '../../syntax/chars.js';
import type { Lexeme } from '../../syntax/grammar.js';
import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { Dialect } from '../dialect.js';
import { hoconNames, hoconReferences } from './references.js';
import { writing } from './writing.js';

const threeQuotes = quoted('"""', { escapes: 'none' });

/** It closes at the end of the first run of three or more quotes. */
const tripleQuoted: Lexeme = {
  ...threeQuotes,
  scan: (scanner, start) => {
    const end = threeQuotes.scan(scanner, start);
    if (end < 0) return end;
    const runEnd = matchEnd(/"*/y, scanner.text, end);
    scanner.setContent(start + 3, runEnd - 3);
    return runEnd;
  },
};

/** Only the plain and `required` forms are relative to the file. */
function includedFile(node: Node): string | undefined {
  if (node.has(Flag.Assigned) || node.type === 'block') return undefined;
  return node.words[1]?.replace(/^required\(\s*"(.*)"\s*\)$/, '$1');
}

export const hocon: Dialect = {
  name: 'hocon',
  detection: {
    files: ['application.conf', 'reference.conf', '*.hocon'],
    usually: {
      files: ['resources/*.conf', 'resources/**/*.conf', 'conf/*.conf'],
      shape: /^[ \t]*"?[\w.-]+"?[ \t]*(?:[:=][ \t]*)?\{[^;\r\n]*$|^\s*\{\s*[\w". -]+[:=]/m,
    },
    clues: [
      /(?:akka|pekko|play|kamon|slick)(?:\.[\w.-]+[ \t]*[={:]|[ \t]*\{)/,
      /"?[\w.-]+"?[ \t]*[:=][^\r\n]{0,200}\$\{\?[\w.]+\}/,
      /"?[\w.-]+"?[ \t]*[:=][ \t]*\$\{[a-z][\w-]*\.[\w.-]+\}/,
      /[a-z][\w-]*(?:\.[a-z][\w-]*)+[ \t]*\{(?=\s*[\w.-]+[ \t]*[=:][^;\r\n]*$)/,
      /include[ \t]+(?:required|classpath|file|url)\(/,
    ],
  },
  grammar: {
    // Both start anywhere outside quotes, even in a bare `http://x`.
    comments: [toLineEnd('#'), toLineEnd('//')],
    strings: [tripleQuoted, quoted('"', { oneLine: true })],
    others: [pattern('opaque', '$', /\$\{(?:"[^"\r\n]*"|[^"{}\r\n]){0,1000}\}/y)],
    bracketsInWords: true,
    newline: true,
    commas: 'optional',
    assign: {
      operators: ['+=', '=', ':'],
      value: 'words',
      lists: true,
      longKeys: true,
      topLevelList: true,
    },
    continues: ({ words, text }, _end, next) =>
      words.length === 1 && (words[0] === 'include' || /[=:]/.test(text[next])),
    takesLaterBrace: (statement) => !statement.has(Flag.Assigned) && statement.name !== 'include',
    placeholder: /\$\{/,
  },
  includes: { names: ['include'], target: includedFile, from: 'file', suffixes: ['.conf'] },
  symbols: hoconReferences,
  names: hoconNames,
  writing,
};
