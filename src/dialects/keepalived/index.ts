import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import { type Dialect, list } from '../dialect.js';
import { builtIns, invariants } from './checks.js';
import { refactoring } from './refactoring.js';
import { isWhole, names, references } from './references.js';
import { writing } from './writing.js';

export const keepalived: Dialect = {
  name: 'keepalived',
  detection: {
    files: ['keepalived.conf', 'keepalived*.conf'],
    clues: [
      /(?:global_defs|virtual_ipaddress|track_script|static_ipaddress)\s*\{/,
      /(?:vrrp_instance|vrrp_script|vrrp_sync_group|virtual_server(?:_group)?|real_server|virtual_router_id)[ \t]+\S/,
    ],
  },
  grammar: {
    // Both start anywhere outside double quotes, even inside a word.
    comments: [toLineEnd('#'), toLineEnd('!')],
    strings: [quoted('"', { oneLine: true, unclosed: 'line' })],
    others: [
      pattern('token', '~', /~[A-Z]+\([^()\r\n]{0,500}\)/y, { at: 'word' }),
      pattern('opaque', '\\', /\\[#!]/y),
      pattern('opaque', '$', /\$\{[^{}\r\n]{1,200}\}/y),
      // A parameter's value is not config until it is used.
      pattern('token', '$', /\$\w+=(?:\\\r?\n|[^\r\n#!])*/y, { at: 'line' }),
      pattern('opaque', '{', /\{[^\s{}]{0,500}\}/y, { when: ({ words }) => /^include/.test(words[0] ?? '') }),
    ],
    splices: true,
    newline: true,
    takesLaterBrace: () => true,
    // `@host` makes a line conditional, and `~SEQ(…)` repeats it. Neither is the name.
    words: (words) => (words.length > 1 && /^[@~]/.test(words[0]) ? words.slice(1) : words),
    placeholder: /\$[{\w]/,
  },
  includes: {
    names: list('include includer includem includew includeb includea'),
    from: 'file',
    // Only its variants insist on a file.
    isOptional: ({ name }) => name === 'include',
    homes: ['/etc/keepalived', '/usr/local/etc/keepalived'],
  },
  symbols: references,
  names,
  semantics: { invariants },
  validation: { isWhole, checks: builtIns },
  writing,
  refactoring,
};
