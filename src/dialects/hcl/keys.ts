import { cached } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { matchEnd } from '../../syntax/chars.js';
import { Flag, lastAtOrBefore, type Node } from '../../syntax/node.js';
import type { RepositoryFiles } from '../contract/scope.js';
import { byTexts } from '../contract/scope.js';
import type { Lookup } from '../contract/symbols.js';
import type { Doc, DocPlace, SymbolSink } from '../dialect.js';
import { rangeInWord } from '../symbols.js';
import { addressOf, childOf, directoryOf, isCopy } from './roles.js';
import {
  rangeOfStep,
  type Step,
  settingAround,
  split,
  type Traversal,
  traversalsOf,
  valueStart,
} from './traversals.js';

// The keys of a local's map, of a variable's object type and of a `for_each` are definitions: `local.teams.red`.
// In a path, `*` stands for any element, as in `var.teams[each.key].size`.

const DEEPEST = 8;

/** How many collections a type puts around an object: one for `map(object({`. */
export function collectionsAround(doc: Doc, attribute: Node): number {
  const [type, object] = [attribute.parent, doc.holderOf(attribute)];
  return doc.text.slice(type?.start, object?.open).match(/\b(?:list|map|set)\s*\(/g)?.length ?? 0;
}

/** The path of the value that a node holds, if others can read into it. */
function pathOf(place: DocPlace): string[] | undefined {
  return place.node.children.length > 0 ? pathOfParent(place) : findPath(place);
}

const pathOfParent = memoize(findPath);

function findPath({ node, up, doc }: DocPlace): string[] | undefined {
  if (!up?.up) return node.name === 'inputs' && node.has(Flag.Assigned) ? ['inputs'] : undefined;
  if (!up.up.up && up.node.name !== 'inputs') {
    const owner = up.node;
    if (owner.name === 'locals') return [`local.${node.name}`];
    if (node.name === 'values' && isCopy(owner)) return [`${owner.name}.${owner.words[1]}.values`];
    if (owner.name !== 'variable') return node.name === 'for_each' ? [`${addressOf(owner)}[]`] : undefined;
    const hasKeys = node.name === 'type' || (node.name === 'default' && !childOf(owner, 'type')?.children.length);
    return hasKeys ? [`var.${owner.words[1]}`] : undefined;
  }
  const outer = pathOf(up);
  if (!outer || outer.length > DEEPEST) return undefined;
  if (!node.has(Flag.Assigned)) return undefined;
  const isType = up.node.type === 'statement' && outer[0].startsWith('var.');
  return [...outer, ...Array<string>(isType ? collectionsAround(doc, node) : 0).fill('*'), node.name];
}

/** Whether a value has no keys but those that are written out. */
function isClosed(place: DocPlace): boolean {
  return place.node.type === 'block' && isClosedBlock(place);
}

const isClosedBlock = memoize(({ node, up, doc }: DocPlace): boolean => {
  if (node.has(Flag.List) || up?.node.type !== 'block') return false;
  if (node.children.some(({ start, name }) => doc.text[start] === '(' || /[$%]\{|\\|[.(]/.test(name))) return false;
  return up.up?.up ? isClosed(up) : up.node.name === 'locals';
});

/** `prefix` sets the file's keys apart from those of other programs. */
export function defineKey(place: DocPlace, sink: SymbolSink, prefix: string): void {
  const { node } = place;
  const path = node.has(Flag.Assigned) ? pathOf(place) : undefined;
  if (!path) return;
  const key = prefix + path.join('.');
  // A reader may be in another file, and learns by this alias whether a key that it does not find is a fault.
  sink.alias(key + (!prefix && isClosed(place) ? '{}' : '{?}'), '.');
  if (path.length < 2) return;
  // Each branch of a conditional must have what is read.
  const [keys, pinnedBy] = node.has(Flag.Conditional) ? [[], key] : [[key], undefined];
  const label = path.join('.').replace(`[].${path[1]}`, () => `["${path[1]}"]`);
  const givenBy = path[0].endsWith('.values') ? place.closest(isCopy)?.node : undefined;
  const symbol = { kind: 'key', name: label, nameRange: rangeInWord(place, 0), label, keys, pinnedBy, givenBy };
  sink.define(place, symbol);
}

/** The traversal that is the whole of the expression at an offset. */
function wholeAt(doc: Doc, offset: number): Traversal | undefined {
  const all = traversalsOf(doc);
  const found = all[lastAtOrBefore(all.length, (index) => all[index].start, offset)];
  return found?.start === offset && matchEnd(/[ \t]*(?:[\r\n:#~}]|\/[/*]|$)/y, doc.text, found.end) >= 0
    ? found
    : undefined;
}

const aliasesIn = memoize((doc: Doc): Map<string, number> => {
  const locals = doc.root.children.filter(({ name }) => name === 'locals').flatMap(({ children }) => children);
  return new Map(
    locals.filter(({ computed }) => computed).map((node) => [`local.${node.name}`, valueStart(doc, node)]),
  );
});

const texts = (steps: Step[]): string[] =>
  steps.map(({ by, text }) => (by === 'key' && /^\d+$/.test(text) ? '*' : text));

/** The paths that a traversal reads, through iterators and through locals that only name another value. */
export function pathsRead(doc: Doc, traversal: Traversal | undefined, depth = 0): string[][] {
  if (!traversal || depth > DEEPEST) return [];
  const { root, steps, iterator, top } = traversal;
  const through = (offset: number | undefined, rest: string[]): string[][] =>
    offset === undefined ? [] : pathsRead(doc, wholeAt(doc, offset), depth + 1).map((path) => [...path, ...rest]);
  if (iterator?.element === 'itself') return through(iterator.over, ['*', ...texts(steps)]);
  if (iterator || root === 'each') {
    if (iterator?.element === 'none' || steps[0].text !== 'value') return [];
    const rest = ['*', ...texts(steps.slice(1))];
    if (iterator) return through(iterator.over, rest);
    const collection = childOf(top, 'for_each');
    return collection ? [[`${addressOf(top)}[]`, ...rest], ...through(valueStart(doc, collection), rest)] : [];
  }
  const { address, rest = [] } = split(traversal) ?? {};
  if (!address) return [];
  if (root !== 'local' && root !== 'var') return rest[0]?.by === 'key' ? [[`${address}[]`, rest[0].text]] : [];
  const aliased = rest.length > 0 ? aliasesIn(doc).get(address) : undefined;
  return [[address, ...texts(rest)], ...through(aliased, texts(rest))];
}

const HEAD_OR_LOOP =
  /^(resource|data|module)[ \t]+"?([\w-]+)"?[ \t]*"?([\w-]*)|\bfor_each[ \t]*=[ \t]*(local\.[\w-]+)[ \t]*(?:[}#]|$)|\bdynamic[ \t]+"/gm;

/** The local that each block of a module has as its `for_each`. It may be in any file, so it is looked for as text. */
function loopsIn(directory: string, files: RepositoryFiles): Map<string, string> {
  const loops = new Map<string, string>();
  for (const path of files.filesIn(directory).filter((one) => /\.(?:tf|tofu)$/.test(one))) {
    let address: string | undefined;
    for (const [, kind, first, second, local] of files.text(path)?.matchAll(HEAD_OR_LOOP) ?? []) {
      if (address && local) loops.set(address, local);
      address = kind && [kind === 'resource' ? '' : kind, first, second].filter(Boolean).join('.');
    }
  }
  return loops;
}

const knownLoops = memoize((_files: RepositoryFiles) => new Map<string, Map<string, string>>(), byTexts);

/** An instance of a block that loops over a local is a key of that local. */
function throughLoop({ path }: Doc, [first, key]: string[], files: RepositoryFiles): string[][] {
  if (!first.endsWith('[]') || key === '*') return [];
  const directory = directoryOf(path);
  const local = cached(knownLoops(files), directory, () => loopsIn(directory, files)).get(first.slice(0, -2));
  return local ? [[local, key]] : [];
}

/** Reports the keys that a traversal needs. `home` is for one that looks into another directory. */
export function useKeys(doc: Doc, traversal: Traversal, sink: SymbolSink, prefix: string, home?: Lookup): void {
  const { start, end, root, steps, iterator, holder } = traversal;
  if (traversal.isTried) return;
  // Without a default, `lookup` is an index.
  const lookedUp =
    doc.text.endsWith('lookup(', start) && /^\s*,\s*"([^"$]+)"\s*\)/.exec(doc.text.slice(end, end + 200));
  if (!lookedUp && steps.length < 2 && !iterator) return;
  // Terraform forgives a missing key in the branch that it does not take.
  const mayChoose = (): boolean =>
    holder.has(Flag.Conditional) ||
    /[?&|]|\bif\b/.test(doc.text.slice(Math.max(settingAround(holder).start, start - 2000), start));
  const paths = pathsRead(doc, traversal);
  if (!home && paths.length > 0) paths.push(...throughLoop(doc, paths[0], sink.files));
  for (const [order, found] of paths.entries()) {
    const path = (lookedUp ? [...found, lookedUp[1]] : found).slice(0, DEEPEST + 2);
    for (let length = 2; length <= path.length; length++) {
      const read = path.slice(0, length);
      const [key, map] = [read, read.slice(0, -1)].map((part) => prefix + part.join('.'));
      if (read[length - 1] === '*' || (read.includes('*') && !key.startsWith('var.'))) continue;
      // The path may begin in a local or an iterator, so the steps that are written here are counted from its end.
      const step = steps[steps.length - 1 - (found.length - length)];
      const nameRange = rangeOfStep(step?.text === read[length - 1] ? step : undefined, start);
      const refer = (name: string, { in: directory, via }: Lookup = {}, required = false): void =>
        sink.refer(start, { kind: 'key', name, nameRange, label: name, keys: [name], required, in: directory, via });
      if (home || read.includes('*')) refer(key, home);
      else {
        const isSure = order === 0 && root === 'local' && !iterator && !mayChoose();
        refer(key, { via: `${map}{}` }, isSure);
        refer(key, { via: `${map}{?}` });
        // In a variable's type, one object stands for every element of a map.
        if (root === 'var' && length > 2) refer(prefix + read.with(-2, '*').join('.'));
      }
    }
  }
}
