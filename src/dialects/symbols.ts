import type { Range } from '../syntax/spans.js';
import type { DefinedSymbol, ReferencedSymbol } from './contract/symbols.js';
import type { DocPlace } from './dialect.js';

/** The kind of a reference that may be to a name of any kind. */
export const ANY_KIND = 'name';

function ownedKeys(name: string, owners: (string | undefined)[], known: string[], unknown: string[]): string[] {
  const found = owners.filter((owner) => owner !== undefined);
  return (found.length > 0 ? [...found, ...known] : unknown).map((owner) => `${owner}\0${name}`);
}

/**
 * Keys for a name that belongs to an enclosing block, such as a server. In a fragment the owner may be unknown;
 * it could then be any.
 */
export const owned = {
  definition: (name: string, ...owners: (string | undefined)[]): string[] => ownedKeys(name, owners, ['*'], ['?', '*']),
  use: (name: string, ...owners: (string | undefined)[]): string[] => ownedKeys(name, owners, ['?'], ['*']),
};

/** A key without its owner. */
export function withoutOwner(key: string): string {
  return key.slice(key.indexOf('\0') + 1);
}

export function idOf(place: DocPlace | undefined): string | undefined {
  return place && `${place.doc.path}:${place.node.start}`;
}

/** The range of a name that starts at an offset. With no name, it is the empty range of one that is only implied. */
export function rangeAt(start: number, name = ''): Range {
  return { start, end: start + name.length };
}

/** Where a name stands in one of a node's words: by default it is all of that. One that is not there is implied. */
export function rangeInWord(place: DocPlace, index: number, name?: string): Range {
  if (!place.node.words[index]?.includes(name ?? '')) return rangeAt(place.node.start);
  const { insideQuotes } = place.word(index);
  const at = name ? place.doc.slice(insideQuotes).indexOf(name) : -1;
  return at < 0 ? insideQuotes : rangeAt(insideQuotes.start + at, name);
}

/** A symbol that has one meaning throughout its scope, and whose name is one of a node's words. */
export function symbolInWord(
  place: DocPlace,
  index: number,
  kind: string,
  name = place.node.words[index],
): DefinedSymbol {
  return { kind, name, nameRange: rangeInWord(place, index, name), keys: [`${kind} ${name}`] };
}

export function labelOfSymbol({ kind, name, label }: DefinedSymbol | ReferencedSymbol): string {
  return label ?? `${kind} ${name}`;
}
