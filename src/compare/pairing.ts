import type { DocPlace } from '../dialects/dialect.js';
import { withoutOwner } from '../dialects/symbols.js';
import { containerOf } from '../embedded/paths.js';
import type { Definition, Position, Reference } from '../model/symbols.js';
import { includeChain } from '../model/symbols.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { ChangedFiles, Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { FindingKey } from './change.js';

/** One version of the files. Its repository is opened only if a comparison needs it. */
export interface Version {
  readonly repository: Repository;
}

/** A scope and what it has become. One of them is missing if the scope is new or has gone. */
export interface ScopePair {
  before?: Scope;
  after?: Scope;
}

/** Which node of one scope is which node of the other. */
export interface NodePairing {
  /** Equal for a place and what it becomes. Undefined if it goes, or an include on the way to it does. */
  oldKey(place: DocPlace): string | undefined;
  newKey(place: DocPlace): string;
  /** Whether it is taken out, or replaced by something with another head. */
  goes(place: DocPlace): boolean;
  /** The files with nodes that are so alike that it cannot be told which became which. */
  readonly ambiguous: readonly string[];
}

/**
 * Says which thing in the old state is which in the new. Files, configs and scopes are paired by their names. What is
 * inside a file is paired by the edits where those are known, and otherwise by what it says.
 */
export abstract class Pairing {
  readonly changed: ChangedFiles;
  private readonly versions: [Version, Version];
  private newNames: Map<string, string> | undefined;

  constructor(before: Version, after: Version, changed: ChangedFiles) {
    this.versions = [before, after];
    this.changed = changed;
  }

  get before(): Repository {
    return this.versions[0].repository;
  }

  get after(): Repository {
    return this.versions[1].repository;
  }

  /** The configs of one state that have a changed file in them. */
  abstract changedConfigs(side: Repository): LoadedConfig[];
  abstract nodesIn(scopes: ScopePair): NodePairing;
  /** Whether the change reaches into a definition, or into an include on the way to it. */
  abstract touches(definition: Definition): boolean;
  /** What a definition that it touches has become, if it is still there. */
  abstract successorOf(definition: Definition): Definition | undefined;
  /** What a reference has become in a scope. Nothing if it has gone. */
  abstract successorsOf(reference: Reference, scope: Scope): Reference[];
  /** The references of a config in the new state that the old one lacks. */
  abstract newReferencesIn(config: LoadedConfig): Reference[];
  /** Equal for a finding and what it becomes. */
  abstract oldFindingKey(finding: FindingKey): string;
  abstract newFindingKey(finding: FindingKey): string;

  /** The path that a file or an embedded document had. */
  oldPath(path: string): string {
    return renamed(path, this.changed.renames);
  }

  newPath(path: string): string {
    this.newNames ??= new Map([...(this.changed.renames ?? [])].map(([present, old]) => [old, present]));
    return renamed(path, this.newNames);
  }

  /** The changed file that an old position is in, or that includes or links to it. */
  changedFileOf(position: Position): string | undefined {
    const paths = includeChain(position).map(({ visit }) => containerOf(visit.doc.path));
    const links = paths.flatMap((path) => this.before.files.linksTo(path));
    return [...paths, ...links].find((path) => this.changed.paths.has(path));
  }

  /** What a config was. None if it is new, or was only a part of another. */
  oldConfig({ root }: LoadedConfig): LoadedConfig | undefined {
    return configAt(this.before, this.oldPath(root.doc.path));
  }

  newConfig({ root }: LoadedConfig): LoadedConfig | undefined {
    return configAt(this.after, this.newPath(root.doc.path));
  }

  /** A file that is no longer included is a config of its own, but is not deployed and defines nothing for the others. */
  isLeftOver({ root }: Pick<LoadedConfig, 'root'>): boolean {
    const path = this.oldPath(root.doc.path);
    return this.before.files.tree.has(containerOf(path)) && !configAt(this.before, path);
  }

  /** What one of a new config's scopes was. None for a config that has moved to another. */
  oldScope(config: LoadedConfig, { id }: Scope): Scope | undefined {
    const former = this.oldConfig(config);
    const scopes = former ? this.before.scopesOf(former) : [];
    const isInPlace = former?.root.doc.path === config.root.doc.path;
    // A config whose only included file goes is no longer a graph, and its scope has another name.
    return scopes.find((scope) => scope.id === id) ?? (isInPlace && scopes.length === 1 ? scopes[0] : undefined);
  }

  /** What one of an old config's scopes has become. If the config has gone, that is told by another that stays. */
  newScope(config: LoadedConfig, scope: Scope): Scope | undefined {
    let staying = this.newConfig(config);
    for (let at = 0; !staying && at < scope.configs.length; at++) staying = this.newConfig(scope.configs[at]);
    const scopes = staying ? this.after.scopesOf(staying) : [];
    return scopes.find(({ id }) => id === scope.id) ?? scopes[0];
  }
}

function renamed(path: string, names: ReadonlyMap<string, string> | undefined): string {
  const container = containerOf(path);
  return (names?.get(container) ?? container) + path.slice(container.length);
}

function configAt(repository: Repository, path: string): LoadedConfig | undefined {
  if (!repository.files.tree.has(containerOf(path))) return undefined;
  return repository.configsWith(path).find(({ root }) => root.doc.path === path);
}

/** All that two references at one place must share to be the same. Keys hold the positions of their owners, which change. */
export function nameIn({ symbol }: Reference): string {
  return `\0${withoutOwner(symbol.keys[0] ?? '')}\0${symbol.in ?? symbol.via ?? ''}`;
}
