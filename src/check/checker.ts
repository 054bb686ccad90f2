import { cached } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Workspace } from '../repository/files.js';
import type { Group } from '../repository/groups.js';
import type { Snapshot } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { SelectorIndex } from '../select/selector-index.js';
import { escapeRegExp } from '../syntax/chars.js';
import { isOutOfStack } from '../syntax/faults.js';
import type { Baseline } from './baseline.js';
import { Evaluation, type Plan, type Ranked } from './evaluation.js';
import type { Failure } from './finding.js';
import type { Hit } from './hit.js';
import { isSuppressed } from './suppress.js';
import { suits } from './targets.js';
import { finishesWithin } from './time-limit.js';

export interface Checked {
  hits: Hit[];
  suppressed: Hit[];
}

interface GuardedPlan extends Plan {
  needsGuard: boolean;
  scoped: boolean;
}

const BASE_MILLISECONDS = 3000;
const MILLISECONDS_PER_MEGABYTE = 1000;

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
  private readonly workspace: Workspace;
  private readonly baseline: Baseline | undefined;
  private readonly today: string;
  private readonly stopped = new Set<Rule>();
  private readonly plans = new Map<Dialect, GuardedPlan>();

  constructor(workspace: Workspace, baseline?: Baseline) {
    this.workspace = workspace;
    this.baseline = baseline;
    this.today = workspace.options.today ?? new Date().toISOString().slice(0, 10);
  }

  readonly planFor = (dialect: Dialect): GuardedPlan =>
    cached(this.plans, dialect, () => {
      const all = this.workspace.config.rules.map((rule, rank) => ({ rule, rank }));
      const ranked = all.filter(({ rule }) => suits(rule, dialect, true) && !this.stopped.has(rule));
      const probes: Plan['probes'] = new SelectorIndex(dialect.ignoreCase === true);
      for (const item of ranked)
        for (const probe of item.rule.check.probes) probes.add(probe.selector, { ...item, probe });
      return {
        probes,
        perFile: perFileChecks(ranked),
        perReading: ranked.filter(({ rule }) => rule.check.reading),
        needsGuard: ranked.some(({ rule }) => rule.check.hasRegex && !rule.builtIn),
        scoped: ranked.some(({ rule }) => rule.check.scoped),
      };
    });

  /** Setting up the guard costs as much as checking a file, so give it several groups at a time. */
  check(snapshot: Snapshot, groups: Group[]): Checked[] {
    return this.evaluate(snapshot, groups).map((found, index) => {
      // An include that the search for groups did not foresee reads a file which its own group reports on.
      const all = found.filter(({ report }) => snapshot.layout.groupOf(report.doc.path) === groups[index]);
      if (this.workspace.options.listing) return { hits: all, suppressed: [] };
      const checked: Checked = { hits: [], suppressed: [] };
      for (const hit of all)
        checked[isSuppressed(hit.report.doc, hit.rule.id, hit.report.start) ? 'suppressed' : 'hits'].push(hit);
      return this.baseline ? { ...checked, hits: this.baseline.newOnes(checked.hits) } : checked;
    });
  }

  private evaluate(snapshot: Snapshot, groups: Group[]): Hit[][] {
    const forests = groups.map((group) => snapshot.forest(group));
    const entries = forests.flatMap((forest) => forest.entries);
    const results: Hit[][] = [];
    let evaluation: Evaluation | undefined;
    const runRest = (): void => {
      while (results.length < forests.length) {
        evaluation = new Evaluation(snapshot, this.planFor, this.today);
        results.push(evaluation.run(forests[results.length]));
      }
    };
    while (entries.some(({ root }) => this.planFor(root.doc.dialect).needsGuard)) {
      const done = results.length;
      const size =
        forests[done]?.entries.flatMap(({ docs }) => [...docs]).reduce((sum, { text }) => sum + text.length, 0) ?? 0;
      if (finishesWithin(BASE_MILLISECONDS + (size / 2 ** 20) * MILLISECONDS_PER_MEGABYTE, runRest)) break;
      // A group is to blame only if it had the whole time to itself, and a rule only if it has a regex.
      if (results.length > done) continue;
      const rule = evaluation?.current?.rule;
      if (!rule?.check.hasRegex) break;
      this.stopped.add(rule);
      this.plans.clear();
      const message = `the rule "${rule.id}" was stopped here for the rest of the run, because its regex ran away`;
      this.failures.push({ file: evaluation?.currentDoc?.path ?? groups[done].paths[0], message });
    }
    while (results.length < forests.length) {
      try {
        runRest();
      } catch (error) {
        if (!isOutOfStack(error)) throw error;
        this.failures.push({
          file: groups[results.length].paths[0],
          message: 'not checked, because it is nested too deeply for these rules',
        });
        results.push([]);
      }
    }
    return results;
  }
}
