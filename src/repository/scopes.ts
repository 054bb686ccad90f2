import { cached } from '../collections.js';
import type { ScopeView, Symbols } from '../dialects/dialect.js';
import { type Dialect, type DocPlace, familyOf, isKin } from '../dialects/dialect.js';
import { containerOf, isEmbedded } from '../embedded/paths.js';
import { memoize } from '../memoize.js';
import { directoryOf, isBelow, resolvePath } from './file-tree.js';
import type { Broken, Files } from './files.js';
import type { IncludeGroup, IncludeGroups } from './groups.js';
import type { Contents, LoadedConfig } from './loaded-config.js';

const SHARED_FOLDER = /(?:^|\/)(?:common|shared|base|global)\//;

type Role = 'configs' | 'possibleUsers';

/** Which files may be in a scope, and the part that each config among them has in it. */
interface Extent {
  /** No include says which of its configs are read together, and they may be of several environments. */
  isOfFragments?: boolean;
  paths(): string[];
  /** More possible users, which are looked for only when uses are: any container may have some. */
  moreUsers?(): string[];
  roleOf(config: LoadedConfig): Role | undefined;
}

interface Members extends Record<Role, LoadedConfig[]> {
  broken: Broken[];
}

/** The configs that can refer to each other. Naming a scope and its groups parses nothing. */
export class Scope implements ScopeView {
  readonly id: string;
  readonly dialect: Dialect;
  /** The directory that it is, or that of its main config. */
  readonly directory: string;
  private readonly scopes: Scopes;
  private readonly extent: Extent;
  private knownGroups: IncludeGroup[] | undefined;
  private knownMembers: Members | undefined;
  private knownWithMore: Members | undefined;
  private knownUnparsed: string[] | undefined;
  private readable: boolean | undefined;

  constructor(scopes: Scopes, id: string, dialect: Dialect, directory: string, extent: Extent) {
    this.scopes = scopes;
    this.id = id;
    this.dialect = dialect;
    this.directory = directory;
    this.extent = extent;
  }

  get files(): Files {
    return this.scopes.files;
  }

  get isOfFragments(): boolean {
    return this.extent.isOfFragments === true;
  }

  get groups(): IncludeGroup[] {
    this.knownGroups ??= this.groupsOf([...this.extent.paths(), ...(this.extent.moreUsers?.() ?? [])]);
    return this.knownGroups;
  }

  get configs(): LoadedConfig[] {
    return this.members.configs;
  }

  /** Configs that may be joined to these when deployed. Their uses count; their definitions do not. */
  get possibleUsers(): LoadedConfig[] {
    return this.withMoreUsers.possibleUsers;
  }

  get broken(): Broken[] {
    return this.withMoreUsers.broken;
  }

  get roots(): DocPlace[] {
    return this.configs.map(({ root }) => root);
  }

  get incomplete(): boolean {
    return this.members.broken.length > 0 || this.configs.some(({ absent }) => absent);
  }

  /** Files in another language that the program reads too. */
  get unparsed(): string[] {
    const pattern = this.dialect.symbols?.unparsed;
    this.knownUnparsed ??= pattern ? this.files.filesIn(this.directory).filter((path) => pattern.test(path)) : [];
    return this.knownUnparsed;
  }

  /** Whether every name that it defines can be seen. */
  get isReadable(): boolean {
    this.readable ??=
      // Where a config is a whole directory, a container has only some of it.
      !(isEmbedded(this.directory) && scopeKind(this.dialect) === 'directory') &&
      this.members.broken.length === 0 &&
      this.unparsed.length === 0 &&
      this.configs.every(
        (config) =>
          isFrame(config, this.files) || (!config.hidesNames && [...config.docs].every((doc) => !doc.template)),
      );
    return this.readable;
  }

  /** Whether the program starts from this config, even if not all that it includes can be seen. */
  readonly isMain = memoize(
    (config: LoadedConfig): boolean =>
      !isFrame(config, this.files) && config.root.doc.dialect.validation?.isWhole?.(config.root, this) === true,
  );

  isWhole(root: DocPlace): boolean {
    return root.doc.dialect.validation?.isWhole?.(root, this) === true && this.isReadable;
  }

