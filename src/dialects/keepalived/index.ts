import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import { type Dialect, type DocPlace, list } from '../dialect.js';
import { defineName, type SymbolSink, useName } from '../references.js';
import { writing } from './writing.js';

/** The kind of block that each list names. */
const TRACKED = new Map([
  ['track_script', 'vrrp_script'],
  ['track_process', 'vrrp_track_process'],
  ['group', 'vrrp_instance'],
]);

function collect(place: DocPlace, sink: SymbolSink): void {
  const { name, words } = place.node;
  const kind = TRACKED.get(place.up?.node.name ?? '');
  if (kind) for (const word of words) useName(sink, place, kind, word);
  else if (/^(?:vrrp_(?:script|instance|track_process)|virtual_server_group)$/.test(name))
    defineName(sink, place, name, words[1]);
  else if (name === 'virtual_server' && words[1] === 'group') useName(sink, place, 'virtual_server_group', words[2]);
}

export const keepalived: Dialect = {
  name: 'keepalived',
  files: ['keepalived.conf', 'keepalived*.conf'],
  clues: [
    /(?:global_defs|virtual_ipaddress|track_script|static_ipaddress)\s*\{/,
    /(?:vrrp_instance|vrrp_script|vrrp_sync_group|virtual_server(?:_group)?|real_server|virtual_router_id)[ \t]+\S/,
  ],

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

  includes: {
    names: list('include includer includem includew includeb includea'),
    from: 'file',
    homes: ['/etc/keepalived', '/usr/local/etc/keepalived'],
  },
  references: { scope: 'graph', node: collect },
  writing,
};
