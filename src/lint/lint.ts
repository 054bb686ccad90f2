import { groupBy, Partition } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Rule } from '../rules/rule.js';
import { settle } from '../settle/settle.js';
import { scopesReachedBy } from '../settle/touched.js';
import { heapBytes, NEEDS_MEMORY } from '../syntax/faults.js';
import { eachNode } from '../syntax/node.js';
import { Baseline } from './baseline.js';
import { Checker } from './checker.js';
import { type Hit, syntaxFinding } from './hit.js';
import { type Group, Layout } from './layout.js';
import type { LintOptions } from './options.js';
import { byPosition, type Finding, type LintResult } from './result.js';
import { groupsOfShard } from './shard.js';
import { Snapshot } from './snapshot.js';
import { Workspace } from './workspace.js';

/** Text up to this size keeps its trees between checking and fixing. Beyond it, parsing twice is the lesser cost. */
const KEPT_FOR_FIXING = 8 << 20;

/** Where regexes need a guard, groups are parsed until they hold this much text, and then checked together. */
const BATCH_TEXT = 1 << 17;

/** Fixing holds the trees before and after, and the scope's symbols. */
const FIXING_BYTES_PER_NODE = 1000;
const SURELY_FIXABLE_TEXT = 1 << 20;

/** Checks files and works out their fixes. It writes nothing. Throws `UserError` for bad options. */
export function lint(options: LintOptions): LintResult {
  return new Run(options).finish();
}

function baselineOf(options: LintOptions, workspace: Workspace): Baseline | undefined {
  if (!options.base) return undefined;
  const { source, renames, config = options.config } = options.base;
  const inBase = new Set(source.list());
  const paths = [...workspace.targets.values()]
    .map(({ name }) => renames?.get(name) ?? name)
    .filter((path) => inBase.has(path));
  const { dialect, today } = options;
  return new Baseline(lint({ source, paths, config, dialect, today }).findings, renames);
}

class Run {
  private readonly options: LintOptions;
  private readonly workspace: Workspace;
  private readonly snapshot: Snapshot;
  private readonly checker: Checker;
  private readonly idle: Set<Rule>;
  private readonly result: LintResult = {
    ...{ findings: [], beforeFixes: [], fixed: [], changes: [], failures: [] },
    ...{ files: 0, skipped: 0, binary: [], idleRules: [] },
  };
  /** Each group's findings, until fixing replaces them. */
  private readonly found = new Map<Group, Finding[]>();
  /** Groups whose fixes bear on each other are settled together. */
  private readonly units = new Partition<Group>();
  private readonly fixable = new Set<Group>();
  private readonly joinedScopes = new Set<string>();
  /** A `refer` rule's findings in one file can change with the fixes of another. */
  private hasScopedRules = false;

  constructor(options: LintOptions) {
    this.options = options;
    this.workspace = new Workspace(options);
    this.snapshot = new Snapshot(this.workspace, new Layout(this.workspace));
    this.checker = new Checker(this.workspace, baselineOf(options, this.workspace));
    this.idle = new Set(options.config.rules.filter((rule) => !rule.builtIn));
  }

  finish(): LintResult {
    const { options, workspace, snapshot, result } = this;
    let groups = [...new Set([...workspace.targets.keys()].map((path) => snapshot.layout.groupOf(path)))];
    if (options.shard) groups = groupsOfShard(groups, options.shard, workspace, snapshot.layout);
    if ((options.shard?.index ?? 1) === 1) result.skipped = workspace.skipped.length;
    const guarded = options.config.rules.some((rule) => !rule.builtIn && rule.check.hasRegex);
    for (let done = 0; done < groups.length; ) {
      if (this.fixable.size === 0 || workspace.held > KEPT_FOR_FIXING) snapshot.release();
      options.progress?.('Checking', done, groups.length);
      const batch: Group[] = [];
      for (
        const full = workspace.held + (guarded ? BATCH_TEXT : 1);
        done < groups.length && workspace.held < full;
        done++
      ) {
        if (this.read(groups[done])) batch.push(groups[done]);
      }
      this.check(batch);
    }
    this.fix(groups);
    const unfixed = [...this.found.values()].flat();
    result.beforeFixes =
      result.changes.length > 0
        ? [...result.beforeFixes, ...result.findings.filter(isSyntax), ...unfixed].sort(byPosition)
        : [];
    result.findings = [...result.findings, ...unfixed].sort(byPosition);
    if (result.changes.length === 0) result.beforeFixes = result.findings;
    result.fixed.sort(byPosition);
    result.failures.push(...this.checker.failures);
    result.idleRules = [...this.idle].filter((rule) => this.isIdleEverywhere(rule)).map(({ id }) => id);
    return result;
  }