  at(relative: string): Scope {
    return this.inDirectory(resolvePath(this.directory, relative));
  }

  inDirectory(directory: string): Scope {
    return this.scopes.inDirectory(this.dialect, directory);
  }

  private get members(): Members {
    this.knownMembers ??= this.gather(this.groupsOf(this.extent.paths()));
    return this.knownMembers;
  }

  private get withMoreUsers(): Members {
    this.knownWithMore ??= this.extent.moreUsers?.().length ? this.gather(this.groups) : this.members;
    return this.knownWithMore;
  }

  private groupsOf(paths: string[]): IncludeGroup[] {
    return [...new Set(paths.map((path) => this.scopes.groups.of(path)))];
  }

  private gather(groups: IncludeGroup[]): Members {
    const members: Members = { configs: [], possibleUsers: [], broken: [] };
    for (const { configs, broken } of groups.map(this.scopes.contentsOf)) {
      const reached = new Set(configs.flatMap((config) => config.broken));
      // A broken file that nothing is seen to include may be the main config of any of these.
      for (const [file, dialect] of broken) {
        if (!reached.has(file) && (!isEmbedded(file.path) || isKin(dialect, this.dialect))) members.broken.push(file);
      }
      for (const config of configs) {
        const role = isKin(config.root.doc.dialect, this.dialect) ? this.extent.roleOf(config) : undefined;
        if (role) members[role].push(config);
        if (role) members.broken.push(...config.broken);
      }
    }
    return members;
  }
}

export function scopeKind({ symbols, includes }: Dialect): Symbols['scope'] {
  return symbols?.scope ?? (includes ? 'graph-or-directory' : 'directory');
}

function isFrame({ root }: LoadedConfig, files: Files): boolean {
  return files.embeddedAt(root.doc.path)?.info.frame !== undefined;
}

/** For its references, an embedded document stands where its container does. */
function homeOf(path: string): string {
  return directoryOf(containerOf(path));
}

/** Finds the scopes of one version of a repository. */
export class Scopes {
  readonly files: Files;
  readonly groups: IncludeGroups;
  readonly contentsOf: (group: IncludeGroup) => Contents;
  private readonly known = new Map<string, Scope>();
  private readonly byConfig = new Map<LoadedConfig, Scope[]>();

  constructor(files: Files, groups: IncludeGroups, contentsOf: (group: IncludeGroup) => Contents) {
    this.files = files;
    this.groups = groups;
    this.contentsOf = contentsOf;
  }

  /** A config's own scope, then that of each other directory which has a link to it. */
  of(config: LoadedConfig): Scope[] {
    return cached(this.byConfig, config, () => {
      const { path, dialect } = config.root.doc;
      const kind = this.files.embeddedAt(path)?.info.isExample ? 'directory' : scopeKind(dialect);
      if (kind === 'graph' || (kind !== 'directory' && this.standsAlone(config))) return [this.graphScope(config)];
      // A main config that has lost its last include is still not one of the loose files.
      const wasGraph = (): boolean => !this.groups.inherited.has(path) && this.groups.startsGraph(path, dialect);
      if (kind === 'graph-or-loose') return [wasGraph() ? this.graphScope(config) : this.looseScope(dialect)];
      const directories = new Set([path, ...this.files.linksTo(path)].map(directoryOf));
      return [...directories].map((directory) => this.inDirectory(dialect, directory));
    });
  }

  inDirectory(dialect: Dialect, named: string): Scope {
    const { tree } = this.files;
    if (isEmbedded(named)) return this.inFolder(dialect, named);
    const directory = tree.follow(named) ?? named;
    const real = (path: string): string => (this.files.isFile(path) ? path : (tree.follow(path) ?? path));
    return this.scope(`in ${directory}`, dialect, directory, {
      paths: () =>
        tree
          .filesIn(directory)
          .map(real)
          .filter((path) => tree.has(path) && this.groups.isLike(path, dialect)),
      isOfFragments: scopeKind(dialect) === 'graph-or-directory' && dialect.validation?.isWhole !== undefined,
      moreUsers: () => this.groups.embeddedLike(dialect, tree.filesIn(directory)),
      roleOf: (config) => (this.standsAlone(config) || config.root.doc.origin ? 'possibleUsers' : 'configs'),
    });
  }

