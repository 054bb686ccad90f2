import { cached, groupBy } from '../collections.js';
import { labelOfSymbol, withoutOwner } from '../dialects/symbols.js';
import { containerOf } from '../embedded/paths.js';
import { memoize } from '../memoize.js';
import { Graph } from '../model/graph.js';
import { isPassive } from '../model/roles.js';
import type { Definition, Reference } from '../model/symbols.js';
import { isDependable } from '../model/symbols.js';
import type { Binding } from '../model/table.js';
import type { Base, Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { type Node, nodeAround } from '../syntax/node.js';
import type { ReferenceChange } from './change.js';
import { type Comparison, compare } from './compare.js';

// The gate holds a fix back on any doubt. A person's change gets an error only where a name is surely lost, so these
// are the comparison's changed references, less the doubtful ones.

/** A name that a change takes away while it is still in use, and the changed file that loses it. */
export interface Lost {
  label: string;
  from: string;
}

const namesInChange = memoize((base: Base): Set<string> => {
  const graph = new Graph(base.repository);
  const all = compare(base, base, base).configs.flatMap((config) => graph.definitionsIn(config));
  return new Set(all.flatMap(({ symbol }) => [...symbol.keys, symbol.pinnedBy ?? ''].map(withoutOwner)));
});

/** Whether a config with a changed file in it defined a reference's name. No other can be lost, so no scope need be read for it. */
export function wasInChange({ symbol }: Reference, base: Base): boolean {
  const names = namesInChange(base);
  return symbol.keys.some((key) => names.has(withoutOwner(key)));
}

/** Tells, of the references in a scope that nothing defines, those whose definition a change took away. */
export class LostNames {
  private readonly comparison: Comparison;
  private readonly scope: Scope;
  private readonly changes = new Map<Scope, Map<Reference | undefined, ReferenceChange[]>>();
  private readonly hidden = new Map<Node, boolean>();
  private names: Set<string> | undefined;
  private added: Definition[] | undefined;

  constructor(repository: Repository, base: Base, scope: Scope) {
    this.comparison = compare(base, { repository }, base);
    this.scope = scope;
  }

  of(binding: Binding): Lost | undefined {
    const { reference, scope } = binding;
    const { required } = reference.symbol;
    if (!required && (scope.dialect.symbols?.marksRequired || isPassive(reference))) return undefined;
    const definition = this.formerDefinition(binding);
    if (!definition || this.isOnlyHidden(definition) || this.mayBeElsewhere(binding, definition)) return undefined;
    const from = this.comparison.pairing.changedFileOf(definition);
    return from === undefined
      ? undefined
      : { label: required ? labelOfSymbol(reference.symbol) : definition.label, from };
  }

  private formerDefinition({ reference, home }: Binding): Definition | undefined {
    const { comparison, scope } = this;
    const former = comparison.pairing.oldScope(reference.config, scope);
    if (!former) return undefined;
    const changes = cached(this.changes, former, () =>
      groupBy(comparison.referencesIn(former, scope), ({ after }) => after?.reference),
    );
    const [change] = changes.get(reference) ?? [];
    // A reference that is new, or has moved from another file, counts only if the scope has nothing of its name left.
    if (!change?.before && (home !== scope || !reference.symbol.required || this.hasNameOf(reference)))
      return undefined;
    // One that was sure to be a reference, and is no longer, may be met by something that cannot be seen.
    if (change?.before?.reference.symbol.required && !reference.symbol.required) return undefined;
    return change?.lost.find(isDependable);
  }

  private hasNameOf({ symbol }: Reference): boolean {
    if (!this.names) {
      const keys = [...new Graph(this.comparison.pairing.after).namesIn(this.scope)];
      this.names = new Set(
        keys.flatMap(([key, definitions]) => (definitions.some(isDependable) ? withoutOwner(key) : [])),
      );
    }
    return symbol.keys.some((key) => this.names?.has(withoutOwner(key)));
  }

  /** A placeholder that has come to stand before a definition can hide it, although it is there as it was. */
  private isOnlyHidden({ visit: { doc }, node }: Definition): boolean {
    return cached(this.hidden, node, () => {
      const { after } = this.comparison.pairing;
      const now = after.files.has(doc.path) ? after.documentAt(doc.path) : undefined;
      const text = doc.view('code').slice(node.start, node.end);
      const at = now && now.text !== doc.text ? now.view('code').indexOf(text) : -1;
      return now !== undefined && at >= 0 && nodeAround(now.root, at, at + text.length).start !== at;
    });
  }

  /** Whether the change may only have moved the definition to where it cannot be seen from the use. */
  private mayBeElsewhere({ reference, scope, home }: Binding, { symbol: { kind, name }, config }: Definition): boolean {
    const { pairing } = this.comparison;
    const changed = pairing.changed.paths;
    const { files } = pairing.after;
    const hasName = (path: string): boolean => changed.has(path) && (files.text(path)?.includes(name) ?? true);
    if (home.broken.some(({ path }) => changed.has(containerOf(path))) || home.unparsed.some(hasName)) return true;
    if (home === scope ? scope.isWhole(reference.config.root) : home.roots.some((root) => home.isWhole(root)))
      return false;
    if (reference.config.hidesNames && !(pairing.oldConfig(reference.config) ?? config).hidesNames) return true;
    this.added ??= this.addedDefinitions();
    return this.added.some(({ symbol, visit: { doc } }) => {
      return symbol.kind === kind && (symbol.name === name || doc.template?.inWord.test(symbol.name));
    });
  }

  /** Those that the changed files have gained, also from each other. */
  private addedDefinitions(): Definition[] {
    const { pairing } = this.comparison;
    const [old, present] = [pairing.before, pairing.after].map((side) =>
      pairing
        .changedConfigs(side)
        .flatMap((config) => new Graph(side).definitionsIn(config))
        .filter(({ visit }) => pairing.changed.paths.has(containerOf(visit.doc.path))),
    );
    const keyOf = ({ visit, label }: Definition): string => `${visit.doc.path}\0${label}`;
    const known = new Set(old.map(keyOf));
    return present.filter((one) => !known.has(keyOf(one)));
  }
}
