import type { Doc } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { RuleSymbols } from '../repository/settings.js';
import type { Range } from '../syntax/spans.js';
import { type ConfigSymbols, type Definition, isDependable, type Reference } from './symbols.js';
import { type Binding, outerScopes, Tables } from './table.js';

const OF_DIALECTS = new Tables([]);
const tablesWith = memoize((rules: readonly RuleSymbols[]) => new Tables(rules));

/** Who defines and who refers to what. It parses only the scopes that a question reaches. */
export class Graph {
  private readonly repository: Repository;
  private readonly tables: Tables;

  /** What the dialects know. That is what the built-in checks judge: a `refer` rule reports and guards its own names. */
  constructor(repository: Repository, tables = OF_DIALECTS) {
    this.repository = repository;
    this.tables = tables;
  }

  /** What the dialects know, and what the user's `refer` rules declare. */
  static withRules(repository: Repository): Graph {
    const { symbols = [] } = repository.files.settings;
    return new Graph(repository, symbols.length > 0 ? tablesWith(symbols) : OF_DIALECTS);
  }

  private symbols(config: LoadedConfig): ConfigSymbols {
    return this.tables.symbolsOf(config, this.repository.files);
  }

  definitionsIn(config: LoadedConfig): readonly Definition[] {
    return this.symbols(config).definitions;
  }

  referencesIn(config: LoadedConfig): readonly Reference[] {
    return this.symbols(config).references;
  }

  /** What is defined and used in a range of a file, and in all that it includes, wherever the file is read or `only` there. */
  within({ path }: Doc, range: Range, only?: LoadedConfig): { definitions: Definition[]; references: Reference[] } {
    const all = (only ? [only] : this.repository.configsWith(path)).map((config) => this.symbols(config));
    const isNeeded = ({ symbol: { givenBy } }: Definition): boolean =>
      !givenBy || givenBy.start < range.start || givenBy.end > range.end;
    return {
      definitions: all.flatMap((symbols) => symbols.definitionsAt.within(path, range).filter(isNeeded)),
      references: all.flatMap((symbols) => symbols.referencesAt.within(path, range)),
    };
  }

  /** The scopes from which a definition can be used. */
  scopesReaching({ config, symbol }: Definition): Scope[] {
    const own = this.repository.scopesOf(config);
    const { reachedFrom } = config.root.doc.dialect.symbols ?? {};
    const others = own.flatMap(
      (scope) => reachedFrom?.(symbol, scope.directory, scope.files).map((at) => scope.inDirectory(at)) ?? [],
    );
    return others.length > 0 ? [...new Set([...own, ...others])] : own;
  }

  /** The uses of a definition. */
  referencesTo(definition: Definition): Binding[] {
    return this.scopesReaching(definition).flatMap((scope) => this.tables.of(scope).bindingsTo(definition));
  }

  /** What a use comes to, in each scope that it is in. */
  bindingsOf(reference: Reference): Binding[] {
    return this.repository.scopesOf(reference.config).flatMap((scope) => this.tables.of(scope).bind(reference) ?? []);
  }

  /** What a reference comes to in one scope. Undefined if it turns out to be none. */
  bindingIn(scope: Scope, reference: Reference): Binding | undefined {
    return this.tables.of(scope).bind(reference);
  }

  /** A scope's definitions, by each of their keys. */
  namesIn(scope: Scope): ReadonlyMap<string, Definition[]> {
    return this.tables.of(scope).names;
  }

  /** The uses in a scope that nothing defines. Binding one may read another directory, so ask only for those that matter. */
  unbound(scope: Scope, matters = (_use: Reference): boolean => true): Binding[] {
    const table = this.tables.of(scope);
    return scope.configs.flatMap((config) =>
      this.referencesIn(config).flatMap((reference) => {
        const binding = matters(reference) ? table.bind(reference) : undefined;
        return binding?.definitions.length === 0 ? binding : [];
      }),
    );
  }

  /** The uses in a config that it does not meet itself. */
  unresolvedWithin(config: LoadedConfig): Reference[] {
    const own = new Set(this.definitionsIn(config).flatMap(({ symbol }) => symbol.keys));
    return this.referencesIn(config).filter(
      ({ symbol }) => (symbol.in ?? symbol.via) !== undefined || !symbol.keys.some((key) => own.has(key)),
    );
  }

  /** All that other configs can tell of a file and its group, if they go by names alone. */
  exportedNamesOf(path: string): string {
    const { configs, broken } = this.repository.contentsOf(this.repository.groups.of(path));
    const faces = configs.map((config) => {
      const { doc } = config.root;
      return [
        [config.hidesNames, config.openEnded, config.hasGlob, doc.dialect.includes?.main?.test(doc.text)],
        this.repository.scopesOf(config).map((scope) => [scope.id, scope.isOfFragments && scope.isMain(config)]),
        [...config.docs].map(({ path, dialect, template }) => [path, dialect.name, template !== undefined]),
        this.definitionsIn(config).map((one) => [one.symbol.keys, one.symbol.pinnedBy, isDependable(one)]),
        [...this.symbols(config).aliases],
      ];
    });
    return JSON.stringify([faces, [...broken.keys()].map(({ path }) => path)]);
  }

  /** Whether an unbound use is surely a fault: it can only be a reference, and all that could define it is in sight. */
  isUndefined({ reference, scope, home }: Binding): boolean {
    if (!reference.symbol.required || !scope.isWhole(reference.config.root)) return false;
    const isSeen = home === scope || home.roots.some((root) => home.isWhole(root));
    return isSeen && outerScopes(home).every(({ isReadable }) => isReadable);
  }

  /** Whether a definition may be used by a name that is put together when the program runs. */
  mayBeBuilt(definition: Definition): boolean {
    return this.scopesReaching(definition).some((scope) => this.tables.of(scope).builds(definition.symbol.kind));
  }
}
