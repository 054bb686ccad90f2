import { cached } from '../collections.js';
import { type Dialect, type DocPlace, familyOf, isKin } from '../dialects/dialect.js';
import type { References } from '../dialects/references.js';
import type { ScopeView } from '../dialects/scope.js';
import type { Contents, Entry } from './entry.js';
import { directoryOf, isBelow, resolvePath } from './file-tree.js';
import type { Broken, Files } from './files.js';
import type { Group, Groups } from './groups.js';

type Role = 'entries' | 'bystanders';

/** Which files may be in a scope, and the part that each config among them has in it. */
interface Extent {
  paths(): string[];
  roleOf(entry: Entry): Role | undefined;
}

interface Members extends Record<Role, Entry[]> {
  broken: Broken[];
}

/** The entries that can refer to each other. Naming a scope and its groups parses nothing. */
export class Scope implements ScopeView {
  readonly id: string;
  readonly dialect: Dialect;
  /** The directory that it is, or that of its main config. */
  readonly directory: string;
  private readonly scopes: Scopes;
  private readonly extent: Extent;
  private knownGroups: Group[] | undefined;
  private knownMembers: Members | undefined;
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

  get groups(): Group[] {
    this.knownGroups ??= [...new Set(this.extent.paths().map((path) => this.scopes.groups.of(path)))];
    return this.knownGroups;
  }

  get entries(): Entry[] {
    return this.members.entries;
  }

  /** Entries that may be joined to these when deployed. Their uses count; their definitions do not. */
  get bystanders(): Entry[] {
    return this.members.bystanders;
  }

  get broken(): Broken[] {
    return this.members.broken;
  }

  get roots(): DocPlace[] {
    return this.entries.map(({ root }) => root);
  }

  get incomplete(): boolean {
    return this.broken.length > 0 || this.entries.some(({ absent }) => absent);
  }

  /** Files in another language that the program reads too. */
  get unparsed(): string[] {
    const pattern = this.dialect.references?.unparsed;
    this.knownUnparsed ??= pattern ? this.files.filesIn(this.directory).filter((path) => pattern.test(path)) : [];
    return this.knownUnparsed;
  }

  /** Whether every name that it defines can be seen. */
  get isReadable(): boolean {
    this.readable ??=
      this.broken.length === 0 &&
      this.unparsed.length === 0 &&
      this.entries.every(({ hidesNames, docs }) => !hidesNames && [...docs].every((doc) => !doc.template));
    return this.readable;
  }

  isWhole(root: DocPlace): boolean {
    return root.doc.dialect.isWhole?.(root, this) === true && this.isReadable;
  }

  at(relative: string): Scope {
    return this.inDirectory(resolvePath(this.directory, relative));
  }

  inDirectory(directory: string): Scope {
    return this.scopes.inDirectory(this.dialect, directory);
  }

  private get members(): Members {
    this.knownMembers ??= this.gather();
    return this.knownMembers;
  }

  private gather(): Members {
    const members: Members = { entries: [], bystanders: [], broken: [] };
    for (const { entries, broken } of this.groups.map(this.scopes.contentsOf)) {
      const reached = new Set(entries.flatMap((entry) => entry.broken));
      // A broken file that nothing is seen to include may be the main config of any of these.
      members.broken.push(...[...broken.keys()].filter((file) => !reached.has(file)));
      for (const entry of entries) {
        const role = isKin(entry.root.doc.dialect, this.dialect) ? this.extent.roleOf(entry) : undefined;
        if (role) members[role].push(entry);
        if (role) members.broken.push(...entry.broken);
      }
    }
    return members;
  }
}

export function scopeKind({ references, includes }: Dialect): References['scope'] {
  return references?.scope ?? (includes ? 'graph-or-directory' : 'directory');
}

/** Whether an entry is a whole config that includes others, and so a scope of its own. */
function isGraph({ docs, broken, root: { doc } }: Entry): boolean {
  return docs.size + broken.length > 1 && (doc.dialect.includes?.main?.test(doc.text) ?? true);
}

/** Finds the scopes of one version of a repository. */
export class Scopes {
  readonly files: Files;
  readonly groups: Groups;
  readonly contentsOf: (group: Group) => Contents;
  private readonly known = new Map<string, Scope>();
  private readonly byEntry = new Map<Entry, Scope[]>();

  constructor(files: Files, groups: Groups, contentsOf: (group: Group) => Contents) {
    this.files = files;
    this.groups = groups;
    this.contentsOf = contentsOf;
  }

  /** An entry's own scope, then that of each other directory which has a link to it. */
  of(entry: Entry): Scope[] {
    return cached(this.byEntry, entry, () => {
      const { path, dialect } = entry.root.doc;
      const kind = scopeKind(dialect);
      if (kind === 'graph' || (kind !== 'directory' && isGraph(entry))) return [this.graphScope(entry)];
      // A main config that has lost its last include is still not one of the loose files.
      const wasGraph = (): boolean => !this.groups.inherited.has(path) && this.groups.startsGraph(path, dialect);
      if (kind === 'graph-or-loose') return [wasGraph() ? this.graphScope(entry) : this.looseScope(dialect)];
      const directories = new Set([path, ...this.files.linksTo(path)].map(directoryOf));
      return [...directories].map((directory) => this.inDirectory(dialect, directory));
    });
  }

  inDirectory(dialect: Dialect, named: string): Scope {
    const { tree } = this.files;
    const directory = tree.follow(named) ?? named;
    const real = (path: string): string => (this.files.isFile(path) ? path : (tree.follow(path) ?? path));
    return this.scope(`in ${directory}`, dialect, directory, {
      paths: () =>
        tree
          .filesIn(directory)
          .map(real)
          .filter((path) => tree.has(path) && this.groups.isLike(path, dialect)),
      roleOf: (entry) => (isGraph(entry) ? 'bystanders' : 'entries'),
    });
  }

  /**
   * An include graph. If a glob in it finds nothing here (`sites-enabled/*` is often made on deployment), the loose
   * files below the main config may be what it finds there.
   */
  private graphScope(entry: Entry): Scope {
    const { path, dialect } = entry.root.doc;
    const reaches = (file: string): boolean => entry.openEnded && isBelow(file, directoryOf(path));
    return this.scope(`from ${path}`, dialect, directoryOf(path), {
      paths: () => [path, ...(entry.openEnded ? this.groups.filesLike(dialect).filter(reaches) : [])],
      roleOf: (other) => {
        if (other.root.doc.path === path) return 'entries';
        return reaches(other.root.doc.path) && !isGraph(other) ? 'bystanders' : undefined;
      },
    });
  }

  /** All files that are in no graph. A graph whose globs find nothing here may use them too. */
  private looseScope(dialect: Dialect): Scope {
    const { groups } = this;
    return this.scope('loose', dialect, '', {
      paths: () => {
        const all = groups.filesLike(dialect).filter((file) => !groups.inherited.has(file));
        const loose = all.filter((file) => !groups.startsGraph(file, dialect));
        const above = new Set(
          loose.flatMap((file) => file.split('/').map((_, depth, parts) => parts.slice(0, depth).join('/'))),
        );
        return all.filter((file) => !groups.startsGraph(file, dialect) || above.has(directoryOf(file)));
      },
      roleOf: (other) => {
        if (!isGraph(other)) return 'entries';
        return other.openEnded ? 'bystanders' : undefined;
      },
    });
  }

  private scope(name: string, dialect: Dialect, directory: string, extent: Extent): Scope {
    const id = `${familyOf(dialect)} ${name}`;
    return cached(this.known, id, () => new Scope(this, id, dialect, directory, extent));
  }
}
