import { quoted, threeCommentStyles } from '../../syntax/lexemes.js';
import { type Dialect, list } from '../dialect.js';
import { bindChecks } from './checks.js';
import { invariants } from './invariants.js';
import { refactoring } from './refactoring.js';
import { bindNames, bindReferences } from './references.js';
import { writing } from './writing.js';

export const bind: Dialect = {
  name: 'bind',
  detection: {
    files: ['named.conf', 'named.conf.*', 'rndc.conf', 'rndc.key', 'named.*.conf', 'named.*.zones'],
    clues: [
      /zone[ \t]+"?[^\s{"]+"?(?:[ \t]+\w+)?\s*\{(?=\s*(?:type|file|in-view|allow-|masters|primaries|notify|forward|§))/,
      /(?:options|logging|controls|statistics-channels)\s*\{(?=[^=]{0,2000}?\}\s*;)/,
      /(?:trust-anchors|managed-keys|trusted-keys)\s*\{/,
      /(?:acl|view|key|key-store|tls|http|dnssec-policy|primaries|masters|remote-servers|parental-agents|channel|category|dyndb|dlz|server)[ \t]+[^\s{;<]+(?:[ \t]+\w+){0,4}\s*\{(?=[^={]{0,2000}?(?:="[^={]{0,200}?)?(?:\}[ \t]*;|\{[^{}]{0,500}\}[ \t]*;))/,
      /(?:allow-(?:query|transfer|recursion|update|notify)|listen-on(?:-v6)?|forwarders|also-notify|match-clients)[^;{\r\n]{0,100}\{/,
      /(?:recursion|dnssec-validation|auth-nxdomain|pid-file|notify)[ \t]+[^\s=;]+;/,
    ],
  },
  grammar: {
    comments: threeCommentStyles(),
    strings: [quoted('"')],
    stringsStandAlone: true,
    semicolon: 'strict',
    // One statement may hold several groups: `inet a allow { x; } keys { k; };`.
    resumes: () => true,
    statementStart:
      /(?:zone|acl|view|options|logging|controls|include|channel|category|type|file|allow-[a-z-]+|listen-on(?:-v6)?|forwarders)[ \t]*[\w"{]/iy,
    ignoreCase: true,
  },
  includes: {
    names: ['include'],
    from: 'main',
    homes: list('/etc/bind /etc/named /etc /var/named /etc/namedb /usr/local/etc/namedb'),
  },
  symbols: bindReferences,
  names: bindNames,
  semantics: { invariants },
  validation: { isWhole: ({ doc }) => /(?:^|\/)named\.conf$/.test(doc.path), checks: bindChecks },
  writing: {
    ...writing,
    write: ([name, path], isBlock) =>
      /^(?:(?:[a-z]+-)*(?:file|directory)|include|secret)$/.test(name) && !isBlock ? `${name} "${path}";` : undefined,
  },
  refactoring,
};
