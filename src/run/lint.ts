import { Checker, ranAway } from '../check/checker.js';
import { byPosition, type Finding } from '../check/finding.js';
import { Secrets } from '../check/secrets.js';
import { Targets } from '../check/targets.js';
import { embeddedFault } from '../check/violation.js';
import { gatherFrom } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import type { Fixer } from '../fix/fixer.js';
import { Gate } from '../fix/gate.js';
import { alsoOnMerge } from '../fix/merged.js';
import type { Outcome } from '../fix/outcome.js';
import { fixUntilStable } from '../fix/passes.js';
import { FixQueue } from '../fix/queue.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { NEEDS_MEMORY } from '../syntax/faults.js';
import { BaseFindings } from './base-findings.js';
import { applyBaseline } from './baseline.js';
import { addEffects } from './effects.js';
import { notesOn } from './notes.js';
import { type LintOptions, todayOf } from './options.js';
import { emptyResult, type LintResult } from './result.js';
import { hideSecrets } from './secrets.js';
import { groupsOfShard } from './shard.js';
import { reportUnread, whySkipped } from './unread.js';

/** Text up to this size keeps its trees between checking and fixing. Beyond it, parsing twice is the lesser cost. */
const KEPT_FOR_FIXING = 8 << 20;

/** A rule that looks at a whole scope parses files before their turn. Keeping this much spares parsing them again. */
const KEPT_FOR_SCOPES = 1 << 20;

/** Where regexes need a time limit, groups are parsed until they hold this much text, and then checked together. */
const BATCH_TEXT = 1 << 17;

/** Checks files and works out their fixes. It writes nothing. Throws `UserError` for bad options. */
export function lint(options: LintOptions): LintResult {
  const run = new Run(options);
  run.checkAll();
  return run.finish();
}

function baseFindingsOf(options: LintOptions, targets: Targets): BaseFindings | undefined {
  const { base } = targets.repository;
  if (!base || !options.change?.newOnly) return undefined;
  const { source, config = options.config } = options.change.newOnly;
  const inBase = new Set(source.list());
  const paths = targets.paths
    .flatMap((path) => targets.namesOf(path).map((name) => base.renames?.get(name) ?? name))
    .filter((path) => inBase.has(path));
  const files = { paths, dialect: options.files?.dialect };
  return new BaseFindings(base, lint({ source, config, files, today: options.today }).findings);
}

class Run {
  private readonly groups: IncludeGroup[];
  private readonly options: LintOptions;
  private readonly targets: Targets;
  private readonly repository: Repository;
  private readonly checkSettings: { today: string; display(path: string): string };
  private readonly base: BaseFindings | undefined;
  private readonly checker: Checker;
  private readonly unapplied: Set<Rule>;
  private readonly queue: FixQueue;
  private readonly result = emptyResult();
  /** The findings of each group that has no fixes. */
  private readonly found = new Map<IncludeGroup, Finding[]>();
  /** Some findings so far can depend on other files in their scope. */
  private hasScopedRules = false;
  private foundSecrets: Secrets | undefined;

  constructor(options: LintOptions) {
    this.options = options;
    this.targets = new Targets(options, options.repository);
    this.repository = this.targets.repository;
    this.checkSettings = {
      today: todayOf(options),
      display: (path) => options.report?.display?.(containerOf(path)) ?? containerOf(path),
    };
    this.base = baseFindingsOf(options, this.targets);
    this.checker = new Checker({
      ...this.checkSettings,
      rules: options.config.rules,
      otherIds: options.config.otherIds,
      coverage: this.targets,
      onlyNew: this.base?.onlyNew,
      unsuppressed: options.report?.listing,
    });
    this.queue = new FixQueue(this.repository);
    this.unapplied = new Set(options.config.rules.filter((rule) => !rule.builtIn));
    const groups = [...new Set(this.targets.paths.map((path) => this.repository.groups.of(path)))];
    const shard = options.files?.shard;
    this.groups = shard ? groupsOfShard(groups, shard, this.repository, options) : groups;
  }

  checkAll(): void {
    for (const batch of this.batches()) this.check(batch);
  }

