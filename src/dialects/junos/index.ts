import { between, pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Dialect, DocPlace } from '../dialect.js';
import { defineName, type SymbolSink, useName } from '../references.js';
import { writing } from './writing.js';

const PREFIX = /^(?:inactive|replace|protect|delete|active):$/;

/** The device prints it before its prompt, so captured output often ends with one. */
const routingEngineBanner = pattern('comment', '{', /\{(?:master|backup|primary|secondary)[\w:-]{0,40}\}/y, {
  at: 'line',
});

function collect(place: DocPlace, sink: SymbolSink): void {
  const { name, words } = place.node;
  const parent = place.up?.node.name;
  const useAll = (kind: string): void => {
    for (const word of words.slice(1)) useName(sink, place, kind, word);
  };
  if (parent === 'groups' && !place.up?.up?.up) defineName(sink, place, 'group', name);
  else if (parent === 'policy-options' && /^(?:policy-statement|prefix-list)$/.test(name))
    defineName(sink, place, name, words[1]);
  else if (name.startsWith('apply-groups')) useAll('group');
  else if (/^(?:(?:vrf-|instance-)?(?:import|export)|policy)$/.test(name)) useAll('policy-statement');
  else if (/^prefix-list(?:-filter)?$/.test(name) || name === 'from') useAll('prefix-list');
  else if (parent?.endsWith('prefix-list')) useName(sink, place, 'prefix-list', name);
}

export const junos: Dialect = {
  name: 'junos',
  files: ['juniper.conf', '*.junos'],
  clues: [
    /(?:system|interfaces|protocols|routing-options|policy-options|routing-instances|chassis|forwarding-options|switch-options|class-of-service|firewall|security|vlans|snmp|groups)[ \t]*\{(?=[^=]{0,1000}?;)/,
    /(?:host-name|apply-groups|autonomous-system|encrypted-password)[ \t]+[^\r\n;]{1,300};/,
    /(?:unit \d+|family (?:inet6?|ethernet-switching|mpls)|policy-statement \S+)[ \t]*[{;]/,
    /[#!]RANCID-CONTENT-TYPE: juniper(?=[^{]{0,2000}\{[ \t]*$)/,
  ],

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
  references: { scope: 'graph', node: collect },
  writing,
};
