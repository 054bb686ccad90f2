import { addTo, cached } from '../collections.js';
import type { Dialect, DocPlace } from '../dialects/dialect.js';
import type { Defines, SymbolSink, UseDetails } from '../dialects/references.js';
import type { RepositoryFiles } from '../dialects/scope.js';
import type { Entry } from '../repository/loaded-config.js';
import { lastAtOrBefore, type Node } from '../syntax/node.js';
import type { Visit } from '../syntax/place.js';
import type { Range } from '../syntax/spans.js';

/** A point in one reading of a file. */
export interface Spot {
  visit: Visit<Dialect>;
  offset: number;
}

export interface Definition extends Spot {
  entry: Entry;
  place: DocPlace;
  node: Node;
  /** How to name it to the user. */
  label: string;
  defines: Defines;
}

export interface Use extends Spot {
  entry: Entry;
  keys: string[];
  details: UseDetails | undefined;
}

/** Finds spots by where they stand, or where an include that leads to them does. */
class SpotIndex<T extends Spot> {
  private readonly byPath = new Map<string, { offset: number; item: T }[]>();

  constructor(items: readonly T[]) {
    for (const item of items)
      for (const { visit, offset } of routeTo(item)) addTo(this.byPath, visit.doc.path, { offset, item });
    for (const list of this.byPath.values()) list.sort((a, b) => a.offset - b.offset);
  }

  within(path: string, { start, end }: Range): T[] {
    const list = this.byPath.get(path) ?? [];
    const before = (offset: number): number => lastAtOrBefore(list.length, (at) => list[at].offset, offset - 1) + 1;
    return list.slice(before(start), before(end)).map(({ item }) => item);
  }
}

/** What one entry defines and uses, as its dialect tells it. */
export class Symbols implements SymbolSink {
  readonly files: RepositoryFiles;
  readonly definitions: Definition[] = [];
  readonly aliases = new Map<string, string>();
  readonly built = new Set<string>();
  private readonly entry: Entry;
  private readonly indexes: { definitions?: SpotIndex<Definition>; uses?: SpotIndex<Use> } = {};
  private readonly found: Use[] = [];
  /** The readings whose text has yet to be searched. That waits until uses are asked for. */
  private readonly unread: Visit<Dialect>[];
  private visit: Visit<Dialect>;

  constructor(entry: Entry, files: RepositoryFiles) {
    const { root } = entry;
    this.entry = entry;
    this.files = files;
    this.visit = root.visit;
    this.unread = [root.visit];
    if (!root.doc.dialect.references) return;
    root.walk(
      (place) => {
        this.visit = place.visit;
        place.doc.dialect.references?.node(place, this);
      },
      (visit) => this.unread.push(visit),
    );
  }

  get uses(): Use[] {
    for (const visit of this.unread.splice(0)) {
      this.visit = visit;
      visit.doc.dialect.references?.file?.(visit.doc, this);
    }
    return this.found;
  }

  get definitionsAt(): SpotIndex<Definition> {
    this.indexes.definitions ??= new SpotIndex(this.definitions);
    return this.indexes.definitions;
  }

  get usesAt(): SpotIndex<Use> {
    this.indexes.uses ??= new SpotIndex(this.uses);
    return this.indexes.uses;
  }

  define(place: DocPlace, defines: Defines): void {
    const { node, visit } = place;
    const label = defines.label ?? `${defines.kind} ${defines.name}`;
    this.definitions.push({ entry: this.entry, place, visit, offset: node.start, node, label, defines });
  }

  use(offset: number, keys: string[], details?: UseDetails): void {
    this.found.push({ entry: this.entry, visit: this.visit, offset, keys, details });
  }

  alias(name: string, directory: string): void {
    this.aliases.set(name, directory);
  }

  builds(kind: string): void {
    this.built.add(kind);
  }
}

const symbolsByEntry = new WeakMap<Entry, Symbols>();

export function symbolsOf(entry: Entry, files: RepositoryFiles): Symbols {
  return cached(symbolsByEntry, entry, () => new Symbols(entry, files));
}

/** A spot, then each include statement on the way to it. Taking away any of them takes the spot out of the config. */
export function routeTo(spot: Spot): Spot[] {
  const route = [spot];
  for (let { via } = spot.visit; via; via = via.visit.via) route.push({ visit: via.visit, offset: via.node.start });
  return route;
}

export function spotOf({ visit, node }: DocPlace): Spot {
  return { visit, offset: node.start };
}
