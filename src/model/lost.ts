import { cached } from '../collections.js';
import { nameOf } from '../dialects/references.js';
import { hostOf } from '../embedded/paths.js';
import type { Past } from '../repository/base.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { type Node, nodeAround } from '../syntax/node.js';
import { Graph, isDependable } from './graph.js';
import { isPassive } from './roles.js';
import { type Definition, routeTo, type Use } from './symbols.js';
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
function nameIn({ keys, details, visit: { doc }, offset }: Use, path: string): string {
  const words = details?.needs === undefined ? nodeAround(doc.root, offset, offset + 1).words : [];
  return [path, nameOf(keys[0] ?? ''), details?.in ?? details?.via, ...words].join('\0');
}

function namesInChange(past: Past): Set<string> {
  const { repository, tree } = past;
  const graph = new Graph(repository);
  const paths = [...past.changed].flatMap((path) => (tree.has(path) ? (tree.follow(path) ?? []) : []));
  const entries = new Set(paths.flatMap((path) => (tree.has(path) ? repository.entriesAround(path) : [])));
  const all = [...entries].flatMap((entry) => graph.definitionsIn(entry));
  return new Set(all.flatMap(({ defines }) => [...defines.keys, defines.pinnedBy ?? ''].map(nameOf)));
}

/** Whether a config with a changed file in it defined a use's name. No other can be lost, so no scope need be read for it. */
export function wasInChange({ keys }: Use, past: Past): boolean {
  const names = past.repository.remember(namesInChange, () => namesInChange(past));
  return keys.some((key) => names.has(nameOf(key)));
}

/** Tells, of the uses that nothing defines, those whose definition a change took away. */
export class LostNames {
  private readonly repository: Repository;
  private readonly past: Past;
  private readonly outcomes = new Map<Scope, Outcomes>();
  private readonly names = new Map<Scope, Map<string, Definition>>();
  private readonly standing = new Map<Node, boolean>();
  private added: Definition[] | undefined;

  constructor(repository: Repository, past: Past) {
    this.repository = repository;
    this.past = past;
  }

  of(binding: Binding): Lost | undefined {
    const { use, scope } = binding;
    if (use.details?.needs === undefined && (scope.dialect.references?.marksNeeds || isPassive(use))) return undefined;
    const former = this.past.scopeOf(use.entry, scope);
    const definition = former && this.formerDefinition(binding, former);
    if (!definition || this.stillStands(definition) || this.mayBeElsewhere(binding, definition)) return undefined;
    const paths = routeTo(definition).map(({ visit }) => hostOf(visit.doc.path));
    const links = paths.flatMap((path) => this.past.tree.linksTo(path));
    const from = [...paths, ...links].find((path) => this.past.changed.has(path));
    return from === undefined ? undefined : { label: use.details?.needs ?? definition.label, from };
  }

  private formerDefinition({ use, scope, home }: Binding, former: Scope): Definition | undefined {
    const outcomes = cached(this.outcomes, former, () => this.outcomesIn(former));
    const name = nameIn(use, this.past.pathOf(use.visit.doc.path));
    if (outcomes.has(name) || home !== scope || use.details?.needs === undefined) return outcomes.get(name);
    // The use is new, or has moved from another file.
    const [were, are] = [this.namesIn(former), this.namesIn(scope)];
    const names = use.keys.map(nameOf);
    return names.some((one) => are.has(one)) ? undefined : names.map((one) => were.get(one)).find(Boolean);
  }

  private outcomesIn(former: Scope): Outcomes {
    const outcomes: Outcomes = new Map();
    const graph = new Graph(this.past.repository);
    for (const use of former.entries.flatMap((entry) => graph.usesIn(entry))) {
      const name = nameIn(use, use.visit.doc.path);
      if (outcomes.has(name) && !outcomes.get(name)) continue;
      outcomes.set(name, tableOf(former).bind(use)?.definitions.find(isDependable));
    }
    return outcomes;
  }

  private namesIn(scope: Scope): Map<string, Definition> {
    return cached(this.names, scope, () => {
      const dependable = [...tableOf(scope).names].map(([key, all]) => [nameOf(key), all.find(isDependable)] as const);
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
  private mayBeElsewhere({ use, scope, home }: Binding, { defines: { kind, name }, entry }: Definition): boolean {
    const { changed } = this.past;
    const { files } = this.repository;
    const hasName = (path: string): boolean => changed.has(path) && (files.text(path)?.includes(name) ?? true);
    if (home.broken.some(({ path }) => changed.has(hostOf(path))) || home.unparsed.some(hasName)) return true;
    if (home === scope ? scope.isWhole(use.entry.root) : home.roots.some((root) => home.isWhole(root))) return false;
    if (use.entry.hidesNames && !(this.past.entryOf(use.entry) ?? entry).hidesNames) return true;
    this.added ??= this.addedDefinitions();
    return this.added.some(({ defines, visit: { doc } }) => {
      return defines.kind === kind && (defines.name === name || doc.template?.inWord.test(defines.name));
    });
  }

  private addedDefinitions(): Definition[] {
    const { past } = this;
    const inChanged = (repository: Repository): Definition[] => {
      const paths = [...past.changed].filter((path) => repository.files.tree.has(path));
      const graph = new Graph(repository);
      return [...new Set(paths.flatMap((path) => repository.entriesAround(path)))]
        .flatMap((entry) => graph.definitionsIn(entry))
        .filter(({ visit }) => past.changed.has(hostOf(visit.doc.path)));
    };
    const old = new Set(inChanged(past.repository).map(({ visit, label }) => `${visit.doc.path}\0${label}`));
    return inChanged(this.repository).filter(({ visit, label }) => !old.has(`${visit.doc.path}\0${label}`));
  }
}
