import { addTo, cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import type { EmbeddedByContainer } from './embedded-documents.js';
import type { FileTree } from './file-tree.js';
import { Broken, type Changes, Files } from './files.js';
import { type IncludeGroup, IncludeGroups } from './groups.js';
import { IncludeResolver } from './includes.js';
import { type Contents, type LoadedConfig, readGroup } from './loaded-config.js';
import { type Scope, Scopes } from './scopes.js';
import type { Settings } from './settings.js';

const configsByPath = memoize(({ configs }: Contents): Map<string, LoadedConfig[]> => {
  const index = new Map<string, LoadedConfig[]>();
  for (const config of configs) for (const { path } of config.docs) addTo(index, path, config);
  return index;
});

/** Which files a change touches. */
export interface ChangedFiles {
  /** Every path that was added, changed or removed, and both names of a renamed file. */
  paths: ReadonlySet<string>;
  /** The old name of each renamed file. */
  renames?: ReadonlyMap<string, string>;
}

/** The repository before the change that is being judged. What it had, and the present lacks, is known to be missing. */
export interface Base extends ChangedFiles {
  readonly tree: FileTree;
  readonly repository: Repository;
}

/** The files at one moment, and how they hang together. It never changes: `with` gives another. */
export class Repository {
  readonly files: Files;
  readonly base: Base | undefined;
  readonly groups: IncludeGroups;
  private readonly resolver: IncludeResolver;
  private contents = new Map<IncludeGroup, Contents>();
  private scopes: Scopes | undefined;

  private constructor(
    files: Files,
    base: Base | undefined,
    resolver = new IncludeResolver(files),
    groups = new IncludeGroups(files, resolver),
  ) {
    this.files = files;
    this.base = base;
    this.resolver = resolver;
    this.groups = groups;
  }

  static of(tree: FileTree, settings: Settings = {}, base?: Base): Repository {
    return new Repository(new Files(tree, base ? { ...settings, baseTree: () => base.tree } : settings), base);
  }

  /** The repository with some files changed. It shares all that they do not touch. */
  with(changes: Changes, embeddedByContainer?: EmbeddedByContainer): Repository {
    const files = this.files.with(changes, embeddedByContainer);
    // Any text may be of another dialect now, or include anything.
    if ([...changes.values()].some((change) => typeof change === 'string')) return new Repository(files, this.base);
    const next = new Repository(
      files,
      this.base,
      files.tree === this.files.tree ? this.resolver : undefined,
      this.groups,
    );
    const stale = new Set([...changes.keys()].map((path) => this.groups.of(path)));
    for (const [group, contents] of this.contents) if (!stale.has(group)) next.contents.set(group, contents);
    return next;
  }

  /**
   * For a source that changes, as an editor's does: `edit` gives one of its files another text. The result takes over
   * this repository's trees, and its groups if they still hold, so this one must not be used again.
   */
  reread(path: string, edit: () => void): Repository {
    const { files, resolver, groups } = this;
    const before = groups.signatureOf(path);
    edit();
    files.forget(path);
    return new Repository(files, this.base, resolver, groups.signatureOf(path) === before ? groups : undefined);
  }

  /** A group's files, parsed and joined up. */
  readonly contentsOf = (group: IncludeGroup): Contents =>
    cached(this.contents, group, () => readGroup(group, this.files, this.groups, this.resolver));

  /** The configs that a file is part of. */
  configsWith(path: string): LoadedConfig[] {
    const contents = this.contentsOf(this.groups.of(path));
    return configsByPath(contents).get(path) ?? [];
  }

  /** The configs that a file is part of, and those that are embedded in it. */
  configsAround(path: string): LoadedConfig[] {
    const paths = [path, ...this.files.embeddedIn(path).map(({ info }) => info.path)];
    return [...new Set(paths.flatMap((one) => this.configsWith(one)))];
  }

  /** A file's tree, as the first config that it is part of reads it. */
  documentAt(path: string): Doc | undefined {
    const dialect = this.configsWith(path)[0]?.root.doc.dialect;
    const doc = dialect && this.files.document(path, this.files.assigned(path) ?? dialect);
    return doc instanceof Broken ? undefined : doc;
  }

  /** A config's own scope comes first. It has more only if other directories link to it. */
  scopesOf(config: LoadedConfig): Scope[] {
    this.scopes ??= new Scopes(this.files, this.groups, this.contentsOf);
    return this.scopes.of(config);
  }

  /** Lets go of all trees. They are parsed again if they are needed again. */
  release(): void {
    this.contents = new Map();
    this.scopes = undefined;
    this.files.release();
  }
}
