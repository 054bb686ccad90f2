import type { Doc, DocPlace } from './dialect.js';

export interface Definition {
  /** How to name it to the user. */
  label: string;
  keys: string[];
  /** A key whose every use needs this definition, whatever else defines the same. */
  pinnedBy?: string;
  /** The program refuses it if nothing uses it. */
  mustBeUsed?: boolean;
}

/** Receives what a dialect finds. Keys are the dialect's own: equal keys name the same thing. */
export interface SymbolSink {
  define(place: DocPlace, definition: Definition): void;
  /** A use refers to the first of its keys that is defined. With `via`, each key follows that alias's prefix. */
  use(offset: number, keys: string[], via?: string): void;
  alias(name: string, prefix: string): void;
}

/** What a dialect may ask of the repository to widen a scope. */
export interface Repository {
  paths: readonly string[];
  text(path: string): string | undefined;
}

export interface References {
  /**
   * Which files can refer to each other: those of a directory; those of an include graph, else of a directory;
   * those of an include graph, else all that are in none; or those of an include graph alone.
   */
  scope: 'directory' | 'graph-or-directory' | 'graph-or-loose' | 'graph';
  /** Reports what one node defines and uses. */
  node(place: DocPlace, sink: SymbolSink): void;
  /** Reports uses that are easier to find in a file's text. */
  file?(doc: Doc, sink: SymbolSink): void;
  /** Files in another language that the program reads too. One that has a name in it may be using it. */
  unparsed?: RegExp;
  /** Some definitions must be used, so removing a use needs checking too. */
  checksUnused?: boolean;
  /** Other directories that can refer to this definition. */
  reachedFrom?(definition: Definition, directory: string, repository: Repository): string[];
}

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
export function nameOf(key: string): string {
  return key.slice(key.indexOf('\0') + 1);
}

export function idOf(place: DocPlace | undefined): string | undefined {
  return place && `${place.doc.path}:${place.node.start}`;
}

/** Defines or uses a name that is the same throughout its scope. */
export function defineName(sink: SymbolSink, place: DocPlace, kind: string, name: string): void {
  sink.define(place, { label: `${kind} ${name}`, keys: [`${kind} ${name}`] });
}

export function useName(sink: SymbolSink, place: DocPlace, kind: string, name: string): void {
  sink.use(place.node.start, [`${kind} ${name}`]);
}
