import { cached } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Rule } from '../rules/rule.js';
import { SelectorIndex } from '../select/selector-index.js';
import type { Baseline } from './baseline.js';
import { Evaluation, type Plan } from './evaluation.js';
import type { Hit } from './hit.js';
import type { Group } from './layout.js';
import type { Failure } from './result.js';
import type { Snapshot } from './snapshot.js';
import { isSuppressed } from './suppress.js';
import { suits } from './targets.js';
import { finishesWithin } from './time-limit.js';
import type { Workspace } from './workspace.js';

export interface Checked {
  hits: Hit[];
  suppressed: Hit[];
}

const BASE_MILLISECONDS = 3000;
const MILLISECONDS_PER_MEGABYTE = 1000;

/** Runs a config's rules on groups of files, and stops any whose regex runs away. */
export class Checker {
  readonly failures: Failure[] = [];
  private readonly workspace: Workspace;
  private readonly baseline: Baseline | undefined;
  private readonly today: string;
  private readonly stopped = new Set<Rule>();
  private readonly plans = new Map<Dialect, Plan & { needsGuard: boolean; scoped: boolean }>();

  constructor(workspace: Workspace, baseline?: Baseline) {
    this.workspace = workspace;
    this.baseline = baseline;
    this.today = workspace.options.today ?? new Date().toISOString().slice(0, 10);
  }

  planFor(dialect: Dialect): Plan & { needsGuard: boolean; scoped: boolean } {
    return cached(this.plans, dialect, () => {
      const all = this.workspace.config.rules.map((rule, rank) => ({ rule, rank }));
      const ranked = all.filter(({ rule }) => suits(rule, dialect, true) && !this.stopped.has(rule));
      const probes: Plan['probes'] = new SelectorIndex(dialect.ignoreCase === true);
      for (const item of ranked)
        for (const probe of item.rule.check.probes) probes.add(probe.selector, { ...item, probe });
      return {
        probes,
        perFile: ranked.filter(({ rule }) => rule.check.file),
        perReading: ranked.filter(({ rule }) => rule.check.reading),
        needsGuard: ranked.some(({ rule }) => rule.check.hasRegex && !rule.builtIn),
        scoped: ranked.some(({ rule }) => rule.check.scoped),
      };
    });
  }

  check(snapshot: Snapshot, group: Group): Checked {
    const all = this.evaluate(snapshot, group);
    if (this.workspace.options.listing) return { hits: all, suppressed: [] };
    const checked: Checked = { hits: [], suppressed: [] };
    for (const hit of all)
      checked[isSuppressed(hit.report.doc, hit.rule.id, hit.report.start) ? 'suppressed' : 'hits'].push(hit);
    return this.baseline ? { ...checked, hits: this.baseline.newOnes(checked.hits) } : checked;
  }

  private evaluate(snapshot: Snapshot, group: Group): Hit[] {
    const forest = snapshot.forest(group);
    for (;;) {
      const evaluation = new Evaluation(snapshot, (dialect) => this.planFor(dialect), this.today);
      if (!forest.entries.some(({ root }) => this.planFor(root.doc.dialect).needsGuard)) return evaluation.run(forest);
      const size = forest.entries.flatMap(({ docs }) => [...docs]).reduce((sum, doc) => sum + doc.text.length, 0);
      let hits: Hit[] = [];
      const finished = finishesWithin(BASE_MILLISECONDS + (size / 2 ** 20) * MILLISECONDS_PER_MEGABYTE, () => {
        hits = evaluation.run(forest);
      });
      if (finished) return hits;
      const rule = evaluation.current?.rule;
      // Time that went on something other than a regex is no fault of a rule.
      if (!rule?.check.hasRegex)
        return new Evaluation(snapshot, (dialect) => this.planFor(dialect), this.today).run(forest);
      this.stopped.add(rule);
      this.plans.clear();
      const message = `the rule "${rule.id}" was stopped, because its regex ran away. It was not run on the files after this one`;
      this.failures.push({ file: evaluation.currentDoc?.path ?? group.paths[0], message });
    }
  }
}
