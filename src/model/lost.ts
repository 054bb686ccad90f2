import { cached } from '../collections.js';
import { withoutOwner } from '../dialects/symbol-keys.js';
import { containerOf } from '../embedded/paths.js';
import { memoize } from '../memoize.js';
import type { Base } from '../repository/base.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { type Node, nodeAround } from '../syntax/node.js';
import { Graph, isDependable } from './graph.js';
import { isPassive } from './roles.js';
import { type Definition, includeChain, type Reference } from './symbols.js';
import { type Binding, tableOf } from './table.js';

/** A name that a change takes away while it is still in use, and the changed file that loses it. */
export interface Lost {
  label: string;
  from: string;
}

/** What the uses of each name in each file came to. Undefined where one came to nothing. */
type Outcomes = Map<string, Definition | undefined>;

/**
 * Keys hold the positions of their owners, which differ between versions. A use that might be something else, such as
 * a host, is the same only while its statement is: `http://app` may well become `http://app:8080` as its upstream goes.
 */
function nameIn({ keys, details, visit: { doc }, offset }: Reference, path: string): string {
  const words = details?.needs === undefined ? nodeAround(doc.root, offset, offset + 1).words : [];
  return [path, withoutOwner(keys[0] ?? ''), details?.in ?? details?.via, ...words].join('\0');
}

const namesInChange = memoize((base: Base): Set<string> => {
  const { repository, tree } = base;
  const graph = new Graph(repository);
  const paths = [...base.changed].flatMap((path) => (tree.has(path) ? (tree.follow(path) ?? []) : []));
  const configs = new Set(paths.flatMap((path) => (tree.has(path) ? repository.configsAround(path) : [])));
  const all = [...configs].flatMap((config) => graph.definitionsIn(config));
  return new Set(all.flatMap(({ symbol }) => [...symbol.keys, symbol.pinnedBy ?? ''].map(withoutOwner)));
});

/** Whether a config with a changed file in it defined a use's name. No other can be lost, so no scope need be read for it. */
export function wasInChange({ keys }: Reference, base: Base): boolean {
  const names = namesInChange(base);
  return keys.some((key) => names.has(withoutOwner(key)));
}

/** Tells, of the uses that nothing defines, those whose definition a change took away. */
export class LostNames {
  private readonly repository: Repository;
  private readonly base: Base;
  private readonly outcomes = new Map<Scope, Outcomes>();
  private readonly names = new Map<Scope, Map<string, Definition>>();
  private readonly standing = new Map<Node, boolean>();
  private added: Definition[] | undefined;

  constructor(repository: Repository, base: Base) {
    this.repository = repository;
    this.base = base;
  }

  of(binding: Binding): Lost | undefined {
    const { reference, scope } = binding;
    if (reference.details?.needs === undefined && (scope.dialect.symbols?.marksNeeds || isPassive(reference)))
      return undefined;
    const former = this.base.scopeOf(reference.config, scope);
    const definition = former && this.formerDefinition(binding, former);
    if (!definition || this.stillStands(definition) || this.mayBeElsewhere(binding, definition)) return undefined;
    const paths = includeChain(definition).map(({ visit }) => containerOf(visit.doc.path));
    const links = paths.flatMap((path) => this.base.tree.linksTo(path));
    const from = [...paths, ...links].find((path) => this.base.changed.has(path));
    return from === undefined ? undefined : { label: reference.details?.needs ?? definition.label, from };
  }

  private formerDefinition({ reference, scope, home }: Binding, former: Scope): Definition | undefined {
    const outcomes = cached(this.outcomes, former, () => this.outcomesIn(former));
    const name = nameIn(reference, this.base.pathOf(reference.visit.doc.path));
    if (outcomes.has(name) || home !== scope || reference.details?.needs === undefined) return outcomes.get(name);
    // The use is new, or has moved from another file.
    const [were, are] = [this.namesIn(former), this.namesIn(scope)];
    const names = reference.keys.map(withoutOwner);
    return names.some((one) => are.has(one)) ? undefined : names.map((one) => were.get(one)).find(Boolean);
  }

  private outcomesIn(former: Scope): Outcomes {
    const outcomes: Outcomes = new Map();
    const graph = new Graph(this.base.repository);
    for (const reference of former.configs.flatMap((config) => graph.referencesIn(config))) {
      const name = nameIn(reference, reference.visit.doc.path);
      if (outcomes.has(name) && !outcomes.get(name)) continue;
      outcomes.set(name, tableOf(former).bind(reference)?.definitions.find(isDependable));
    }
    return outcomes;
  }

  private namesIn(scope: Scope): Map<string, Definition> {
    return cached(this.names, scope, () => {
      const dependable = [...tableOf(scope).names].map(
        ([key, all]) => [withoutOwner(key), all.find(isDependable)] as const,
      );
      return new Map(dependable.filter((pair): pair is [string, Definition] => pair[1] !== undefined));
    });
  }

  /** A placeholder that has come to stand before a definition can hide it, although it is there as it was. */
  private stillStands({ visit: { doc }, node }: Definition): boolean {
    return cached(this.standing, node, () => {
      const now = this.repository.files.has(doc.path) ? this.repository.documentAt(doc.path) : undefined;
      const text = doc.view('code').slice(node.start, node.end);
      const at = now && now.text !== doc.text ? now.view('code').indexOf(text) : -1;
      return now !== undefined && at >= 0 && nodeAround(now.root, at, at + text.length).start !== at;
    });
  }

  /** Whether the change may only have moved the definition to where it cannot be seen from the use. */
  private mayBeElsewhere({ reference, scope, home }: Binding, { symbol: { kind, name }, config }: Definition): boolean {
    const { changed } = this.base;
    const { files } = this.repository;
    const hasName = (path: string): boolean => changed.has(path) && (files.text(path)?.includes(name) ?? true);
    if (home.broken.some(({ path }) => changed.has(containerOf(path))) || home.unparsed.some(hasName)) return true;
    if (home === scope ? scope.isWhole(reference.config.root) : home.roots.some((root) => home.isWhole(root)))
      return false;
    if (reference.config.hidesNames && !(this.base.configOf(reference.config) ?? config).hidesNames) return true;
    this.added ??= this.addedDefinitions();
    return this.added.some(({ symbol, visit: { doc } }) => {
      return symbol.kind === kind && (symbol.name === name || doc.template?.inWord.test(symbol.name));
    });
  }

  private addedDefinitions(): Definition[] {
    const { base } = this;
    const inChanged = (repository: Repository): Definition[] => {
      const paths = [...base.changed].filter((path) => repository.files.tree.has(path));
      const graph = new Graph(repository);
      return [...new Set(paths.flatMap((path) => repository.configsAround(path)))]
        .flatMap((config) => graph.definitionsIn(config))
        .filter(({ visit }) => base.changed.has(containerOf(visit.doc.path)));
    };
    const old = new Set(inChanged(base.repository).map(({ visit, label }) => `${visit.doc.path}\0${label}`));
    return inChanged(this.repository).filter(({ visit, label }) => !old.has(`${visit.doc.path}\0${label}`));
  }
}
