import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { RepositoryFiles } from '../contract/scope.js';
import { byTexts } from '../contract/scope.js';
import type { Names } from '../contract/symbols.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { ANY_KIND, rangeAt, rangeInWord, symbolInWord } from '../symbols.js';
import { childNamed } from '../writing.js';
import { tclUses } from './irules.js';
import { fullPath, headOf, kindNamedBy, objectOf } from './objects.js';

/** Properties whose value is prose, or a name of something else. */
const INERT =
  /^(?:description|partition|send|recv|recv-disable|(?:cache|source|system)-path|base-uri|ip-protocol|protocol|type|mode|role|ciphers|values|requires|controls)$/;
/** What stands between a property and its names: `monitor min 1 of`, `defaults from`, `last-resort-pool a`. */
const FILLER = /^(?:and|all|min|of|require|from|\d{1,2})$/;
const RECORD_TYPE = /^(?:a|aaaa|cname|mx|naptr|srv)$/;
const SEVERAL = /^(?:rules|profiles|members|vlans|interfaces)$/;
const PORT = /(?<=^[^:]*):[\w*-]+$|(?<=:.*)\.\w+$/;
const ROUTE_DOMAIN = /^(?:\/\S*\/)?(?:[\da-f.:]+|any6?|default)%([1-9]\d*)(?:$|[:./])/;

/** A word that names an object: of this kind, or of any. */
interface Naming {
  index: number;
  kind: string | undefined;
}

/** The kind of the names that a block lists. On one line, a block's head starts with the properties before it. */
function kindListedBy(block: Node, object: Node): string | undefined {
  if (block === object) return undefined;
  const property = block.words.findLast((word) => !FILLER.test(word)) ?? '';
  const holder = block.parent ?? object;
  // An entry of a list may be called anything.
  if (block.words.length === 1 && holder.parent === object && kindListedBy(holder, object)) return undefined;
  return kindNamedBy(property, object, holder.name);
}

/** `tmsh list one-line` puts many properties on one line, so one may start at any word. */
function namingsIn(node: Node, object: Node): Naming[] {
  const { words, parent = object } = node;
  const listed = kindListedBy(parent, object);
  if (listed) return words.map((_, index) => ({ index, kind: listed }));
  const namings: Naming[] = [];
  const holder = parent.words[parent.words.length - 1];
  if (holder === 'values') return namings;
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const kind = kindNamedBy(word, object, holder);
    if (INERT.test(word)) at++;
    else if (word.startsWith('/')) namings.push({ index: at, kind: undefined });
    // An iRule may pick the pool that a data group's record names.
    else if (word === 'data' && /^\w/.test(words[at + 1] ?? '')) namings.push({ index: ++at, kind: 'pool' });
    else if (kind) {
      const takesAll = at === 0 && node.type === 'statement' && SEVERAL.test(word);
      const filler = word === 'last-resort-pool' ? RECORD_TYPE : /^(?:monitor|defaults|rule)$/.test(word) && FILLER;
      do {
        while (filler && at + 2 < words.length && filler.test(words[at + 1])) at++;
        if (at + 1 < words.length) namings.push({ index: ++at, kind });
      } while (at + 1 < words.length && (takesAll || words[at + 1] === 'and'));
    }
  }
  return namings;
}

/** A bare name is looked for in the referrer's folder, then its partition, then `/Common`. */
function candidates(name: string, referrer: Node): string[] {
  if (name.startsWith('/')) return [name];
  const path = fullPath(referrer);
  const folders = [path.slice(0, path.lastIndexOf('/')), `/${path.split('/')[1]}`, '/Common'];
  return [...new Set(folders)].map((folder) => `${folder}/${name}`);
}

/** GTM has pools, monitors and iRules of its own, and its pools a name for each type of record. The exact one comes first. */
function spacesOf(kind: string, { words }: Node): string[] {
  if (words[0] !== 'gtm' || words[1] === 'listener' || !/^(?:pool|monitor|iRule)$/.test(kind)) return [kind];
  return kind === 'pool' && words.length === 4 ? [`gtm pool ${words[2]}`, 'gtm pool'] : [`gtm ${kind}`];
}

function keysOf(kind: string | undefined, name: string, referrer: Node): string[] {
  const paths = candidates(kind === 'node' || kind === 'virtual address' ? name.replace(PORT, '') : name, referrer);
  const spaces = kind ? spacesOf(kind, referrer) : ['any'];
  // In an object that is not in the table, a property may mean something else than it does in the others.
  if (kind && name.startsWith('/') && headOf(referrer)?.isKnown === false) spaces.push('any');
  return spaces.flatMap((space) => paths.map((path) => `${space} ${path}`));
}

/** No device comes with a pool, and its own iRules start with `_sys_`. Another partition's file may be out of sight. */
function isRequired(kind: string | undefined, name: string, object: Node): boolean {
  if (object.words[1] !== 'virtual' || !/^(?:pool|SNAT pool|iRule)$/.test(kind ?? '')) return false;
  const isNear = name.startsWith('/') && name.split('/')[1] === fullPath(object).split('/')[1];
  return isNear && !name.includes('/_sys_');
}

