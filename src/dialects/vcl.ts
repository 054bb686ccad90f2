import type { Lexeme } from '../syntax/grammar.js';
import { fenced, pattern, quoted, threeCommentStyles, unclosed } from '../syntax/lexemes.js';
import { nodeAround } from '../syntax/node.js';
import { type Dialect, type Doc, type DocPlace, needs } from './dialect.js';
import type { SymbolSink } from './references.js';

const inlineC: Lexeme = {
  kind: 'raw',
  starts: 'C',
  at: 'word',
  scan: ({ text }, start) => {
    if (text[start + 1] !== '{') return -1;
    const end = text.indexOf('}C', start);
    if (end < 0) throw unclosed('inline C', start, 2);
    return end + 2;
  },
};

function definitions(place: DocPlace, sink: SymbolSink): void {
  const [kind, name] = place.node.words;
  if (place.up?.up || !name || !/^(?:backend|acl|probe|sub|table|director)$/.test(kind) || name.startsWith('vcl_'))
    return;
  // The first backend is the default one, and so is in use without being named.
  const first = place.up?.remember(definitions, () => place.up?.children().find(({ node }) => node.name === 'backend'));
  const implied = name === 'default' || first?.node === place.node || kind === 'table' || kind === 'director';
  sink.define(place, { label: `${kind} ${name}`, keys: [name], mustBeUsed: !implied });
}

function uses(doc: Doc, sink: SymbolSink): void {
  for (const { 0: name, index } of doc.expressions().matchAll(/(?<![\w.-])[A-Za-z][\w-]*/g)) {
    const holder = nodeAround(doc.root, index, index + 1);
    if (holder.parent?.type !== 'root') sink.use(index, [name]);
  }
}

export const vcl: Dialect = {
  name: 'vcl',
  files: ['*.vcl'],
  clues: [/vcl \d\.\d;/, /sub vcl_\w+/, /backend \w+\s*\{(?=\s*\.\w)/, /set (?:be)?(?:req|resp)\.[\w.-]+/],

  comments: threeCommentStyles(),
  // VCL has no escapes: "D:\" is a whole string. Fastly's long strings may carry a tag.
  strings: [
    fenced('{', /\{(\w{0,64})"/y, (open) => `"${open[1]}}`),
    quoted('"""', { escapes: 'none' }),
    quoted('"', { escapes: 'none', oneLine: true }),
  ],
  others: [inlineC, pattern('token', ':', /:[A-Za-z0-9+/=]{1,100000}:/y, { at: 'word' })],
  stringsStandAlone: true,
  separators: '(),',
  semicolon: 'required',
  // Fastly's tables have none.
  needsNoSemicolon: ({ parent }) => parent?.name === 'table',
  statementStart: /(?:set|unset|call|return|if)[ \t(]|\.\w+[ \t]*=/y,
  assign: { operators: ['='], value: 'words' },
  chains: ['else', 'elseif', 'elsif', 'elif'],

  includes: { names: ['include'], from: 'either', homes: ['/etc/varnish', '/usr/local/etc/varnish'] },
  references: { scope: 'graph-or-directory', node: definitions, file: uses, checksUnused: true },
  rejects: needs([''], ['backend'], 'Varnish rejects a config with no backend.'),
  repeats: ({ name }) => /^(?:set|unset|call)$/.test(name),
  once: ({ name }) => name.startsWith('.'),
};