  /** Whether a config is a scope of its own: a main config that includes others, or a whole one that needs no others. */
  private standsAlone(config: LoadedConfig): boolean {
    const { docs, broken, hidesNames } = config;
    const { path, dialect, text, template } = config.root.doc;
    if (isFrame(config, this.files)) return false;
    if (docs.size + broken.length > 1) return dialect.includes?.main?.test(text) ?? true;
    if (hidesNames || template || scopeKind(dialect) === 'directory') return false;
    return !this.files.embeddedAt(path)?.info.isExample && this.graphScope(config).isMain(config);
  }

  /** The documents that a container deploys together. What else is in the container's directory may be joined to them. */
  private inFolder(dialect: Dialect, folder: string): Scope {
    const { files, groups } = this;
    const isAlone = files.filesIn(folder).some((path) => files.embeddedAt(path)?.info.isExample);
    const beside = isAlone ? [] : files.filesIn(homeOf(folder));
    return this.scope(`in ${folder}`, dialect, folder, {
      paths: () => [containerOf(folder)],
      moreUsers: () => [
        ...beside.filter((path) => groups.isLike(path, dialect)),
        ...groups.embeddedLike(dialect, beside),
      ],
      roleOf: (config) => {
        if (directoryOf(config.root.doc.path) === folder && !this.standsAlone(config)) return 'configs';
        return isAlone ? undefined : 'possibleUsers';
      },
    });
  }

  /**
   * An include graph. If a glob in it finds nothing here (`sites-enabled/*` is often made on deployment), the loose
   * files below the main config may be what it finds there. An embedded fragment may be mounted where any glob finds it,
   * and so may a second `conf.d` that is below the main config or in a shared folder.
   */
  private graphScope(config: LoadedConfig): Scope {
    const { path, dialect } = config.root.doc;
    const takesEmbedded = config.openEnded || config.hasGlob;
    const isOverlay = (file: string): boolean =>
      config.deployedFolders.has(file.split('/').at(-2) ?? '/') &&
      (isBelow(file, homeOf(path)) || SHARED_FOLDER.test(file));
    const reaches = (file: string): boolean =>
      isEmbedded(file) ? takesEmbedded : (config.openEnded && isBelow(file, homeOf(path))) || isOverlay(file);
    const overlays = (): string[] =>
      config.deployedFolders.size > 0 ? this.groups.filesLike(dialect).filter(isOverlay) : [];
    return this.scope(`from ${path}`, dialect, directoryOf(path), {
      paths: () => [path, ...(config.openEnded ? this.groups.filesLike(dialect).filter(reaches) : [])],
      moreUsers: () => (takesEmbedded ? [...this.groups.embeddedLike(dialect), ...overlays()] : []),
      roleOf: (other) => {
        if (other.root.doc.path === path) return 'configs';
        return reaches(other.root.doc.path) && !this.standsAlone(other) ? 'possibleUsers' : undefined;
      },
    });
  }

  /** All files that are in no graph. A graph whose globs find nothing here may use them too. */
  private looseScope(dialect: Dialect): Scope {
    const { groups } = this;
    return this.scope('loose', dialect, '', {
      isOfFragments: true,
      paths: () => {
        const own = groups.filesLike(dialect).filter((file) => !groups.inherited.has(file));
        const all = [...own, ...groups.embeddedLike(dialect)];
        const loose = all.filter((file) => !groups.startsGraph(file, dialect));
        const above = new Set(
          loose.flatMap((file) => file.split('/').map((_, depth, parts) => parts.slice(0, depth).join('/'))),
        );
        return all.filter((file) => !groups.startsGraph(file, dialect) || above.has(directoryOf(file)));
      },
      roleOf: (other) => {
        if (!this.standsAlone(other)) return 'configs';
        return other.openEnded ? 'possibleUsers' : undefined;
      },
    });
  }

  private scope(name: string, dialect: Dialect, directory: string, extent: Extent): Scope {
    const id = `${familyOf(dialect)} ${name}`;
    return cached(this.known, id, () => new Scope(this, id, dialect, directory, extent));
  }
}
