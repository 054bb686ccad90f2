import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { Collector, Doc, DocPlace } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { ANY_KIND, owned, rangeAt, rangeInWord } from '../symbols.js';

/** The last four are Fastly's. */
export const DECLARATION = /^(?:backend|acl|probe|sub|import|table|director|penaltybox|ratecounter)$/;

/** What may stand before a dot without being a module or an object. */
const VARIABLES = /^(?:req|req_top|bereq|beresp|resp|obj|client|server|local|remote|sess|storage|now|param|tls)$/;

/** What comes before a name that can only be of one kind. */
const EXPECTED: [RegExp, string][] = [
  [/^call\s+$/, 'sub'],
  [/^\.probe\s*=\s*$/, 'probe'],
  [/~\s*$/, 'acl'],
  [/(?:req\.backend(?:_hint)?\s*=|\.add_backend\s*\()\s*$/, 'backend'],
];

/** An included file may state a version too, so a whole config must also have a backend, and a hook or the usual name. */
export const isWhole = memoize((root: DocPlace): boolean => {
  const has = (start: RegExp): boolean => root.someChild(({ words }) => start.test(`${words[0]} ${words[1]}`));
  return has(/^vcl /) && has(/^backend /) && (has(/^sub vcl_/) || /(?:^|\/)default\.vcl$/.test(root.doc.path));
});

/** The backend that takes requests without being named: the one called `default`, else the first. */
export const defaultBackend = memoize((root: DocPlace): DocPlace | undefined => {
  const backends = root.children().filter(({ node }) => node.name === 'backend');
  return backends.find(({ node }) => node.words[1] === 'default') ?? backends[0];
});

/** A statement, or the head of a block, with comments and the insides of strings as spaces. */
export function codeOf(doc: Doc, node: Node): string {
  return doc.expressions().slice(node.start, node.type === 'block' ? node.open : node.end);
}

function declaredBy({ node: { name, words }, up }: DocPlace): string | undefined {
  if (name === 'declare') return words[2];
  if (name === 'new') return words[1]?.replace(/=.*/s, '');
  if (up?.up || !DECLARATION.test(name) || words[1]?.startsWith('vcl_')) return undefined;
  return words[name === 'import' && words[2] === 'as' ? 3 : 1];
}

/** The kind of a name that must be declared, if what is around it shows that. An `object` is one that has methods. */
function requiredKind(name: string, before: string, after: string): string | undefined {
  if (/^\.\w+\s*\(/.test(after)) return VARIABLES.test(name) ? undefined : 'object';
  const kind = /^\s*[.(]/.test(after) ? undefined : EXPECTED.find(([lead]) => lead.test(before))?.[1];
  const isBuiltIn = name.startsWith('vcl_') || (kind === 'backend' && /^(?:default|none)$/i.test(name));
  return isBuiltIn ? undefined : kind;
}

/** All kinds share their names, but a local variable belongs to its sub, and a probe may be `default` as a backend is. */
function keyOf(place: DocPlace, name: string, isProbe: boolean): string {
  if (name.startsWith('var.')) return `${place.closest((node) => node.name === 'sub')?.node.words[1]} ${name}`;
  return name === 'default' && isProbe ? 'default probe' : name;
}

export const collect: Collector = (place, sink) => {
  const { node, doc, up } = place;
  const root = rootOf(place);
  // Two whole configs in one directory share no names.
  const owner = isWhole(root) ? root.doc.path : undefined;
  const declared = declaredBy(place);
  if (declared) {
    const kind = node.name === 'declare' ? 'variable' : node.name;
    const implied = declared === 'default' || (kind === 'backend' && defaultBackend(root)?.node === node);
    const keys = owned.definition(keyOf(place, declared, kind === 'probe'), owner);
    sink.define(place, {
      kind,
      name: declared,
      nameRange: rangeInWord(
        place,
        node.words.findIndex((word, index) => index > 0 && word.startsWith(declared)),
        declared,
      ),
      keys,
      mustBeUsed: !implied && /^(?:backend|acl|probe|sub)$/.test(kind),
    });
  }
  // A file of statements may be included into a sub, so the top level has uses too.
  if (node.name === 'declare' || (!up?.up && (DECLARATION.test(node.name) || node.name === 'include'))) return;
  const code = codeOf(doc, node);
  for (const { 0: name, index } of code.matchAll(/(?<![\w.:-])(?:var\.)?[A-Za-z][\w-]*/g)) {
    const before = code.slice(Math.max(index - 40, 0), index);
    const after = code.slice(index + name.length, index + name.length + 60);
    const isLocal = name.startsWith('var.');
    // A keyword, the action in `return (purge)`, and what is being declared or is an argument's name.
    const isOther = index === 0 || /^return\s*\(\s*$/.test(before) || /^\s*=(?!=)/.test(after);
    if (isOther && !isLocal && after[0] !== '.') continue;
    const keys = owned.use(keyOf(place, name, node.name === '.probe'), owner);
    const kind = requiredKind(name, before, after);
    const nameRange = rangeAt(node.start + index, name);
    const label = kind === 'object' ? name : undefined;
    sink.refer(nameRange.start, { kind: kind ?? ANY_KIND, name, nameRange, keys, label, required: kind !== undefined });
  }
};

/** No name stands in a string, and all others are in the tables above. */
export const names: Names = { isInert: () => true };