function defineObject(place: DocPlace, sink: SymbolSink): void {
  const { node } = place;
  const head = headOf(node);
  if (!head) return;
  const { kind, name, isKnown } = head;
  const path = node.words[1] === 'partition' ? `/${name}` : fullPath(node);
  const folder = path.slice(0, path.lastIndexOf('/'));
  const nameIndex = Math.max(node.words.lastIndexOf(name), 0);
  const keys = spacesOf(kind, node).map((space) => `${space} ${path}`);
  for (const { words } of node.children) {
    if (words[0] === 'address' && kind !== 'node') keys.push(`${kind} ${folder}/${words[1]}`);
    if (words[0] === 'id' && kind === 'route domain') keys.push(`route domain %${words[1]}`);
  }
  sink.define(place, {
    kind: kind === 'persistence' ? 'profile' : kind,
    name,
    nameRange: rangeInWord(place, nameIndex),
    label: isKnown ? undefined : `${kind} ${name}`,
    keys: [...new Set(keys)],
    pinnedBy: kind === 'folder' ? undefined : `any ${path}`,
    // A full path counts as a use wherever it stands. A bare name does so only after a known property.
    open: !name.startsWith('/') && kind !== 'folder',
  });
  if (folder !== '' && folder !== '/Common') sink.refer(node.start, symbolInWord(place, nameIndex, 'folder', folder));
}

/** GTM knows a virtual server by its server's name and its own, which is that of LTM's if it was discovered. */
function defineGtmVirtual(place: DocPlace, server: Node, sink: SymbolSink): void {
  const { name, start } = place.node;
  const keys = [...new Set([name, name.replace(/^\/Common\//, '')])].map(
    (own) => `GTM virtual server ${fullPath(server)}:${own}`,
  );
  sink.define(place, { ...symbolInWord(place, 0, 'GTM virtual server'), keys });
  if (name.startsWith('/')) sink.refer(start, symbolInWord(place, 0, 'virtual server'));
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node } = place;
  const object = objectOf(node);
  const offsetOf = (index: number): number => (index > 0 ? rangeInWord(place, index).start : node.start);
  if (object === node) defineObject(place, sink);
  else if (node.parent?.name === 'virtual-servers' && object.words[1] === 'server')
    defineGtmVirtual(place, object, sink);
  else {
    for (const { index, kind } of namingsIn(node, object)) {
      const name = node.words[index];
      if (name === 'none') continue;
      const [keys, required] = [keysOf(kind, name, object), isRequired(kind, name, object)];
      sink.refer(offsetOf(index), {
        kind: kind ?? ANY_KIND,
        name,
        nameRange: rangeInWord(place, index),
        keys,
        required,
      });
    }
  }
  node.words.forEach((word, index) => {
    const id = word.includes('%') && ROUTE_DOMAIN.exec(word)?.[1];
    if (id && node.name !== 'description')
      sink.refer(offsetOf(index), symbolInWord(place, index, 'route domain', `%${id}`));
  });
  tclUses(
    place,
    (kind, name, offset) =>
      sink.refer(offset, {
        kind: kind ?? ANY_KIND,
        name,
        nameRange: rangeAt(offset, name),
        keys: keysOf(kind, name, object),
      }),
    // An iApp template or a script runs when someone calls it, and names what they give it.
    (kind) => object.name === 'sys' || object.name === 'cli' || sink.builds(kind),
  );
}

export const bigipNames: Names = {
  // Every named object is a definition. What is inside one has no name that another could use.
  of: () => undefined,
  isInert(node) {
    const object = objectOf(node);
    if (node === object || node.parent?.name === 'values') return true;
    const { name, words, parent } = node;
    if (INERT.test(name) ? words.length < 3 : INERT.test(parent?.name ?? '')) return true;
    return namingsIn(node, object).some(({ kind, index }) => kind && (words.length < 4 || index === words.length - 1));
  },
  // A wide IP answers for each of its aliases too.
  aliases(node) {
    if (node.words[1] !== 'wideip') return [];
    const others = childNamed(node, 'aliases')?.children.flatMap(({ words }) => words) ?? [];
    return others.length > 0 ? [node.words[node.words.length - 1], ...others] : [];
  },
};

const partitionsIn = memoize(({ paths }: RepositoryFiles): string[] => {
  return [...new Set(paths.filter((path) => path.includes('partitions/')).map((path) => path.replace(/\/[^/]*$/, '')))];
}, byTexts);

export const bigipReferences: Symbols = {
  scope: 'directory',
  node: collect,
  // A device keeps each partition in a directory below the one that holds /Common.
  outer: (directory) =>
    /^(?:(.*)\/)?partitions\/./
      .exec(directory)
      ?.slice(1)
      .map((top) => top ?? '') ?? [],
  reachedFrom: (_symbol, directory, files) => {
    const below = directory ? `${directory}/partitions/` : 'partitions/';
    return partitionsIn(files).filter((path) => path.startsWith(below));
  },
};
