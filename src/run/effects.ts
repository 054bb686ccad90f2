import { Checker } from '../check/checker.js';
import { byPosition, type Finding } from '../check/finding.js';
import { Targets } from '../check/targets.js';
import type { Violation } from '../check/violation.js';
import { addTo, cached, groupBy, surplus, tally } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import { shortList } from '../fix/problem.js';
import { Graph } from '../model/graph.js';
import type { Base } from '../repository/base.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { memorySource } from '../repository/source.js';
import { sameWords } from '../syntax/node.js';
import type { LintOptions } from './options.js';
import type { LintResult } from './result.js';

// A change is judged by what it does: a finding in another file that the base lacks is the change's too.

type CheckSettings = { today: string; display(path: string): string };

const MOST_CAUSES = 3;

/** For each file that some changed files can have a bearing on, those files. */
function reachOf(
  repository: Repository,
  changed: Iterable<string>,
  goesFar: (name: string) => boolean,
): Map<string, string[]> {
  const { tree } = repository.files;
  const graph = new Graph(repository);
  const causes = new Map<IncludeGroup | Scope, string[]>();
  for (const name of changed) {
    const path = tree.has(name) ? tree.follow(name) : undefined;
    if (path === undefined) continue;
    // A link to a directory stands for what is in it.
    for (const file of tree.has(path) ? [path] : tree.filesIn(path)) {
      const group = repository.groups.of(file);
      const isConfig = repository.groups.dialectOf(file) ?? repository.files.embeddedIn(file)[0];
      const scopes = (isConfig && goesFar(name) ? repository.configsAround(file) : []).flatMap((config) => [
        ...repository.scopesOf(config),
        ...(config.root.doc.dialect.symbols?.reachedFrom ? graph.definitionsIn(config) : []).flatMap((one) =>
          graph.scopesReaching(one),
        ),
      ]);
      for (const part of new Set([group, ...scopes])) addTo(causes, part, name);
    }
  }
  const reach = new Map<string, string[]>();
  for (const [part, names] of causes) {
    for (const path of 'paths' in part ? part.paths : part.groups.flatMap(({ paths }) => paths)) {
      const known = reach.get(path) ?? [];
      if (known.length < 100) reach.set(path, [...new Set([...known, ...names.slice(0, 100)])]);
    }
  }
  return reach;
}

class Effects {
  readonly failures: LintResult['failures'] = [];
  /** What the base already had in the files where there is something new. */
  readonly earlier = new Map<string, Finding[]>();
  private readonly options: LintOptions;
  private readonly checkSettings: CheckSettings;
  private readonly base: Base;
  private readonly edits = new Map<string, string>();

  constructor(options: LintOptions, checkSettings: CheckSettings, base: Base) {
    this.options = options;
    this.checkSettings = checkSettings;
    this.base = base;
  }

  /** The new findings in the files that `targets` leave out, in one version of the repository. */
  in(targets: Targets, changed: string[]): Finding[] {
    const { options, base } = this;
    const { repository } = targets;
    const { files } = repository;
    const isOther = (path: string): boolean => !targets.has(path) && !base.changed.has(path);
    // Reading the base costs the hook more than all else that it does.
    if (!files.paths.some((path) => isOther(path) && !options.config.files.includes(path))) return [];
    const isScoped = options.config.rules.some(({ check }) => check.scoped);
    const quiet = new Map<IncludeGroup, boolean>();
    const goesFar = (name: string): boolean => isScoped && !this.isQuiet(name, targets, quiet);
    const reaches = [repository, base.repository].map((side) => reachOf(side, changed, goesFar));
    const names = [...new Set(reaches.flatMap((reach) => [...reach.keys()]))]
      .filter((path) => files.tree.has(path) && isOther(path))
      .flatMap((path) => [path, ...repository.files.linksTo(path)])
      .filter((name) => options.change?.within?.(name) ?? true);
    const violations = this.violationsIn(repository, names).filter(
      (violation) => !this.isOrphan(violation, repository),
    );
    if (violations.length === 0) return [];
    const paths = new Set(violations.map(({ report }) => containerOf(report.doc.path)));
    const oldNames = [...paths].flatMap((path) => [path, ...base.tree.linksTo(path)]);
    // What was certain before excuses a doubt, and not the other way round.
    const old = this.violationsIn(base.repository, oldNames);
    for (const [file, own] of groupBy(options.baseline ? old : [], (violation) => violation.file))
      this.earlier.set(
        file,
        own.map((violation) => violation.toFinding()),
      );
    const known = old.flatMap((violation) => [
      keyOf(violation, false),
      ...(violation.decided ? [keyOf(violation, true)] : []),
    ]);
    return surplus(violations, tally(known), (violation) => keyOf(violation, violation.decided)).map((violation) => {
      const suspects = [
        ...new Set(reaches.flatMap((reach) => reach.get(containerOf(violation.report.doc.path)) ?? [])),
      ];
      const causes = shortList(
        this.likeliest(violation, suspects, repository).map(this.checkSettings.display),
        MOST_CAUSES,
      );
      violation.report = {
        ...violation.report,
        plan: undefined,
        cause: violation.report.cause ?? `Caused by the change to ${causes}.`,
      };
      return violation.toFinding();
    });
  }

