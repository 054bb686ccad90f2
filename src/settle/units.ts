import type { Checker } from '../check/checker.js';
import type { Hit } from '../check/hit.js';
import { groupBy, Partition } from '../collections.js';
import type { Group } from '../repository/groups.js';
import type { Snapshot } from '../repository/repository.js';
import { heapBytes } from '../syntax/faults.js';
import { eachNode } from '../syntax/node.js';
import { scopesReachedBy } from './touched.js';

/** Fixing holds the trees before and after, and the scope's symbols. */
const FIXING_BYTES_PER_NODE = 1000;
const SURELY_FIXABLE_TEXT = 1 << 20;

/** Gathers the groups that have fixes into units. Those whose fixes bear on each other are settled together. */
export class Units {
  private readonly snapshot: Snapshot;
  private readonly checker: Checker;
  private readonly partition = new Partition<Group>();
  private readonly fixable = new Set<Group>();
  private readonly joinedScopes = new Set<string>();
  /** A `refer` rule's findings in one file can change with the fixes of another, which is then checked again too. */
  private hasScopedRules = false;

  constructor(snapshot: Snapshot, checker: Checker) {
    this.snapshot = snapshot;
    this.checker = checker;
  }

  get isEmpty(): boolean {
    return this.fixable.size === 0;
  }

  hasRoomFor(group: Group): boolean {
    const docs = new Set(this.snapshot.forest(group).entries.flatMap((entry) => [...entry.docs]));
    if ([...docs].reduce((length, { text }) => length + text.length, 0) < SURELY_FIXABLE_TEXT) return true;
    let nodes = 0;
    for (const { root } of docs) eachNode(root, () => nodes++);
    return nodes * FIXING_BYTES_PER_NODE < heapBytes().allowed;
  }

  add(group: Group, hits: Hit[]): void {
    const { snapshot } = this;
    this.fixable.add(group);
    const scoped = hits.some(({ report }) => this.checker.planFor(report.doc.dialect).scoped);
    this.hasScopedRules ||= scoped;
    for (const scope of scopesReachedBy(hits, snapshot.forest(group), snapshot, scoped)) {
      // A scope's groups are joined once, however many of them have fixes.
      const others = this.joinedScopes.has(scope.id) ? scope.groups().slice(0, 1) : scope.groups();
      this.joinedScopes.add(scope.id);
      for (const other of others) this.partition.join(group, other);
    }
  }

  /** `others` are the groups that were checked and have no fixes. */
  list(others: Iterable<Group>): Group[][] {
    const groups = [...this.fixable, ...(this.hasScopedRules ? others : [])];
    const units = [...groupBy(groups, (group) => this.partition.find(group)).values()];
    return units.filter(([first]) => this.fixable.has(first));
  }
}
