import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import { type Keyword, keywordAt } from './keywords.js';

// A statement means the same in braces, in short form and as a flat `set` line: it is a path of words.

/** How far a path has come. */
export interface Position {
  /** The words so far, with `*` for each name, and without the group or logical system that they are in. */
  path: string;
  /** The names that each `*` stands for. */
  names: string[];
  /** The keyword whose name comes next. */
  awaits?: Keyword;
  group?: string;
  system?: string;
  family?: string;
  /** The interface, zone or address book that names belong to. */
  owner?: string;
}

/** A word of a node that is a name, or that looks like an interface's. */
export interface Naming {
  index: number;
  keyword: Keyword;
  at: Position;
}

const FLAT = /^(?:set|delete|(?:de)?activate|insert)$/;
const INTERFACE =
  /^(?:[a-z]{2,4}-\d+\/[\d/:]+|(?:ae|reth|lo|st|fxp|em|me|fab|pp|demux|ps|ams|rlt)\d+|(?:irb|vlan|vme|dsc)(?=\.))(?:\.\d+)?$/;
const ANY_INTERFACE: Keyword = { role: 'use', kind: 'interface' };
/** Keywords that may stand in a block of names. */
const AMONG_NAMES = /^(?:apply-[a-z-]+|interface-(?:range|set)|traceoptions)$/;

export function isFlat({ name, parent }: Node): boolean {
  return parent?.type === 'root' && FLAT.test(name);
}

function afterName(at: Position, name: string): Position {
  const { path } = at;
  const next: Position = { ...at, path: `${path} *`, names: [...at.names, name], awaits: undefined };
  if (path === 'groups') return { ...next, path: '', names: [], group: name };
  if (path === 'logical-systems' || path === 'tenants') return { ...next, path: '', names: [], system: name };
  if (path.endsWith(' family')) next.family = name;
  else if (/^interfaces$| (?:security-zone|to-zone)$|^security address-book$/.test(path)) next.owner = name;
  return next;
}

function follow(node: Node, take?: (naming: Naming) => void): Position {
  let at = positionIn(node.parent);
  const { words } = node;
  const first = Number(isFlat(node));
  for (let index = first; index < words.length; index++) {
    const word = words[index];
    const { awaits, path } = at;
    if (awaits && !AMONG_NAMES.test(word)) {
      take?.({ index, keyword: awaits, at });
      // The names of a list add nothing to the path.
      if (awaits.role !== 'uses') at = afterName(at, word);
    } else {
      if (take && INTERFACE.test(word)) take({ index, keyword: ANY_INTERFACE, at });
      at = { ...at, path: path ? `${path} ${word}` : word, awaits: keywordAt(path, word) };
    }
  }
  // A list of names is never written in braces, so what is inside a block is no part of one.
  return at.awaits && (at.awaits.role === 'uses' || !at.path.endsWith(words[words.length - 1]))
    ? { ...at, awaits: undefined }
    : at;
}

const TOP: Position = { path: '', names: [] };
const positionOf = memoize((node: Node): Position => follow(node));

/** The position at which a block's children start, or a statement ends. */
export function positionIn(node: Node | undefined): Position {
  // Some exports put all in `configuration { }`.
  if (!node?.parent || (node.name === 'configuration' && !node.parent.parent)) return TOP;
  return positionOf(node);
}

export function namingsIn(node: Node): Naming[] {
  const namings: Naming[] = [];
  follow(node, (naming) => namings.push(naming));
  return namings;
}

/** Whether the device passes over a node, for its own `inactive:` or that of a block around it. */
export function isInactive(text: string, node: Node | undefined): boolean {
  return node?.parent !== undefined && (isMarkedInactive(text, node) || isInactive(text, node.parent));
}

export function isMarkedInactive(text: string, { start }: Node): boolean {
  return /^(?:(?:protect|replace): *)?(?:inactive|delete):/.test(text.slice(start, start + 24));
}
