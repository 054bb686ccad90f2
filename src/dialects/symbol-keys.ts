import type { DocPlace, SymbolSink } from './dialect.js';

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

/** Defines or uses a name that is the same throughout its scope. */
export function defineName(sink: SymbolSink, place: DocPlace, kind: string, name: string): void {
  sink.define(place, { kind, name, keys: [`${kind} ${name}`] });
}

export function useName(sink: SymbolSink, place: DocPlace, kind: string, name: string): void {
  sink.use(place.node.start, [`${kind} ${name}`]);
}
