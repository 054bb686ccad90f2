import { heredoc } from '../../syntax/heredoc.js';
import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Dialect } from '../dialect.js';
import { builtIns, invariants } from './checks.js';
import { collect, names } from './references.js';
import { writing } from './writing.js';

/** An unclosed quote protects only the rest of its line. */
const quote = { oneLine: true, unclosed: 'line' } as const;

export const dovecot: Dialect = {
  name: 'dovecot',
  detection: {
    files: ['dovecot.conf', 'dovecot*.conf', '*.conf.ext'],
    usually: {
      files: ['*dovecot*/*', '*dovecot*/*/*'],
      shape: /^[ \t]*(?:[a-z_]+[ \t]*=|[a-z_]+(?:[ \t]+\S+)?[ \t]*\{[ \t]*$)/m,
    },
    clues: [
      /(?:passdb|userdb|namespace|unix_listener|inet_listener|fifo_listener|mailbox|metric)(?:[ \t]+[^\s{=]+|[ \t]+"[^"\r\n]*")?[ \t]*\{(?=\s*(?:\}[ \t]*$|mailbox |[a-z_]+[ \t]*=[^;\r\n]*$))/,
      /(?:service|protocol)[ \t]+!?(?:imap|pop3|lmtp|lda|auth|sieve|managesieve|submission|stats|dict|quota|doveadm|anvil|indexer)[\w-]*[ \t]*\{/,
      /(?:mail_(?:location|plugins|driver|path|home)|auth_mechanisms|disable_plaintext_auth|sieve_\w+|quota_\w+|ssl_(?:cert|key|min_protocol)(?=[ \t]*=[ \t]*[<T]))[ \t]*=(?!>)/,
      /ssl[ \t]*=[ \t]*required/,
      /!include(?:_try)?[ \t]+\S+\.conf/,
    ],
  },
  grammar: {
    comments: [toLineEnd('#')],
    strings: [
      quoted('"', quote),
      quoted("'", quote),
      heredoc(/<<(\w+)(?:\r\n?|\n)/y, (line, tag) => line === tag, { at: 'word' }),
    ],
    others: [pattern('opaque', '%', /%\{[^{}\r\n]{0,200}\}/y)],
    escapes: true,
    splices: true,
    newline: true,
    // Everything after `=` is the value, braces included.
    assign: { operators: ['+=', '='], value: 'line' },
    placeholder: /^\$/,
  },
  includes: {
    names: ['!include', '!include_try'],
    from: 'file',
    homes: ['/etc/dovecot', '/usr/local/etc/dovecot'],
    isOptional: ({ name }) => name === '!include_try',
  },
  symbols: { scope: 'graph-or-directory', node: collect },
  names,
  semantics: { invariants },
  validation: { checks: builtIns },
  writing,
};
