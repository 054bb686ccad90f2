import { cached } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Definition, References } from '../dialects/references.js';
import { SymbolTable } from '../graph/symbols.js';
import type { Entry, Forest } from './entry.js';
import { directoryOf, isBelow } from './file-tree.js';
import type { Broken, Workspace } from './files.js';
import type { Group, Layout } from './groups.js';

/** The configs that can refer to each other. */
export interface Members {
  entries: Entry[];
  /** Configs that may be joined to these when deployed. Their uses count; their definitions do not. */
  bystanders: Entry[];
  broken: Broken[];
}

/** Naming a scope and its groups parses nothing. Asking for its members does. */
export interface Scope {
  id: string;
  groups(): Group[];
  members(): Members;
  table(): SymbolTable;
}

export function scopeKind({ references, includes }: Dialect): References['scope'] {
  return references?.scope ?? (includes ? 'graph-or-directory' : 'directory');
}

/** Whether an entry is a whole config that includes others, and so a scope of its own. */
function isGraph({ docs, broken, root: { doc } }: Entry): boolean {
  return docs.size + broken.length > 1 && (doc.dialect.includes?.main?.test(doc.text) ?? true);
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

export class Scopes {
  private readonly workspace: Workspace;
  private readonly layout: Layout;
  private readonly forestOf: (group: Group) => Forest;
  private known = new Map<string, Scope>();

  constructor(workspace: Workspace, layout: Layout, forestOf: (group: Group) => Forest) {
    this.workspace = workspace;
    this.layout = layout;
    this.forestOf = forestOf;
  }

  release(): void {
    this.known = new Map();
  }

  /** The scope of an entry. A `definition` in it may be reached from further away. */
  of(entry: Entry, definition?: Definition): Scope {
    const { path, dialect } = entry.root.doc;
    const kind = scopeKind(dialect);
    if (kind === 'graph' || (kind !== 'directory' && isGraph(entry))) return this.graphScope(entry);
    if (kind === 'graph-or-loose') return this.looseScope(dialect);
    const directory = directoryOf(path);
    const further = (definition && dialect.references?.reachedFrom?.(definition, directory, this.workspace)) ?? [];
    const id = `${dialect.name} ${further.length > 0 ? 'around' : 'in'} ${directory}`;
    const filesOf = (): string[] =>
      [...new Set([directory, ...further])].flatMap((at) => this.workspace.tree.filesIn(at));
    // A file that only a rule's `files` makes `generic` is in the scope of its like.
    const isMember = (file: string): boolean =>
      this.layout.isLike(file, dialect) || (dialect.optIn === true && this.workspace.targets.has(file));
    return this.scope(
      id,
      dialect,
      () => filesOf().filter(isMember),
      (other) => (isGraph(other) ? 'bystanders' : 'entries'),
    );
  }

  /**
   * An include graph. If a glob in it finds nothing here (`sites-enabled/*` is often made on deployment), the loose
   * files below the main config may be what it finds there.
   */
  private graphScope(entry: Entry): Scope {
    const { path, dialect } = entry.root.doc;
    const reaches = (file: string): boolean => entry.openEnded && isBelow(file, directoryOf(path));
    const files = (): string[] => [path, ...(entry.openEnded ? this.layout.filesLike(dialect).filter(reaches) : [])];
    return this.scope(`${dialect.name} from ${path}`, dialect, files, (other) => {
      if (other.root.doc.path === path) return 'entries';
      return reaches(other.root.doc.path) && !isGraph(other) ? 'bystanders' : undefined;
    });
  }

  /** All files that are in no graph. A graph whose globs find nothing here may use them too. */
  private looseScope(dialect: Dialect): Scope {
    const files = (): string[] => {
      const all = this.layout.filesLike(dialect).filter((file) => !this.layout.inherited.has(file));
      const loose = all.filter((file) => !this.layout.startsGraph(file, dialect));
      const above = new Set(
        loose.flatMap((file) => file.split('/').map((_, depth, parts) => parts.slice(0, depth).join('/'))),
      );
      return all.filter((file) => !this.layout.startsGraph(file, dialect) || above.has(directoryOf(file)));
    };
    return this.scope(`${dialect.name} loose`, dialect, files, (other) => {
      if (!isGraph(other)) return 'entries';
      return other.openEnded ? 'bystanders' : undefined;
    });
  }

  private scope(
    id: string,
    dialect: Dialect,
    files: () => string[],
    roleOf: (entry: Entry) => 'entries' | 'bystanders' | undefined,
  ): Scope {
    return cached(this.known, id, () => {
      const groups = once(() => [...new Set(files().map((path) => this.layout.groupOf(path)))]);
      const members = once(() => this.gather(groups(), dialect, roleOf));
      return { id, groups, members, table: once(() => new SymbolTable(members())) };
    });
  }

  private gather(
    groups: Group[],
    dialect: Dialect,
    roleOf: (entry: Entry) => 'entries' | 'bystanders' | undefined,
  ): Members {
    const members: Members = { entries: [], bystanders: [], broken: [] };
    for (const forest of groups.map(this.forestOf)) {
      const reached = new Set(forest.entries.flatMap((entry) => entry.broken));
      // A broken file that nothing is seen to include may be the main config of any of these.
      members.broken.push(...[...forest.broken.keys()].filter((file) => !reached.has(file)));
      for (const entry of forest.entries) {
        const role = entry.root.doc.dialect.references === dialect.references ? roleOf(entry) : undefined;
        if (role) members[role].push(entry);
        if (role) members.broken.push(...entry.broken);
      }
    }
    return members;
  }
}
