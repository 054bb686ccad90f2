import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Dialect, DocPlace } from '../dialect.js';
import { defineName, type SymbolSink, useName } from '../references.js';
import { writing } from './writing.js';

function collect(place: DocPlace, sink: SymbolSink): void {
  const { words, type } = place.node;
  const name = words[0].toLowerCase();
  const last = words[words.length - 1];
  words.forEach((word, index) => {
    if (word.toLowerCase() === 'option')
      (words[index + 2] === 'code' ? defineName : useName)(sink, place, 'option', words[index + 1]);
  });
  const kind = name === 'failover' ? 'failover peer' : name;
  if (/^(?:class|failover|key)$/.test(name)) (type === 'block' ? defineName : useName)(sink, place, kind, last);
  else if (name === 'subclass') useName(sink, place, 'class', words[1]);
  else if (words[1]?.toLowerCase() === 'members') useName(sink, place, 'class', last);
  else if (name === 'omapi-key') useName(sink, place, 'key', last);
}

export const dhcpd: Dialect = {
  name: 'dhcpd',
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
  statementStart: /(?:host|subnet6?|group|shared-network|pool6?|fixed-address|hardware ethernet|range6?)[ \t]+[^\s;]/iy,
  ignoreCase: true,
  chains: ['else', 'elsif'],

  includes: { names: ['include'], from: 'main', homes: ['/etc/dhcp', '/etc/dhcp3', '/etc', '/usr/local/etc'] },
  references: { scope: 'graph', node: collect },
  writing,
};
