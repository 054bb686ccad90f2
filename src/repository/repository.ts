import { cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { buildForest, type Forest, type Reader } from './entry.js';
import type { Workspace } from './files.js';
import type { Group, Layout } from './groups.js';
import { type Scope, Scopes } from './scopes.js';

/** The repository at one moment: as it stands, or with some files fixed. */
export class Snapshot {
  readonly workspace: Workspace;
  readonly layout: Layout;
  readonly scopes: Scopes;
  /** What rules have worked out about whole scopes. It outlives the trees. */
  readonly facts = new Map<object, Map<Scope['id'], unknown>>();
  private readonly changed: ReadonlyMap<string, Doc>;
  private forests = new Map<Group, Forest>();

  constructor(workspace: Workspace, layout: Layout, changed: ReadonlyMap<string, Doc> = new Map()) {
    this.workspace = workspace;
    this.layout = layout;
    this.changed = changed;
    this.scopes = new Scopes(workspace, layout, (group) => this.forest(group));
  }

  forest(group: Group): Forest {
    const read: Reader = (path, dialect) => this.changed.get(path) ?? this.workspace.document(path, dialect);
    return cached(this.forests, group, () => buildForest(group, this.workspace, this.layout, read));
  }

  /** A later moment, with new versions of some files. */
  with(docs: Doc[]): Snapshot {
    const next = new Snapshot(
      this.workspace,
      this.layout,
      new Map([...this.changed, ...docs.map((doc) => [doc.path, doc] as const)]),
    );
    const stale = new Set(docs.map(({ path }) => this.layout.groupOf(path)));
    for (const [group, forest] of this.forests) if (!stale.has(group)) next.forests.set(group, forest);
    return next;
  }

  /** Lets go of all trees. */
  release(): void {
    this.forests = new Map();
    this.scopes.release();
    this.workspace.release();
  }
}
