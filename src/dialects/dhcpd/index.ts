import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Dialect } from '../dialect.js';
import { builtIns, invariants } from './checks.js';
import { refactoring } from './refactoring.js';
import { collect, names } from './references.js';
import { writing } from './writing.js';

export const dhcpd: Dialect = {
  name: 'dhcpd',
  detection: {
    files: ['dhcpd.conf', 'dhcpd6.conf', 'dhcpd.*.conf', 'dhcpd-*.conf'],
    usually: { files: ['*dhcp*', '*dhcp*/*'], shape: /^[ \t]*(?:host|group|class|pool|option)\b.*[{;][ \t]*$/m },
    clues: [
      /subnet[ \t]+\S+[ \t]+netmask/,
      /subnet6[ \t]+\S+\s*\{/,
      /(?:shared-network|failover peer)[ \t]+\S+\s*\{/,
      /(?:hardware ethernet|fixed-address6?|host-identifier|default-lease-time|max-lease-time|ddns-update-style|range6|prefix6)[ \t]/,
      /range[ \t]+(?:dynamic-bootp[ \t]+)?\d+\.\d+\.\d+\.\d+[ \t]/,
      /option[ \t]+(?:routers|domain-name(?:-servers)?|subnet-mask|dhcp6\.[\w-]+|space|[\w.-]+[ \t]+code)[ \t]/,
      /(?:not )?authoritative;/,
      /(?:host[ \t]+[^\s{]+|group|pool6?)[ \t]*\{(?=[^{}]{0,2000}^[ \t]*option[ \t]+[^\s=;]+[ \t][^\r\n]*;)/,
      /(?:match (?:if|option|hardware|pick-first)|subclass ")/,
    ],
  },
  grammar: {
    comments: [toLineEnd('#')],
    strings: [quoted('"')],
    others: [
      // The braces of a record type are a value: `option x code 200 = { text, boolean };`.
      pattern('token', '{', /\{[^{};]{0,2000}\}/y, {
        when: ({ words }) => /^option code$/i.test(`${words[0]} ${words[2]}`),
      }),
    ],
    stringsStandAlone: true,
    separators: '(),',
    semicolon: 'required',
    statementStart:
      /(?:host|subnet6?|group|shared-network|pool6?|fixed-address|hardware ethernet|range6?)[ \t]+[^\s;]/iy,
    ignoreCase: true,
  },
  includes: { names: ['include'], from: 'main', homes: ['/etc/dhcp', '/etc/dhcp3', '/etc', '/usr/local/etc'] },
  symbols: { scope: 'graph', node: collect },
  names,
  semantics: { invariants },
  validation: { isWhole: ({ doc }) => /(?:^|\/)dhcpd6?\.conf$/.test(doc.path), checks: builtIns },
  writing: { ...writing, chains: ['else', 'elsif'] },
  refactoring,
};
