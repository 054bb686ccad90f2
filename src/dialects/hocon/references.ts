import { groupBy } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { Flag, type Node, nodeAround } from '../../syntax/node.js';
import type { Range } from '../../syntax/spans.js';
import type { Names } from '../contract/symbols.js';
import type { Doc, DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rangeAt, rangeInWord } from '../symbols.js';

interface Substitution {
  offset: number;
  path: string;
  nameRange: Range;
  optional: boolean;
}

const SUBSTITUTION = /\$\{(\?)?\s*((?:"[^"\r\n]*"|[^\s"{}])+)\s*\}/g;
/** Every config of an application falls back on it. */
const DEFAULTS = 'reference.conf';

const substitutionsIn = memoize((doc: Doc): Map<Node, Substitution[]> => {
  const all = [...doc.expressions().matchAll(SUBSTITUTION)].map(({ 0: text, 1: mark, 2: path, index }) => ({
    offset: index,
    path: path.replaceAll('"', ''),
    nameRange: rangeAt(index + text.lastIndexOf(path), path),
    optional: mark !== undefined,
  }));
  return groupBy(all, ({ offset }) => nodeAround(doc.root, offset, offset + 1));
});

/** The path of the object that a node is in, with a dot after it. Undefined in a list, where no path leads. */
function pathAbove({ up }: DocPlace): string | undefined {
  return up?.up ? pathInside(up) : '';
}

const pathInside = memoize((object: DocPlace): string | undefined => {
  const above = object.node.has(Flag.List) ? undefined : pathAbove(object);
  return above === undefined || object.node.name === '' ? above : `${above}${object.node.name}.`;
});

/** The files of a directory are configs of their own, so a key starts with the name of its main file. */
function mainFileOf({ visit }: DocPlace): string {
  let main = visit;
  while (main.via) main = main.via.visit;
  return main.doc.path.slice(main.doc.path.lastIndexOf('/') + 1);
}

/** In a file that is included inside an object, a path is looked for in that object first. */
function includedAt(place: DocPlace): string {
  let top = place;
  while (top.up?.visit === place.visit) top = top.up;
  return pathAbove(top) ?? '';
}

function prefixesOf(path: string): string[] {
  const parts = path.split('.');
  return parts.map((_, index) => parts.slice(0, index + 1).join('.'));
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node, doc } = place;
  const own = substitutionsIn(doc).get(node) ?? [];
  const [main, above] = [mainFileOf(place), pathAbove(place)];
  const isKey = above !== undefined && node.name !== '' && (node.name !== 'include' || node.has(Flag.Assigned));
  const name = isKey ? above + node.name : undefined;
  for (const { offset, path, nameRange, optional } of own) {
    // `a = ${?a} [b]` adds to whatever there is.
    if (optional && path === name) continue;
    const paths = [...new Set([includedAt(place) + path, path])];
    const copies = paths.flatMap((one) =>
      prefixesOf(one)
        .reverse()
        .map((prefix) => `${prefix} copied`),
    );
    const keys = [...new Set([main, DEFAULTS])].flatMap((file) =>
      [...paths, ...copies].map((key) => `${file}\0${key}`),
    );
    // A key that refers to itself needs an earlier value.
    const wanted = path === name ? keys.filter((key) => !key.endsWith(' copied')) : keys;
    sink.refer(offset, { kind: 'key', name: path, label: path, nameRange, keys: wanted });
  }
  if (name === undefined) return;
  // `a = ${?B}` may set nothing, and `a = ${a} b` only adds, so neither can stand in for another value.
  const isWeak = own.some(({ path, optional }) => path === name || (optional && node.words.length === 2));
  // A key defines its whole path and each object on the way; and with a substitution, anything below it.
  const paths = prefixesOf(node.name).map((prefix) => above + prefix);
  if (isWeak && node.type === 'statement') paths.pop();
  if (own.length > 0) paths.push(`${name} copied`);
  sink.define(place, {
    kind: 'key',
    name,
    label: name,
    nameRange: rangeInWord(place, 0),
    keys: paths.map((path) => `${main}\0${path}`),
  });
}

export const hoconReferences: Symbols = { scope: 'graph-or-directory', node: collect };

/** Only a substitution refers to a key. */
export const hoconNames: Names = { of: () => undefined };
