import { hostOf } from '../embedded/paths.js';
import type { Entry } from './loaded-config.js';
import { FileTree } from './file-tree.js';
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
export class Past {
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
    const host = hostOf(present);
    return (this.difference.renames?.get(host) ?? host) + present.slice(host.length);
  }

  /** What a present entry was. None if it is new, or was only a part of another: it is then no longer deployed. */
  entryOf({ root }: Entry): Entry | undefined {
    const path = this.pathOf(root.doc.path);
    if (!this.tree.has(hostOf(path))) return undefined;
    return this.repository.entriesWith(path).find((entry) => entry.root.doc.path === path);
  }

  /** What one of a present entry's scopes was. None for an entry that has moved to another. */
  scopeOf(entry: Entry, { id }: Scope): Scope | undefined {
    const former = this.entryOf(entry);
    const scopes = former ? this.repository.scopesOf(former) : [];
    const isInPlace = former?.root.doc.path === entry.root.doc.path;
    // A config whose only included file goes is no longer a graph, and its scope has another name.
    return scopes.find((scope) => scope.id === id) ?? (isInPlace && scopes.length === 1 ? scopes[0] : undefined);
  }

  /** The files that a name in an include stood for, if all of them were there. */
  filesAt(glob: string): string[] {
    const { files, broken } = this.tree.expand(glob);
    return broken ? [] : files;
  }
}