  finish(): LintResult {
    const { options, targets, repository, checker, result, groups } = this;
    if ((options.files?.shard?.index ?? 1) === 1) result.skipped += targets.skipped.length;
    this.explain(targets.skipped);
    const outcomes = this.fix();
    // So far the result holds only the files that do not parse.
    const untouched = [...result.findings, ...gatherFrom(this.found.values(), (own) => own)];
    result.findings = [...untouched, ...outcomes.flatMap(({ findings }) => findings)].sort(byPosition);
    result.beforeFixes = [...untouched, ...outcomes.flatMap(({ beforeFixes }) => beforeFixes)].sort(byPosition);
    result.fixed = outcomes.flatMap(({ fixed }) => fixed).sort(byPosition);
    result.changes = outcomes.flatMap(({ changes }) => changes);
    result.plans = outcomes.flatMap(({ plans }) => plans);
    result.notes = notesOn(outcomes, {
      ...this.checkSettings,
      files: repository.files,
      skipped: [...options.config.files, options.config.baselinePath],
      mentions: options.fix?.mentions,
    });
    result.failures.push(...checker.failures.map((failure) => ({ ...failure, file: containerOf(failure.file) })));
    for (const { rule, stoppedIn } of options.config.symbols) {
      const message = ranAway(rule);
      if (stoppedIn && !result.failures.some((one) => one.message === message))
        result.failures.push({ file: containerOf(stoppedIn), message });
    }
    const earlier = [...(this.base?.renamed ?? []), ...addEffects(result, options, targets, this.checkSettings)];
    if (options.baseline) applyBaseline(result, options, { targets, groups, earlier });
    if (!options.repository)
      result.unappliedRules = [...this.unapplied]
        .filter((rule) => this.isUnappliedEverywhere(rule))
        .map(({ id }) => id);
    hideSecrets(result, options.config, targets, this.secrets, () => {
      if (repository.files.held > KEPT_FOR_FIXING) this.release();
    });
    return result;
  }

  /** Parses the groups that some rule applies to, a few at a time, and lets go of their trees in between. */
  private *batches(): Generator<IncludeGroup[]> {
    const { options, repository, groups } = this;
    const { files } = repository;
    const isTimed = options.config.rules.some((rule) => !rule.builtIn && rule.check.hasRegex);
    for (let done = 0; done < groups.length; ) {
      if (files.held > (this.queue.isEmpty ? (this.hasScopedRules ? KEPT_FOR_SCOPES : 0) : KEPT_FOR_FIXING))
        this.release();
      options.report?.progress?.('Checking', done, groups.length);
      const batch: IncludeGroup[] = [];
      const full = files.held + (isTimed ? BATCH_TEXT : 1);
      for (; done < groups.length && files.held < full; done++) if (this.read(groups[done])) batch.push(groups[done]);
      yield batch;
    }
  }

  /** A run that finds nothing never needs them. */
  private readonly secrets = (): Secrets => {
    this.foundSecrets ??= new Secrets(this.options.config.secrets(), this.repository, (path) =>
      this.targets.nameOf(path),
    );
    return this.foundSecrets;
  };

  private release(): void {
    if (!this.options.repository) this.repository.release();
  }

  /** When only some files are checked, most rules meet none of them. Only globs that match nothing at all are news. */
  private isUnappliedEverywhere({ selects }: Rule): boolean {
    if (!this.options.files?.paths && !this.options.files?.shard) return true;
    return selects !== undefined && !this.repository.files.paths.some(selects);
  }

  /** Whether any rule applies to a file. */
  private isCovered(path: string, dialect: Dialect): boolean {
    const { targets } = this;
    this.hasScopedRules ||= this.checker.planFor(dialect).scoped;
    for (const rule of this.unapplied) if (targets.covers(rule, path, dialect)) this.unapplied.delete(rule);
    return this.options.config.rules.some((rule) => targets.covers(rule, path, dialect));
  }

