import type { Lexeme } from '../../syntax/grammar.js';
import { quoted, toLineEnd, unclosed } from '../../syntax/lexemes.js';
import type { Dialect } from '../dialect.js';
import { builtIns, invariants, isWhole } from './checks.js';
import { refactoring } from './refactoring.js';
import { BARE_NAME, collect, names } from './references.js';
import { writing } from './writing.js';

/** It ends at the first occurrence of its tag, and arguments may follow. */
const heredoc: Lexeme = {
  kind: 'string',
  starts: '<',
  at: 'word',
  scan: (scanner, start) => {
    const opener = /<<([\w-]+)(?:\r\n?|\n)/y;
    opener.lastIndex = start;
    const tag = opener.exec(scanner.text)?.[1];
    if (!tag) return -1;
    const end = scanner.text.indexOf(tag, opener.lastIndex);
    if (end < 0) throw unclosed('heredoc', start, tag.length + 2);
    scanner.setContent(opener.lastIndex, opener.lastIndex + scanner.text.slice(opener.lastIndex, end).trimEnd().length);
    return end + tag.length;
  },
};

export const caddy: Dialect = {
  name: 'caddy',
  detection: {
    files: ['Caddyfile', 'Caddyfile.*', 'Caddyfile_*', 'Caddyfile-*', '*.caddyfile', '*.Caddyfile', '*.caddy'],
    clues: [
      /(?:reverse_proxy|php_fastcgi|file_server|handle_path|handle_errors|encode (?:gzip|zstd)|root \* |tls internal|redir |respond )(?=[^;=\r\n]*$)/,
      /(?:https?:\/\/[\w.*-]*(?::\d+)?|[\w.*-]*:\d+|\([\w-]+\)) \{$/,
      /[\w*-]+(?:\.[\w-]+)+ \{(?=\r?\n\t[a-z_]\w*(?: [^\r\n;=:]*)?$)/,
    ],
  },
  grammar: {
    comments: [toLineEnd('#', { at: 'word' })],
    strings: [quoted('"', { at: 'word' }), quoted('`', { at: 'word', escapes: 'none' }), heredoc],
    stringsStandAlone: true,
    splices: true,
    // `{uri}` and `a{2}` are words.
    braces: 'whole-word',
    newline: true,
    continues: ({ text, head }, end) => text[end - 1] === ',' && head?.parent?.type === 'root',
    words: (words) =>
      words.length > 1 && words[0].endsWith(',') ? words.map((word) => word.replace(/,$/, '')) : words,
    takesLaterBrace: ({ parent, name }) => parent?.type === 'root' && name !== 'import',
    placeholder: /\{\$/,
  },
  includes: {
    names: ['import'],
    target: ({ words }) => words[1],
    from: 'file',
    homes: ['/etc/caddy'],
    shipped: BARE_NAME,
  },
  symbols: { scope: 'graph', node: collect },
  names,
  semantics: { invariants },
  validation: { isWhole, checks: builtIns },
  writing,
  refactoring,
};
