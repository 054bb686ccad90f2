import { Checker } from '../check/checker.js';
import type { CheckSettings } from '../check/evaluation.js';
import { byIdentity, byPosition, type Finding } from '../check/finding.js';
import { Targets } from '../check/targets.js';
import type { Violation } from '../check/violation.js';
import { groupBy } from '../collections.js';
import type { FindingKey } from '../compare/change.js';
import { compare } from '../compare/compare.js';
import { subtract } from '../compare/pair-up.js';
import type { Pairing } from '../compare/pairing.js';
import { keepsGroup, keepsNames, reachOf } from '../compare/reach.js';
import type { Dialect } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import { shortList } from '../fix/problem.js';
import { memoize } from '../memoize.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Base, Repository } from '../repository/repository.js';
import { memorySource } from '../repository/source.js';
import { Causes } from './causes.js';
import type { LintOptions } from './options.js';
import type { LintResult } from './result.js';

// A change is judged by what it does: a finding in another file that the base lacks is the change's too.

type Wording = Pick<CheckSettings, 'today' | 'display'>;

const MOST_CAUSES = 3;

function keyOf(violation: Violation): FindingKey<Violation> {
  const { report, decided, identity } = violation;
  return {
    finding: violation,
    path: report.doc.path,
    topic: identity.replace('\x1e?\x1e', '\x1e\x1e'),
    certain: decided,
  };
}

class Effects {
  readonly failures: LintResult['failures'] = [];
  /** What the base already had in the files where there is something new. */
  readonly earlier = new Map<string, Finding[]>();
  private readonly options: LintOptions;
  private readonly wording: Wording;
  private readonly base: Base;

  constructor(options: LintOptions, wording: Wording, base: Base) {
    this.options = options;
    this.wording = wording;
    this.base = base;
  }

  /** The new findings in the files that `targets` leave out, in one version of the repository. */
  in(targets: Targets, changed: string[]): Finding[] {
    const { options, base } = this;
    const { repository } = targets;
    const { files } = repository;
    const isOther = (path: string): boolean => !targets.has(path) && !base.paths.has(path);
    // Reading the base costs the hook more than all else that it does.
    if (!files.paths.some((path) => isOther(path) && !options.config.files.includes(path))) return [];
    const before = {
      repository: base.repository,
      findings: (paths?: ReadonlySet<string>) => this.earlierIn(paths ?? []).map(keyOf),
    };
    const comparison = compare(before, { repository, findings: () => present.map(keyOf) }, base);
    const { pairing } = comparison;
    const reach = reachOf(pairing, changed, this.scopeTest(pairing, targets));
    const names = [...reach.keys()]
      .filter((path) => files.tree.has(path) && isOther(path))
      .flatMap((path) => [path, ...files.linksTo(path)])
      .filter((name) => options.change?.within?.(name) ?? true);
    // A file that is no longer included may lack anything when it is read by itself.
    const present: Violation[] = this.violationsIn(repository, names).filter(
      ({ report }) => !repository.configsWith(report.doc.path).every((config) => pairing.isLeftOver(config)),
    );
    const causes = new Causes(pairing);
    return comparison.addedFindings().map(({ finding: violation }) => {
      const { report } = violation;
      const likeliest = causes.likeliest(violation, reach.get(containerOf(report.doc.path)) ?? []);
      const cause = `Caused by the change to ${shortList(likeliest.map(this.wording.display), MOST_CAUSES)}.`;
      violation.report = { ...report, plan: undefined, cause: report.cause ?? cause };
      return violation.toFinding();
    });
  }

  /** Tells the changed files that the rules could tell from the rest of their scope to have changed. */
  private scopeTest(pairing: Pairing, targets: Targets): (path: string) => boolean {
    const { rules } = this.options.config;
    const { repository } = targets;
    const seesOnlyNames = (dialect: Dialect): boolean =>
      !dialect.symbols?.reachedFrom &&
      rules.every((rule) => !targets.suits(rule, dialect) || !rule.check.scoped || rule.check.goesByNames?.(dialect));
    const isHidden = memoize(
      (group: IncludeGroup, path: string): boolean =>
        repository.contentsOf(group).configs.every(({ root }) => seesOnlyNames(root.doc.dialect)) &&
        keepsNames(pairing, path),
    );
    const isScoped = rules.some(({ check }) => check.scoped);
    return (path) => isScoped && !(keepsGroup(pairing, path) && isHidden(repository.groups.of(path), path));
  }

  private earlierIn(paths: Iterable<string>): Violation[] {
    const { repository, tree } = this.base;
    const names = [...new Set([...paths].map(containerOf))].flatMap((path) => [path, ...tree.linksTo(path)]);
    const violations = this.violationsIn(repository, names);
    for (const [file, own] of groupBy(this.options.baseline ? violations : [], ({ file }) => file))
      this.earlier.set(
        file,
        own.map((violation) => violation.toFinding()),
      );
    return violations;
  }

  private violationsIn(repository: Repository, paths: string[]): Violation[] {
    if (paths.length === 0) return [];
    const { config } = this.options;
    const coverage = new Targets({ source: repository.files.tree.source, config, files: { paths } }, repository);
    const checker = new Checker({ ...this.wording, rules: config.rules, otherIds: config.otherIds, coverage });
    const groups = [...new Set(coverage.paths.map((path) => repository.groups.of(path)))];
    const violations = checker.check(repository, groups).flatMap((checked) => checked.violations);
    if (repository !== this.base.repository) this.failures.push(...checker.failures);
    return violations;
  }
}

/** Adds to a run's result what its change brings about in the other files, with and without the run's fixes. Returns what those had before. */
export function addEffects(result: LintResult, options: LintOptions, targets: Targets, wording: Wording): Finding[] {
  const { base } = targets.repository;
  const changed = [...(options.change?.causes ?? base?.paths ?? [])];
  // The first shard answers for all of them.
  if (!base || changed.length === 0 || !options.files?.paths || (options.files.shard?.index ?? 1) > 1) return [];
  const effects = new Effects(options, wording, base);
  const before = effects.in(targets, changed);
  let after = before;
  if (result.changes.length > 0) {
    const fixed = Object.fromEntries(result.changes.map((one) => [one.path, one.deleted ? undefined : one.after]));
    const source = memorySource(fixed, options.source);
    after = effects.in(new Targets({ ...options, source }), [...new Set([...changed, ...Object.keys(fixed)])]);
  }
  result.beforeFixes = [...result.beforeFixes, ...before].sort(byPosition);
  result.findings = [...result.findings, ...after].sort(byPosition);
  result.fixed = [...result.fixed, ...subtract(before, after, byIdentity)].sort(byPosition);
  result.failures.push(...new Map(effects.failures.map((one) => [one.file + one.message, one])).values());
  return [...effects.earlier.values()].flat();
}
