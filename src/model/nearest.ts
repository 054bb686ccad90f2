import { addTo, cached } from '../collections.js';
import { containerOf } from '../embedded/paths.js';
import { memoize } from '../memoize.js';
import { directoryOf } from '../repository/file-tree.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Scope } from '../repository/scopes.js';
import { type Definition, isDependable } from './symbols.js';

/** Folders that are a part of one config, or that several configs share. None of them is an environment. */
const PART = /\.d$|-(?:available|enabled)$|^(?:snippets|includes?|common|shared|base|global)$/;
/** Every Ansible role and Puppet module has these, and many of them go to one host. */
const OF_EVERY_ROLE = /^(?:templates|files)$/;

const pathOf = ({ root }: LoadedConfig): string => root.doc.path;

/** A path, then each folder above it, up to the root. */
function upFrom(path: string): string[] {
  return path === '' ? [''] : [path, ...upFrom(directoryOf(path))];
}

const byFolder = memoize((definitions: readonly Definition[]): Map<string, Definition[]> => {
  const below = new Map<string, Definition[]>();
  for (const definition of definitions)
    for (const at of upFrom(pathOf(definition.config))) addTo(below, at, definition);
  return below;
});

/** Chooses among the definitions of a name where no include says which files are read together. */
export class NearestDefinitions {
  private readonly scope: Scope;
  private readonly definitionsIn: (config: LoadedConfig) => Definition[];
  private readonly chosen = memoize((_all: Definition[]) => new Map<string, Definition[]>());
  private readonly parallel = new Map<string, boolean>();
  private layouts: Map<string, Set<string>> | undefined;

  constructor(scope: Scope, definitionsIn: (config: LoadedConfig) => Definition[]) {
    this.scope = scope;
    this.definitionsIn = definitionsIn;
  }

  /** Those that a use in this config means, and how many folders up they are found. Undefined if it can see none. */
  among(all: Definition[], user: LoadedConfig): { definitions: Definition[]; distance: number } | undefined {
    if (all.every(({ config }) => config === user)) return { definitions: all, distance: 0 };
    const viewpoint = this.scope.isMain(user) ? pathOf(user) : directoryOf(pathOf(user));
    for (const [distance, at] of upFrom(pathOf(user)).entries()) {
      const below = byFolder(all).get(at);
      if (!below) continue;
      const definitions = cached(this.chosen(below), viewpoint, () =>
        below.filter(({ config }) => this.mayBeJoined(user, config)),
      );
      if (at === '' ? definitions.length > 0 : definitions.some(isDependable)) return { definitions, distance };
    }
    return undefined;
  }

  /** Whether some definitions are of several environments, each of which needs its own. */
  readonly areParallel = memoize((definitions: Definition[]): boolean =>
    definitions.some(({ config }) => !this.mayBeJoined(definitions[0].config, config)),
  );

  private mayBeJoined(one: LoadedConfig, other: LoadedConfig): boolean {
    if (one === other) return true;
    if (this.scope.isMain(one) && this.scope.isMain(other)) return false;
    const [first, second] = [one, other].map((config) => containerOf(pathOf(config)).split('/').slice(0, -1));
    const fork = first.findIndex((name, depth) => name !== second[depth]);
    if (fork < 0 || fork >= second.length || PART.test(first[fork]) || PART.test(second[fork])) return true;
    const trees = [first, second].map((names) => names.slice(0, fork + 1).join('/'));
    return !cached(this.parallel, trees.join('\0'), () => {
      const [own, others] = trees.map((tree) => this.layoutOf(tree));
      return [...own].some((entry) => others.has(entry));
    });
  }

  /**
   * Two folders side by side are parallel trees if they have any of this in common: a folder of config, or a file that
   * defines the same name at its top. A file's name alone says too little, as `upstreams/shop` and `sites/shop` show.
   */
  private layoutOf(tree: string): Set<string> {
    if (!this.layouts) {
      this.layouts = new Map();
      for (const config of this.scope.configs) {
        const path = containerOf(pathOf(config));
        const labels = this.definitionsIn(config).flatMap(({ place, label }) => (place.up?.up ? [] : label));
        for (const above of upFrom(directoryOf(path)).slice(0, -1)) {
          const layout = cached(this.layouts, above, () => new Set<string>());
          const file = path.slice(above.length + 1);
          if (file.includes('/') && !OF_EVERY_ROLE.test(file.split('/')[0])) layout.add(directoryOf(file));
          for (const label of labels) layout.add(`${file}\0${label}`);
        }
      }
    }
    return this.layouts.get(tree) ?? new Set();
  }
}