  /** When only some files are checked, most rules meet none of them. Only globs that match nothing at all are news. */
  private isIdleEverywhere({ selects }: Rule): boolean {
    if (!this.options.paths && !this.options.shard) return true;
    return selects !== undefined && !this.workspace.paths.some(selects);
  }

  /** Whether any rule applies to a file. */
  private isCovered(path: string, dialect: Dialect): boolean {
    const { workspace } = this;
    for (const rule of this.idle) if (workspace.covers(rule, path, dialect)) this.idle.delete(rule);
    return workspace.config.rules.some((rule) => workspace.covers(rule, path, dialect));
  }

  /** Parses and counts a group's files, and says whether any rule applies to them. */
  private read(group: Group): boolean {
    const { workspace, result } = this;
    const targets = group.paths.filter((path) => workspace.targets.has(path));
    const declared = group.paths.length === 1 ? workspace.declared(targets[0]) : undefined;
    const counted = declared && !this.isCovered(targets[0], declared) ? 0 : this.readForest(group, new Set(targets));
    result.files += counted;
    result.skipped += targets.length - counted;
    return counted > 0;
  }

  /** Returns how many of the `targets` some rule applied to. */
  private readForest(group: Group, targets: Set<string>): number {
    const { workspace, snapshot, result } = this;
    const forest = snapshot.forest(group);
    const checked = new Set<string>();
    for (const [{ path, error, refusal }, dialect] of forest.broken) {
      if (!targets.has(path) || checked.has(path) || (dialect && !this.isCovered(path, dialect))) continue;
      const file = workspace.targets.get(path)?.name ?? path;
      if (error) result.findings.push(syntaxFinding(error, workspace.text(path) ?? '', file));
      if (refusal) result.failures.push({ file, message: `not checked, because ${refusal}` });
      if (error || refusal) checked.add(path);
      else if (dialect) result.binary.push(file);
    }
    for (const { docs } of forest.entries) {
      for (const { path, dialect } of docs) if (targets.has(path) && this.isCovered(path, dialect)) checked.add(path);
    }
    return checked.size;
  }

  private check(groups: Group[]): void {
    const { fix, listing } = this.options;
    for (const [index, { hits }] of this.checker.check(this.snapshot, groups).entries()) {
      const first = fix ? hits.find((hit) => hit.fixable) : undefined;
      if (first && this.hasRoomToFix(groups[index])) {
        this.planUnit(groups[index], hits);
        continue;
      }
      if (first) this.result.failures.push({ file: first.file, message: `not fixed, because ${NEEDS_MEMORY}` });
      this.found.set(
        groups[index],
        hits.map((hit) => hit.toFinding(undefined, listing)),
      );
    }
  }

  private hasRoomToFix(group: Group): boolean {
    const docs = this.snapshot.forest(group).entries.flatMap((entry) => [...entry.docs]);
    if (docs.reduce((length, { text }) => length + text.length, 0) < SURELY_FIXABLE_TEXT) return true;
    let nodes = 0;
    for (const { root } of new Set(docs)) eachNode(root, () => nodes++);
    return nodes * FIXING_BYTES_PER_NODE < heapBytes().allowed;
  }

  private planUnit(group: Group, hits: Hit[]): void {
    const { snapshot } = this;
    this.fixable.add(group);
    const scoped = hits.some(({ report }) => this.checker.planFor(report.doc.dialect).scoped);
    this.hasScopedRules ||= scoped;
    for (const scope of scopesReachedBy(hits, snapshot.forest(group), snapshot, scoped)) {
      // A scope's groups are joined once, however many of them have fixes.
      const others = this.joinedScopes.has(scope.id) ? scope.groups().slice(0, 1) : scope.groups();
      this.joinedScopes.add(scope.id);
      for (const other of others) this.units.join(group, other);
    }
  }

  private fix(groups: Group[]): void {
    const { snapshot, workspace, result } = this;
    if (this.fixable.size === 0) return;
    const taking = groups.filter((group) => this.fixable.has(group) || (this.hasScopedRules && this.found.has(group)));
    let sets = 0;
    const units = [...groupBy(taking, (group) => this.units.find(group)).values()];
    for (const [done, unit] of units.entries()) {
      this.options.progress?.('Fixing', done, units.length);
      if (!unit.some((group) => this.fixable.has(group))) continue;
      const settled = settle(unit, snapshot, this.checker, () => sets++);
      for (const group of unit) this.found.delete(group);
      for (const key of ['findings', 'beforeFixes', 'fixed'] as const)
        for (const finding of settled[key]) result[key].push(finding);
      for (const change of settled.changes) result.changes.push(change);
      if (workspace.held > KEPT_FOR_FIXING) snapshot.release();
    }
  }
}

function isSyntax({ rule }: Finding): boolean {
  return rule === 'syntax';
}
