import type { Violation } from '../check/violation.js';
import { groupBy, Partition } from '../collections.js';
import { overlaps, touching } from '../edit/edit-map.js';
import { Graph } from '../model/graph.js';
import { type Definition, includeChain } from '../model/symbols.js';
import { outerScopes } from '../model/table.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { heapBytes } from '../syntax/faults.js';
import { eachNode } from '../syntax/node.js';
import { mergeRanges, type Range } from '../syntax/spans.js';

/** Fixing holds the trees before and after, and the scope's symbols. */
const FIXING_BYTES_PER_NODE = 1000;
const SURELY_FIXABLE_TEXT = 1 << 20;

/** The groups that have fixes. Those that share a scope are settled together, and all others apart, to save memory. */
export class FixQueue {
  private readonly repository: Repository;
  private readonly partition = new Partition<IncludeGroup>();
  private readonly fixable = new Set<IncludeGroup>();
  private readonly followedScopes = new Set<string>();
  private readonly joinedScopes = new Set<string>();

  constructor(repository: Repository) {
    this.repository = repository;
  }

  get isEmpty(): boolean {
    return this.fixable.size === 0;
  }

  hasRoomFor(group: IncludeGroup): boolean {
    const docs = new Set(this.repository.contentsOf(group).configs.flatMap((config) => [...config.docs]));
    if ([...docs].reduce((length, { text }) => length + text.length, 0) < SURELY_FIXABLE_TEXT) return true;
    let nodes = 0;
    for (const { root } of docs) eachNode(root, () => nodes++);
    return nodes * FIXING_BYTES_PER_NODE < heapBytes().allowed;
  }

  add(group: IncludeGroup, violations: Violation[]): void {
    this.fixable.add(group);
    for (const scope of this.scopesReachedBy(group, violations)) {
      // A scope's groups are joined once, however many of them have fixes.
      const others = this.joinedScopes.has(scope.id) ? scope.groups.slice(0, 1) : scope.groups;
      this.joinedScopes.add(scope.id);
      for (const other of others) this.partition.join(group, other);
    }
  }

  /** The group's own scopes, and those that may use a definition which a fix reaches into. */
  private scopesReachedBy(group: IncludeGroup, violations: Violation[]): Set<Scope> {
    const { repository } = this;
    const graph = new Graph(repository);
    // Pruning can take whole blocks around a finding, up to the top level.
    const reachOf = ({ report, rule }: Violation): Range => (rule.prune ? report.doc.root : report);
    const byDoc = groupBy(
      violations.filter(({ fixable }) => fixable),
      ({ report }) => report.doc,
    );
    const ranges = new Map([...byDoc].map(([doc, own]) => [doc, mergeRanges(own.map(reachOf))]));
    const isReached = (definition: Definition): boolean =>
      includeChain(definition).some(({ visit, offset }, index) => {
        const extent = index === 0 ? definition.node : { start: offset, end: offset + 1 };
        return touching(ranges.get(visit.doc) ?? [], extent.start, extent.end).some((range) => overlaps(range, extent));
      });
    const scopes = new Set<Scope>();
    for (const config of repository.contentsOf(group).configs) {
      for (const scope of repository.scopesOf(config)) scopes.add(scope);
      const reached = config.root.doc.dialect.symbols?.reachedFrom ? graph.definitionsIn(config).filter(isReached) : [];
      for (const definition of reached) for (const scope of graph.scopesReaching(definition)) scopes.add(scope);
    }
    if (!violations.some(({ fixable, rule }) => fixable && rule.retires)) return scopes;
    // A retirement goes on from there, to whatever uses them or is used by them.
    for (const scope of scopes) {
      if (this.followedScopes.has(scope.id)) continue;
      this.followedScopes.add(scope.id);
      const definitions = scope.configs.flatMap((config) => graph.definitionsIn(config));
      for (const other of [...outerScopes(scope), ...definitions.flatMap((one) => graph.scopesReaching(one))])
        scopes.add(other);
    }
    return scopes;
  }

  /** The lists of groups to settle together. `others` have no fixes, but findings that a fix elsewhere may change. */
  lists(others: Iterable<IncludeGroup>): IncludeGroup[][] {
    const lists = [...groupBy([...this.fixable, ...others], (group) => this.partition.find(group)).values()];
    return lists.filter(([first]) => this.fixable.has(first));
  }
}
