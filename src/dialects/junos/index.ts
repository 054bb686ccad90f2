import { between, pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Dialect } from '../dialect.js';
import { junosChecks } from './checks.js';
import { invariants } from './invariants.js';
import { refactoring } from './refactoring.js';
import { isWhole, junosNames, junosReferences } from './references.js';
import { writing } from './writing.js';

const PREFIX = /^(?:inactive|replace|protect|delete|active):$/;

/** The device prints it before its prompt, so captured output often ends with one. */
const routingEngineBanner = pattern('comment', '{', /\{(?:master|backup|primary|secondary)[\w:-]{0,40}\}/y, {
  at: 'line',
});

export const junos: Dialect = {
  name: 'junos',
  detection: {
    files: ['juniper.conf', '*.junos'],
    clues: [
      /(?:system|interfaces|protocols|routing-options|policy-options|routing-instances|chassis|forwarding-options|switch-options|class-of-service|firewall|security|vlans|snmp|groups)[ \t]*\{(?=[^=]{0,1000}?;)/,
      /(?:host-name|apply-groups|autonomous-system|encrypted-password)[ \t]+[^\r\n;]{1,300};/,
      /(?:unit \d+|family (?:inet6?|ethernet-switching|mpls)|policy-statement \S+)[ \t]*[{;]/,
      /[#!]RANCID-CONTENT-TYPE: juniper(?=[^{]{0,2000}\{[ \t]*$)/,
    ],
  },
  grammar: {
    // RANCID, which archives most of these files, writes `!` comments.
    comments: [
      toLineEnd('#', { at: 'word' }),
      between('/*', '*/', { at: 'word' }),
      toLineEnd('!', { at: 'line' }),
      routingEngineBanner,
    ],
    strings: [quoted('"')],
    // Inside a name, brackets are a range: `ge-[0-3]/*`.
    others: [pattern('opaque', '[', /(?<=[\w/<-])\[[^\s\]]{1,100}\]/y)],
    separators: '[]',
    semicolon: 'required',
    // Flat commands, a line each, can follow the hierarchy in one file.
    needsNoSemicolon: ({ parent }, [name]) =>
      parent?.type === 'root' && /^(?:set|delete|(?:de)?activate|insert)$/.test(name),
    words: (words) => {
      const first = words.findIndex((word) => !PREFIX.test(word));
      return first > 0 ? words.slice(first) : words;
    },
  },
  symbols: junosReferences,
  names: junosNames,
  semantics: { invariants },
  validation: { isWhole, checks: junosChecks },
  writing,
  refactoring,
};
