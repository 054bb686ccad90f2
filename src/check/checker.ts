import { cached, gatherFrom, groupBy } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { SelectorIndex } from '../select/selector-index.js';
import { finishesWithin } from '../select/time-limit.js';
import { escapeRegExp } from '../syntax/chars.js';
import { isOutOfStack } from '../syntax/faults.js';
import { Audit, type AuditSettings } from './audit.js';
import { type CheckSettings, Evaluation, type Plan, type Ranked } from './evaluation.js';
import type { Failure } from './finding.js';
import { withoutRepeats } from './repeats.js';
import { isSuppressed } from './suppress.js';
import type { Violation } from './violation.js';

export interface CheckerOptions extends AuditSettings {
  /** Picks, of some whole files' violations, those that count. */
  onlyNew?(repository: Repository, violations: Violation[]): Violation[];
  /** Disregard suppression comments. */
  unsuppressed?: boolean;
}

export interface Checked {
  violations: Violation[];
  suppressed: Violation[];
}

interface TimedPlan extends Plan {
  isEmpty: boolean;
  needsTimeLimit: boolean;
  scoped: boolean;
}

const BASE_MILLISECONDS = 3000;
const MILLISECONDS_PER_MEGABYTE = 1000;

export function ranAway(rule: string): string {
  return `the rule "${rule}" was stopped here for the rest of the run, because its regex ran away`;
}

/** One search for all the texts that the checks need rules out most of them at once. */
function perFileChecks(all: Ranked[]): Plan['perFile'] {
  const checks = all.filter(({ rule }) => rule.check.file);
  const always = checks.filter(({ rule }) => rule.check.needs === undefined);
  if (always.length === checks.length) return () => checks;
  const anyNeeded = new RegExp(
    checks
      .flatMap(({ rule }) => rule.check.needs ?? [])
      .sort()
      .map(escapeRegExp)
      .join('|'),
  );
  return (text) => (anyNeeded.test(text) ? checks.filter(({ rule }) => text.includes(rule.check.needs ?? '')) : always);
}

/** Runs a config's rules on groups of files, and stops any whose regex runs away. */
export class Checker {
  readonly failures: Failure[] = [];
  private readonly options: CheckerOptions;
  private readonly audits: boolean;
  private readonly stopped = new Set<Rule>();
  private readonly plans = new Map<Dialect, TimedPlan>();

  constructor(options: CheckerOptions) {
    this.options = options;
    // Asking any other rule of a pack for its `check` would compile it.
    this.audits = options.rules.some((rule) => rule.definition.builtin !== undefined && rule.check.audits);
  }

  readonly planFor = (dialect: Dialect): TimedPlan =>
    cached(this.plans, dialect, () => {
      const all = this.options.rules.map((rule, rank) => ({ rule, rank }));
      const ranked = all.filter(({ rule }) => this.options.coverage.suits(rule, dialect) && !this.stopped.has(rule));
      const probes: Plan['probes'] = new SelectorIndex(dialect.grammar.ignoreCase === true);
      for (const item of ranked)
        for (const probe of item.rule.check.probes) {
          const { steps } = probe.selector;
          probes.add(probe.selector, {
            ...item,
            probe,
            level: steps.some(({ deep }) => deep) ? undefined : steps.length,
          });
        }
      return {
        probes,
        perFile: perFileChecks(ranked),
        perReading: ranked.filter(({ rule }) => rule.check.reading),
        perConfig: ranked.filter(({ rule }) => rule.check.entry),
        isEmpty: ranked.length === 0,
        needsTimeLimit: ranked.some(({ rule }) => rule.check.hasRegex && !rule.builtIn),
        scoped: ranked.some(({ rule }) => rule.check.scoped),
      };
    });

  /** Setting up the time limit costs as much as checking a file, so give it several groups at a time. */
  check(repository: Repository, groups: IncludeGroup[]): Checked[] {
    const { onlyNew, unsuppressed } = this.options;
    const configs = groups.map((group) => repository.contentsOf(group).configs);
    return this.evaluate(repository, configs).map((found, index) => {
      if (found.length === 0 && !this.audits) return { violations: [], suppressed: [] };
      // An include that the search for groups did not foresee reads a file which its own group reports on.
      let all = withoutRepeats(found).filter(({ report }) => repository.groups.of(report.doc.path) === groups[index]);
      if (unsuppressed) return { violations: all, suppressed: [] };
      if (this.audits) all = this.withAudit(all, repository, groups[index]);
      const checked: Checked = { violations: [], suppressed: [] };
      for (const violation of all)
        checked[
          isSuppressed(violation.report.doc, violation.rule, violation.report.start) ? 'suppressed' : 'violations'
        ].push(violation);
      return onlyNew ? { ...checked, violations: onlyNew(repository, checked.violations) } : checked;
    });
  }

  private withAudit(violations: Violation[], repository: Repository, group: IncludeGroup): Violation[] {
    const find = (): Violation[] | undefined => {
      const [all] = this.evaluate(repository, [repository.contentsOf(group).configs], {
        ...this.options,
        keepUndecided: true,
      });
      return this.failures.length > 0 ? undefined : all;
    };
    const more = new Audit(repository, group, this.options, find).run();
    if (more.length === 0) return violations;
    const byDoc = groupBy([...violations, ...more], ({ report }) => report.doc);
    return [...byDoc.values()].flatMap((own) => own.sort((a, b) => a.report.start - b.report.start));
  }

  /** All that the rules find in each of some lists of configs. */
  evaluate(
    repository: Repository,
    lists: LoadedConfig[][],
    checkSettings: CheckSettings = this.options,
  ): Violation[][] {
    const configs = gatherFrom(lists, (list) => list);
    const results: Violation[][] = [];
    let evaluation: Evaluation | undefined;
    const runRest = (): void => {
      while (results.length < lists.length) {
        evaluation = new Evaluation(repository, this.planFor, checkSettings);
        results.push(evaluation.run(lists[results.length]));
      }
    };
    while (configs.some(({ root }) => this.planFor(root.doc.dialect).needsTimeLimit)) {
      const done = results.length;
      const size = lists[done]?.flatMap(({ docs }) => [...docs]).reduce((sum, { text }) => sum + text.length, 0) ?? 0;
      if (finishesWithin(BASE_MILLISECONDS + (size / 2 ** 20) * MILLISECONDS_PER_MEGABYTE, runRest)) break;
      // A group is to blame only if it had the whole time to itself, and a rule only if it has a regex.
      if (results.length > done) continue;
      const rule = evaluation?.current?.rule;
      if (!rule?.check.hasRegex) break;
      this.stopped.add(rule);
      this.plans.clear();
      const message = ranAway(rule.id);
      this.failures.push({ file: evaluation?.currentDoc?.path ?? lists[done][0].root.doc.path, message });
    }
    while (results.length < lists.length) {
      try {
        runRest();
      } catch (error) {
        if (!isOutOfStack(error)) throw error;
        this.failures.push({
          file: lists[results.length][0].root.doc.path,
          message: 'not checked, because it is nested too deeply for these rules',
        });
        results.push([]);
      }
    }
    return results;
  }
}
