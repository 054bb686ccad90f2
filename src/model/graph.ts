import type { Doc } from '../dialects/dialect.js';
import type { Entry } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { Range } from '../syntax/spans.js';
import { type Definition, type Symbols, symbolsOf, type Use } from './symbols.js';
import { type Binding, outerScopes, tableOf } from './table.js';

const COPY = /(?:~|\.(?:bak|old|orig|save|sample|example|dist|default|disabled))$/;

/** Who defines and who uses what. It parses only the scopes that a question reaches. */
export class Graph {
  private readonly repository: Repository;

  constructor(repository: Repository) {
    this.repository = repository;
  }

  private symbols(entry: Entry): Symbols {
    return symbolsOf(entry, this.repository.files);
  }

  definitionsIn(entry: Entry): readonly Definition[] {
    return this.symbols(entry).definitions;
  }

  usesIn(entry: Entry): readonly Use[] {
    return this.symbols(entry).uses;
  }

  /** What is defined and used in a range of a file, and in all that it includes, wherever the file is read or `only` there. */
  within({ path }: Doc, range: Range, only?: Entry): { definitions: Definition[]; uses: Use[] } {
    const all = (only ? [only] : this.repository.entriesWith(path)).map((entry) => this.symbols(entry));
    return {
      definitions: all.flatMap((symbols) => symbols.definitionsAt.within(path, range)),
      uses: all.flatMap((symbols) => symbols.usesAt.within(path, range)),
    };
  }

  /** The scopes from which a definition can be used. */
  scopesReaching({ entry, defines }: Definition): Scope[] {
    const own = this.repository.scopesOf(entry);
    const { reachedFrom } = entry.root.doc.dialect.references ?? {};
    const others = own.flatMap(
      (scope) => reachedFrom?.(defines, scope.directory, scope.files).map((at) => scope.inDirectory(at)) ?? [],
    );
    return others.length > 0 ? [...new Set([...own, ...others])] : own;
  }

  /** The uses of a definition. */
  usesOf(definition: Definition): Binding[] {
    const { keys, pinnedBy = '' } = definition.defines;
    const lists = this.repository
      .scopesOf(definition.entry)
      .map(tableOf)
      .flatMap(({ names, pins }) => [...keys.map((key) => names.get(key)), pins.get(pinnedBy)]);
    const tables = this.scopesReaching(definition).map(tableOf);
    return [...new Set(lists)].flatMap((list) => (list ? tables.flatMap((table) => table.bindingsTo(list)) : []));
  }

  /** What a use comes to, in each scope that it is in. */
  bindingsOf(use: Use): Binding[] {
    return this.repository.scopesOf(use.entry).flatMap((scope) => tableOf(scope).bind(use) ?? []);
  }

  /** The uses in a scope that nothing defines. Binding one may read another directory, so ask only for those that matter. */
  unbound(scope: Scope, matters = (_use: Use): boolean => true): Binding[] {
    const table = tableOf(scope);
    return scope.entries.flatMap((entry) =>
      this.usesIn(entry).flatMap((use) => {
        const binding = matters(use) ? table.bind(use) : undefined;
        return binding?.definitions.length === 0 ? binding : [];
      }),
    );
  }

  /** The uses in an entry that it does not meet itself. */
  looseEnds(entry: Entry): Use[] {
    const own = new Set(this.definitionsIn(entry).flatMap(({ defines }) => defines.keys));
    return this.usesIn(entry).filter(
      ({ keys, details }) => (details?.in ?? details?.via) !== undefined || !keys.some((key) => own.has(key)),
    );
  }

  /** All that other entries can tell of a file and its group, if they go by names alone. */
  faceOf(path: string): string {
    const { entries, broken } = this.repository.contentsOf(this.repository.groups.of(path));
    const faces = entries.map((entry) => {
      const { doc } = entry.root;
      return [
        [entry.hidesNames, entry.openEnded, entry.hasGlob, doc.dialect.includes?.main?.test(doc.text)],
        [...entry.docs].map(({ path, dialect, template }) => [path, dialect.name, template !== undefined]),
        this.definitionsIn(entry).map((one) => [one.defines.keys, one.defines.pinnedBy, isDependable(one)]),
        [...this.symbols(entry).aliases],
      ];
    });
    return JSON.stringify([faces, [...broken.keys()].map(({ path }) => path)]);
  }

  /** Whether an unbound use is surely a fault: it can only be a reference, and all that could define it is in sight. */
  isUndefined({ use, scope, home }: Binding): boolean {
    if (use.details?.needs === undefined || !scope.isWhole(use.entry.root)) return false;
    const isSeen = home === scope || home.roots.some((root) => home.isWhole(root));
    return isSeen && outerScopes(home).every(({ isReadable }) => isReadable);
  }

  /** Whether a definition may be used by a name that is put together when the program runs. */
  mayBeBuilt(definition: Definition): boolean {
    return this.scopesReaching(definition).some((scope) => tableOf(scope).builds(definition.defines.kind));
  }
}

/** A definition in a spare copy of a file, or in a template's conditional, cannot stand in for another. */
export function isDependable({ visit: { doc }, offset }: Definition): boolean {
  return !COPY.test(doc.path) && doc.parsed.tags.balancedIn(0, offset);
}
