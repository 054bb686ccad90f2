import type { Lexeme } from '../../syntax/grammar.js';
import { fenced, pattern, quoted, threeCommentStyles, unclosed } from '../../syntax/lexemes.js';
import { type Node, nodeAround } from '../../syntax/node.js';
import type { Dialect, Doc, DocPlace } from '../dialect.js';
import type { SymbolSink } from '../references.js';
import { writing } from './writing.js';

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

/** The backend that takes requests without being named: the one called `default`, else the first. */
function defaultBackend(root: DocPlace): Node | undefined {
  const backends = root.children().flatMap(({ node }) => (node.name === 'backend' ? node : []));
  return backends.find(({ words }) => words[1] === 'default') ?? backends[0];
}

function definitions(place: DocPlace, sink: SymbolSink): void {
  const { node, up } = place;
  const [kind, name] = node.words;
  const isDeclared = kind === 'new' || (!up?.up && /^(?:backend|acl|probe|sub|table|director|import)$/.test(kind));
  if (!up || !isDeclared || !name || name.startsWith('vcl_')) return;
  const implied =
    name === 'default' || (kind === 'backend' && up.remember(defaultBackend, () => defaultBackend(up)) === node);
  sink.define(place, {
    kind,
    name,
    keys: [name],
    mustBeUsed: !implied && /^(?:backend|acl|probe|sub)$/.test(kind),
  });
}

function uses(doc: Doc, sink: SymbolSink): void {
  for (const { 0: name, index } of doc.expressions().matchAll(/(?<![\w.-])[A-Za-z][\w-]*/g)) {
    const holder = nodeAround(doc.root, index, index + 1);
    // `return (purge)` names an action, and a declaration does not use its own name.
    const declares = holder.name === 'new' && holder.words[1] === name;
    if (holder.parent?.type !== 'root' && holder.name !== 'return' && !declares) sink.use(index, [name]);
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
  references: { scope: 'graph-or-directory', node: definitions, file: uses },
  write: ([name, value], isBlock) =>
    name.startsWith('.') && !isBlock ? `${name} = ${/^\d+[a-z]+$/.test(value) ? value : `"${value}"`};` : undefined,
  writing,
  isWhole: (root) => root.someChild(({ name }) => name === 'vcl'),
};