  /** Whether the rules could not tell from the rest of its scope that a file has changed. That is so for most edits. */
  private isQuiet(path: string, targets: Targets, known: Map<IncludeGroup, boolean>): boolean {
    const sides = [targets.repository, this.base.repository];
    if (!sides.every(({ files: { tree } }) => tree.has(path) && !tree.isLink(path))) return false;
    const group = targets.repository.groups.of(path);
    const seesOnlyNames = (dialect: Dialect): boolean =>
      !dialect.symbols?.reachedFrom &&
      this.options.config.rules.every(
        (rule) => !targets.suits(rule, dialect) || !rule.check.scoped || rule.check.goesByNames?.(dialect),
      );
    const isQuiet = (): boolean =>
      targets.repository.contentsOf(group).configs.every(({ root }) => seesOnlyNames(root.doc.dialect)) &&
      new Graph(sides[0]).exportedNamesOf(path) === new Graph(sides[1]).exportedNamesOf(path);
    const isSameGroup = sameWords(group.paths, this.base.repository.groups.of(path).paths);
    return isSameGroup && cached(known, group, isQuiet);
  }

  private violationsIn(repository: Repository, paths: string[]): Violation[] {
    if (paths.length === 0) return [];
    const { config } = this.options;
    const coverage = new Targets({ source: repository.files.tree.source, config, paths }, repository);
    const checker = new Checker({ ...this.checkSettings, rules: config.rules, otherIds: config.otherIds, coverage });
    const groups = [...new Set(coverage.paths.map((path) => repository.groups.of(path)))];
    const violations = checker.check(repository, groups).flatMap((checked) => checked.violations);
    if (repository !== this.base.repository) this.failures.push(...checker.failures);
    return violations;
  }

  /** A file that is no longer included is no longer deployed. Read by itself, it may lack anything. */
  private isOrphan({ report: { doc } }: Violation, repository: Repository): boolean {
    const { base } = this;
    return repository.configsWith(doc.path).every((config) => {
      return base.tree.has(base.pathOf(config.root.doc.path)) && !base.configOf(config);
    });
  }

  /** The changed files that the finding's block includes; else those whose changed lines have its words; else all. */
  private likeliest(
    { report: { doc, node, captures } }: Violation,
    suspects: string[],
    repository: Repository,
  ): string[] {
    if (suspects.length < 2) return suspects;
    const included = [repository, this.base.repository].flatMap((side) =>
      side
        .configsWith(doc.path)
        .flatMap(({ root }) => [...root.visit.includes])
        .filter(([at]) => at.start >= node.start && at.end <= node.end && isIn(at, side, doc.path))
        .flatMap(([, { docs }]) => docs.map(({ path }) => path)),
    );
    const words = [...Object.values(captures), ...node.words].flatMap((text) => text.match(/[\w-]{2,}/g) ?? []);
    const counts = suspects.map((path) => words.filter((word) => this.editOf(path, repository).includes(word)).length);
    const most = Math.max(...counts);
    const near = suspects.filter((path) => included.includes(path));
    return near.length > 0 ? near : suspects.filter((_, index) => counts[index] === most);
  }

  /** The lines that only one version of a file has. */
  private editOf(path: string, repository: Repository): string {
    return cached(this.edits, path, () => {
      const [was, is] = [this.base.repository, repository].map(({ files }) => new Set(files.text(path)?.split('\n')));
      return [...was, ...is].filter((line) => !was.has(line) || !is.has(line)).join('\n');
    });
  }
}

function isIn(node: Violation['report']['node'], repository: Repository, path: string): boolean {
  return node.parent ? isIn(node.parent, repository, path) : node === repository.documentAt(path)?.root;
}

function keyOf(violation: Violation, decided: boolean): string {
  return `${violation.report.doc.path}\0${decided}\0${violation.identity.replace('\x1e?\x1e', '\x1e\x1e')}`;
}

/** Adds to a run's result what its change brings about in the other files, with and without the run's fixes. Returns what those had before. */
export function addEffects(
  result: LintResult,
  options: LintOptions,
  targets: Targets,
  checkSettings: CheckSettings,
): Finding[] {
  const { base } = targets.repository.files.settings;
  const changed = [...(options.change?.causes ?? base?.changed ?? [])];
  // The first shard answers for all of them.
  if (!base || changed.length === 0 || !options.paths || (options.shard?.index ?? 1) > 1) return [];
  const effects = new Effects(options, checkSettings, base);
  const before = effects.in(targets, changed);
  let after = before;
  if (result.changes.length > 0) {
    const fixed = Object.fromEntries(result.changes.map((one) => [one.path, one.deleted ? undefined : one.after]));
    const source = memorySource(fixed, options.source);
    after = effects.in(new Targets({ ...options, source }), [...new Set([...changed, ...Object.keys(fixed)])]);
  }
  const key = ({ file, identity }: Finding): string => `${file}\0${identity}`;
  result.beforeFixes = [...result.beforeFixes, ...before].sort(byPosition);
  result.findings = [...result.findings, ...after].sort(byPosition);
  result.fixed = [...result.fixed, ...surplus(before, tally(after.map(key)), key)].sort(byPosition);
  result.failures.push(...new Map(effects.failures.map((one) => [one.file + one.message, one])).values());
  return [...effects.earlier.values()].flat();
}
