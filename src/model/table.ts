import { addTo } from '../collections.js';
import type { RepositoryFiles } from '../dialects/contract/scope.js';
import { memoize } from '../memoize.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Scope } from '../repository/scopes.js';
import type { RuleSymbols } from '../repository/settings.js';
import { NearestDefinitions } from './nearest.js';
import { ConfigSymbols, type Definition, type Reference } from './symbols.js';

/** What a use comes to in one scope. A file that several directories link to has one for each. */
export interface Binding {
  reference: Reference;
  scope: Scope;
  /** The scope that it is looked up in: its own, or that of a module which it calls. */
  home: Scope;
  /** It needs one of these; if it is `pinned`, all. None if it is unbound. */
  definitions: readonly Definition[];
  pinned: boolean;
  /** Which of its keys found them and, among fragments, how far away. A lower one is nearer to what was meant. */
  rank: number;
}

const NONE: readonly Definition[] = [];
/** What each further key adds to a rank. It is more than any distance does. */
const KEY_RANK = 1000;

/** Collects each config's symbols, and makes each scope's table, once for a list of rules. */
export class Tables {
  readonly symbolsOf: (config: LoadedConfig, files: RepositoryFiles) => ConfigSymbols;
  readonly of = memoize((scope: Scope): Table => new Table(scope, this));

  constructor(rules: readonly RuleSymbols[]) {
    this.symbolsOf = memoize((config, files) => new ConfigSymbols(config, files, rules));
  }
}

/** One scope's names. */
class Table {
  readonly names = new Map<string, Definition[]>();
  readonly pins = new Map<string, Definition[]>();
  private readonly scope: Scope;
  private readonly tables: Tables;
  private readonly aliases = new Map<string, string>();
  private built: Set<string> | undefined;
  private layers: Table[] | undefined;
  private bound: Map<Definition, Binding[][]> | undefined;
  readonly nearest: NearestDefinitions | undefined;

  constructor(scope: Scope, tables: Tables) {
    this.tables = tables;
    this.scope = scope;
    if (scope.isOfFragments)
      this.nearest = new NearestDefinitions(scope, (config) => tables.symbolsOf(config, scope.files).definitions);
    for (const config of scope.configs) {
      const { aliases, definitions } = this.tables.symbolsOf(config, scope.files);
      for (const [name, directory] of aliases) this.aliases.set(name, directory);
      for (const definition of definitions) {
        const { keys, pinnedBy } = definition.symbol;
        for (const key of keys) addTo(this.names, key, definition);
        if (pinnedBy) addTo(this.pins, pinnedBy, definition);
      }
    }
  }

  /** This table, then those of the directories that it falls back on. */
  private lookedIn(): Table[] {
    this.layers ??= [this, ...outerScopes(this.scope).map(this.tables.of)];
    return this.layers;
  }

  /** Undefined if it turns out to be no reference. */
  bind(reference: Reference): Binding | undefined {
    const { scope } = this;
    const { symbol } = reference;
    const { keys } = symbol;
    let home = symbol.in === undefined ? scope : scope.at(symbol.in);
    if (symbol.via !== undefined) {
      const directory = (home === scope ? this : this.tables.of(home)).aliases.get(symbol.via);
      if (directory === undefined) return undefined;
      home = home.at(directory);
    }
    const layers = (home === scope ? this : this.tables.of(home)).lookedIn();
    for (let index = 0; index < keys.length; index++) {
      for (const { names, pins, nearest } of layers) {
        const named = names.get(keys[index]);
        const near = named && nearest?.among(named, reference.config);
        const definitions = (nearest ? near?.definitions : named) ?? (named ? undefined : pins.get(keys[index]));
        const rank = index * KEY_RANK + (near?.distance ?? 0);
        const pinned =
          !named ||
          (near !== undefined && near.definitions.length > 1 && nearest?.areParallel(near.definitions) === true);
        if (definitions) return { reference, scope, home, definitions, pinned, rank };
      }
    }
    return { reference, scope, home, definitions: NONE, pinned: false, rank: keys.length * KEY_RANK };
  }

  /** This scope's uses that come to a definition, in whichever table that is. */
  bindingsTo(definition: Definition): Binding[] {
    this.bound ??= this.bindAll();
    return this.bound.get(definition)?.flat() ?? [];
  }

  builds(kind: string): boolean {
    const { configs, possibleUsers, files } = this.scope;
    this.bound ??= this.bindAll();
    this.built ??= new Set(
      [...configs, ...possibleUsers].flatMap((config) => [...this.tables.symbolsOf(config, files).built]),
    );
    return this.built.has(kind);
  }

  private bindAll(): Map<Definition, Binding[][]> {
    const { configs, possibleUsers, files } = this.scope;
    const bound = new Map<readonly Definition[], Binding[]>();
    const add = (reference: Reference): void => {
      const binding = this.bind(reference);
      if (binding?.definitions.length) addTo(bound, binding.definitions, binding);
    };
    for (const config of configs)
      for (const reference of this.tables.symbolsOf(config, files).references) add(reference);
    for (const { definitions, references } of possibleUsers.map((config) => this.tables.symbolsOf(config, files))) {
      const own = new Set(definitions.flatMap(({ symbol }) => symbol.keys));
      for (const reference of references) if (!reference.symbol.keys.some((key) => own.has(key))) add(reference);
    }
    // Thousands of definitions may share their uses, so the lists are not copied.
    const byDefinition = new Map<Definition, Binding[][]>();
    for (const [definitions, bindings] of bound)
      for (const one of new Set(definitions)) addTo(byDefinition, one, bindings);
    return byDefinition;
  }
}

export function outerScopes(scope: Scope): Scope[] {
  const directories = scope.dialect.symbols?.outer?.(scope.directory, scope.files) ?? [];
  return directories.map((directory) => scope.inDirectory(directory));
}