  /** Parses and counts a group's files, and says whether any rule applies to them. */
  private read(group: IncludeGroup): boolean {
    const { repository, result } = this;
    const targets = group.paths.filter((path) => this.targets.has(path));
    const declared = group.paths.length === 1 ? repository.files.declared(targets[0]) : undefined;
    const isUnchecked = declared
      ? !this.isCovered(targets[0], declared) && repository.files.embeddedIn(targets[0]).length === 0
      : group.paths.length === 1 && repository.files.isOfNoInterest(targets[0]);
    const checked = isUnchecked ? undefined : this.parse(group, new Set(targets));
    const counted = checked?.size ?? 0;
    for (const path of targets) if (!checked?.has(path)) this.explain(this.targets.namesOf(path));
    result.files += counted;
    result.skipped += targets.length - counted;
    return counted > 0;
  }

  /** Says why a file was skipped, if the user asked for it by one of these names. */
  private explain(names: string[]): void {
    const { options, targets, result } = this;
    for (const file of names) {
      if (options.files?.named?.has(file) && !result.binary.includes(file))
        result.passedOver.push({ file, message: whySkipped(file, targets, options.config) });
    }
  }

  /** Returns those of the `targets` that some rule applied to. */
  private parse(group: IncludeGroup, targets: Set<string>): Set<string> {
    const { repository, result } = this;
    const { configs, broken } = repository.contentsOf(group);
    const checked = new Set<string>();
    for (const [fault, dialect] of broken) {
      const { path, error, refusal } = fault;
      const embedded = repository.files.embeddedAt(path);
      if (embedded && dialect && this.isCovered(path, dialect)) {
        result.findings.push(embeddedFault(embedded, fault, dialect, this.targets.nameOf(path)));
        checked.add(containerOf(path));
      }
      if (!targets.has(path) || checked.has(path) || (dialect && !this.isCovered(path, dialect))) continue;
      if (this.targets.isExcused(path, dialect)) continue;
      if (error || refusal) reportUnread(fault, dialect, this.targets, result);
      if (error || refusal) checked.add(path);
      else if (dialect) result.binary.push(this.targets.nameOf(path));
    }
    for (const { docs } of configs) {
      for (const { path, dialect } of docs)
        if (targets.has(containerOf(path)) && this.isCovered(path, dialect)) checked.add(containerOf(path));
    }
    return checked;
  }

  private check(groups: IncludeGroup[]): void {
    const { fix, report } = this.options;
    for (const [index, { violations }] of this.checker.check(this.repository, groups).entries()) {
      const group = groups[index];
      // Searching now, while the trees are at hand, spares parsing them again.
      if (violations.length > 0 && !report?.listing) this.secrets().search(group);
      const first = fix
        ? violations.find((violation) => violation.fixable && fix.wants?.(violation) !== false)
        : undefined;
      if (first && this.queue.hasRoomFor(group)) {
        this.queue.add(group, violations);
        continue;
      }
      if (first) this.result.failures.push({ file: first.file, message: `not fixed, because ${NEEDS_MEMORY}` });
      const findings = violations.map((violation) => violation.toFinding(undefined, report?.listing));
      this.found.set(group, findings);
    }
  }

  private fix(): Outcome[] {
    const { options, repository, targets, checker, checkSettings, queue } = this;
    if (queue.isEmpty) return [];
    const { config, fix: { once = false, force = false, merge, wants, locked } = {} } = options;
    const gate = new Gate(repository, config, checkSettings, force);
    const merged = merge && {
      ...merge,
      repository: new Targets({ ...options, source: merge.source, change: undefined }).repository,
    };
    let sets = 0;
    const fixer: Fixer = {
      config,
      checker,
      once,
      wants,
      gate: merged ? alsoOnMerge(gate, repository, merged) : gate,
      display: checkSettings.display,
      locked: (path) => (targets.isOutside(path) ? 'The file is outside the repository.' : locked?.(containerOf(path))),
      newSet: () => sets++,
    };
    return queue
      .lists(this.hasScopedRules || config.rules.some(({ retires }) => retires) ? this.found.keys() : [])
      .map((groups, done, { length }) => {
        options.report?.progress?.('Fixing', done, length);
        for (const group of groups) this.found.delete(group);
        const outcome = fixUntilStable(groups, repository, fixer);
        if (repository.files.held > KEPT_FOR_FIXING) this.release();
        return outcome;
      });
  }
}
