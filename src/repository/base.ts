import { containerOf } from '../embedded/paths.js';
import { FileTree } from './file-tree.js';
import type { LoadedConfig } from './loaded-config.js';
import type { Repository } from './repository.js';
import type { Scope } from './scopes.js';
import type { Source } from './source.js';

/** How the files differ from those of a base commit. */
export interface Difference {
  /** The base's files. */
  source: Source;
  /** Every path that was added, changed or removed, and both names of a renamed file. */
  paths: ReadonlySet<string>;
  /** The old name of each renamed file. */
  renames?: ReadonlyMap<string, string>;
}

/** The repository before the change that is being judged. What it had, and the present lacks, is known to be missing. */
export class Base {
  readonly changed: ReadonlySet<string>;
  private readonly difference: Difference;
  private readonly open: (tree: FileTree) => Repository;
  private knownTree: FileTree | undefined;
  private known: Repository | undefined;

  constructor(difference: Difference, open: (tree: FileTree) => Repository) {
    this.changed = difference.paths;
    this.difference = difference;
    this.open = open;
  }

  get tree(): FileTree {
    this.knownTree ??= new FileTree(this.difference.source);
    return this.knownTree;
  }

  get repository(): Repository {
    this.known ??= this.open(this.tree);
    return this.known;
  }

  pathOf(present: string): string {
    const container = containerOf(present);
    return (this.difference.renames?.get(container) ?? container) + present.slice(container.length);
  }

  /** What a present config was. None if it is new, or was only a part of another: it is then no longer deployed. */
  configOf({ root }: LoadedConfig): LoadedConfig | undefined {
    const path = this.pathOf(root.doc.path);
    if (!this.tree.has(containerOf(path))) return undefined;
    return this.repository.configsWith(path).find((config) => config.root.doc.path === path);
  }

  /** What one of a present config's scopes was. None for a config that has moved to another. */
  scopeOf(config: LoadedConfig, { id }: Scope): Scope | undefined {
    const former = this.configOf(config);
    const scopes = former ? this.repository.scopesOf(former) : [];
    const isInPlace = former?.root.doc.path === config.root.doc.path;
    // A config whose only included file goes is no longer a graph, and its scope has another name.
    return scopes.find((scope) => scope.id === id) ?? (isInPlace && scopes.length === 1 ? scopes[0] : undefined);
  }

  /** The files that a name in an include stood for, if all of them were there. */
  filesAt(glob: string): string[] {
    const { files, broken } = this.tree.expand(glob);
    return broken ? [] : files;
  }
}
