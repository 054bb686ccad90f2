import { Baseline } from '../check/baseline.js';
import { Checker } from '../check/checker.js';
import { byPosition, type Finding } from '../check/finding.js';
import { syntaxFinding } from '../check/hit.js';
import type { Dialect } from '../dialects/dialect.js';
import { Workspace } from '../repository/files.js';
import { type Group, Layout } from '../repository/groups.js';
import { Snapshot } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import type { Outcome } from '../settle/outcome.js';
import { settle } from '../settle/settle.js';
import { Units } from '../settle/units.js';
import { NEEDS_MEMORY } from '../syntax/faults.js';
import type { LintOptions } from './options.js';
import { emptyResult, type LintResult } from './result.js';
import { groupsOfShard } from './shard.js';

/** Text up to this size keeps its trees between checking and fixing. Beyond it, parsing twice is the lesser cost. */
const KEPT_FOR_FIXING = 8 << 20;

/** Where regexes need a guard, groups are parsed until they hold this much text, and then checked together. */
const BATCH_TEXT = 1 << 17;

/** Checks files and works out their fixes. It writes nothing. Throws `UserError` for bad options. */
export function lint(options: LintOptions): LintResult {
  return new Run(options).finish();
}

function baselineOf(options: LintOptions, workspace: Workspace): Baseline | undefined {
  if (!options.base) return undefined;
  const { source, renames, config = options.config } = options.base;
  const inBase = new Set(source.list());
  const paths = [...workspace.targets.values()]
    .flatMap(({ names }) => names.map((name) => renames?.get(name) ?? name))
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
  private readonly units: Units;
  private readonly result = emptyResult();
  /** The findings of each group that has no fixes. */
  private readonly found = new Map<Group, Finding[]>();

  constructor(options: LintOptions) {
    this.options = options;
    this.workspace = new Workspace(options);
    this.snapshot = new Snapshot(this.workspace, new Layout(this.workspace));
    this.checker = new Checker(this.workspace, baselineOf(options, this.workspace));
    this.units = new Units(this.snapshot, this.checker);
    this.idle = new Set(options.config.rules.filter((rule) => !rule.builtIn));
  }

  finish(): LintResult {
    const { options, workspace, snapshot, result } = this;
    let groups = [...new Set([...workspace.targets.keys()].map((path) => snapshot.layout.groupOf(path)))];
    if (options.shard) groups = groupsOfShard(groups, options.shard, workspace, snapshot.layout);
    if ((options.shard?.index ?? 1) === 1) result.skipped = workspace.skipped.length;
    for (const batch of this.batches(groups)) this.check(batch);
    const outcomes = this.fix();
    // So far the result holds only the files that do not parse.
    const untouched = [...result.findings, ...[...this.found.values()].flat()];
    result.findings = [...untouched, ...outcomes.flatMap(({ findings }) => findings)].sort(byPosition);
    result.beforeFixes = [...untouched, ...outcomes.flatMap(({ beforeFixes }) => beforeFixes)].sort(byPosition);
    result.fixed = outcomes.flatMap(({ fixed }) => fixed).sort(byPosition);
    result.changes = outcomes.flatMap(({ changes }) => changes);
    result.failures.push(...this.checker.failures);
    result.idleRules = [...this.idle].filter((rule) => this.isIdleEverywhere(rule)).map(({ id }) => id);
    return result;
  }

  /** Parses the groups that some rule applies to, a few at a time, and lets go of their trees in between. */
  private *batches(groups: Group[]): Generator<Group[]> {
    const { options, workspace } = this;
    const guarded = options.config.rules.some((rule) => !rule.builtIn && rule.check.hasRegex);
    for (let done = 0; done < groups.length; ) {
      if (this.units.isEmpty || workspace.held > KEPT_FOR_FIXING) this.snapshot.release();
      options.progress?.('Checking', done, groups.length);
      const batch: Group[] = [];
      const full = workspace.held + (guarded ? BATCH_TEXT : 1);
      for (; done < groups.length && workspace.held < full; done++)
        if (this.read(groups[done])) batch.push(groups[done]);
      yield batch;
    }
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
      const group = groups[index];
      const first = fix ? hits.find((hit) => hit.fixable) : undefined;
      if (first && this.units.hasRoomFor(group)) {
        this.units.add(group, hits);
        continue;
      }
      if (first) this.result.failures.push({ file: first.file, message: `not fixed, because ${NEEDS_MEMORY}` });
      const findings = hits.map((hit) => hit.toFinding(undefined, listing));
      this.found.set(group, findings);
    }
  }

  private fix(): Outcome[] {
    const { snapshot, workspace } = this;
    let sets = 0;
    return this.units.list(this.found.keys()).map((unit, done, { length }) => {
      this.options.progress?.('Fixing', done, length);
      for (const group of unit) this.found.delete(group);
      const outcome = settle(unit, snapshot, this.checker, () => sets++);
      if (workspace.held > KEPT_FOR_FIXING) snapshot.release();
      return outcome;
    });
  }
}
