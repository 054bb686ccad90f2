import { addTo, cached } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import { type Definition, nameOf, type SymbolSink } from '../dialects/references.js';
import type { Entry } from '../repository/entry.js';
import type { Members } from '../repository/scopes.js';
import type { Node } from '../syntax/node.js';
import type { Visit } from '../syntax/place.js';

/** A point in one reading of a file. */
export interface Spot {
  visit: Visit<Dialect>;
  offset: number;
}

export interface Defined extends Spot {
  node: Node;
  definition: Definition;
}

export interface Use extends Spot {
  keys: string[];
  via: string | undefined;
}

/** The definitions of one name, and the uses that need at least one of them. */
export interface Binding {
  definitions: Defined[];
  uses: Use[];
}

/** What one config defines and uses. */
class Symbols implements SymbolSink {
  readonly definitions: Defined[] = [];
  readonly aliases = new Map<string, string>();
  private readonly found: Use[] = [];
  /** The readings whose text has yet to be searched. That waits until uses are asked for. */
  private readonly unread: Visit<Dialect>[];
  private visit: Visit<Dialect>;

  constructor({ root }: Entry) {
    this.visit = root.visit;
    this.unread = [root.visit];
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

  define({ node }: { node: Node }, definition: Definition): void {
    this.definitions.push({ visit: this.visit, offset: node.start, node, definition });
  }

  use(offset: number, keys: string[], via?: string): void {
    this.found.push({ visit: this.visit, offset, keys, via });
  }

  alias(name: string, prefix: string): void {
    this.aliases.set(name, prefix);
  }
}

const symbolsByEntry = new WeakMap<Entry, Symbols>();

export function symbolsOf(entry: Entry): Symbols {
  return cached(symbolsByEntry, entry, () => new Symbols(entry));
}

/** Which uses in a scope refer to which definitions. */
export class SymbolTable {
  private readonly byKey = new Map<string, Binding>();
  private readonly pins = new Map<string, Use[]>();
  private readonly unbound = new Map<string, Use[]>();

  constructor({ entries, bystanders }: Members) {
    const aliases = new Map<string, string>();
    for (const symbols of entries.map(symbolsOf)) {
      for (const [name, prefix] of symbols.aliases) aliases.set(name, prefix);
      for (const defined of symbols.definitions) {
        const { keys, pinnedBy } = defined.definition;
        for (const key of keys)
          cached(this.byKey, key, (): Binding => ({ definitions: [], uses: [] })).definitions.push(defined);
        if (pinnedBy) this.pins.set(pinnedBy, []);
      }
    }
    for (const entry of entries) for (const use of symbolsOf(entry).uses) this.bind(use, aliases);
    for (const symbols of bystanders.map(symbolsOf)) {
      const own = new Set(symbols.definitions.flatMap(({ definition }) => definition.keys));
      for (const use of symbols.uses) if (!use.keys.some((key) => own.has(key))) this.bind(use, aliases);
    }
  }

  private bind(use: Use, aliases: Map<string, string>): void {
    const prefix = use.via === undefined ? '' : aliases.get(use.via);
    if (prefix === undefined) return;
    const keys = prefix ? use.keys.map((key) => prefix + key) : use.keys;
    for (const key of keys) {
      const uses = this.byKey.get(key)?.uses ?? this.pins.get(key);
      if (!uses) continue;
      uses.push(use);
      return;
    }
    for (const name of new Set(keys.map(nameOf))) addTo(this.unbound, name, use);
  }

  get bindings(): Iterable<Binding> {
    return this.byKey.values();
  }

  /** The bindings that have this definition and some use. */
  bindingsOf(defined: Defined): Binding[] {
    const { keys, pinnedBy } = defined.definition;
    const pinned = { definitions: [defined], uses: this.pins.get(pinnedBy ?? '') ?? [] };
    return [...keys.flatMap((key) => this.byKey.get(key) ?? []), pinned].filter(({ uses }) => uses.length > 0);
  }

  /** The uses of a definition's name that nothing defines. */
  danglingUses({ keys, pinnedBy }: Definition): Use[] {
    const names = new Set([...keys, ...(pinnedBy ? [pinnedBy] : [])].map(nameOf));
    return [...new Set([...names].flatMap((name) => this.unbound.get(name) ?? []))];
  }
}
