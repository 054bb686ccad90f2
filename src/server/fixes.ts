import { Checker } from '../check/checker.js';
import type { Finding } from '../check/finding.js';
import { Targets } from '../check/targets.js';
import type { Violation } from '../check/violation.js';
import type { Doc } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import { Broken } from '../repository/files.js';
import { lint } from '../run/lint.js';
import type { FixOptions } from '../run/options.js';
import { type LintOptions, todayOf } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import { lintAllOrNothing, oneOffRule, retiring } from '../run/retirement.js';
import type { Node } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { meets, Positions } from './positions.js';
import type { Project } from './project.js';

// Each fix that the editor is offered is a run of `lint`, so it has passed the gate just as it is offered.

/** A run that makes a fix, or the reason why it is held back. */
export type Attempt = LintResult | string;

/** A finding that the editor shows, with its tree. A syntax error has none. */
export interface Shown {
  finding: Finding;
  violation: Violation | undefined;
}

const BROKEN_CONFIG = 'The config has an error. Mend that first.';

function keyOf({ file, line, column, endLine, endColumn, identity }: Finding): string {
  return [file, line, column, endLine, endColumn, identity].join('\0');
}

function positionOf({ rule, report: { doc, start, end, detail } }: Violation): string {
  return [rule.id, doc.path, start, end, detail].join('\0');
}

/** All that the rules find in some files, as they stand. */
function violationsIn(project: Project, paths: readonly string[]): Violation[] {
  return project.cached(`violations ${paths.join('\0')}`, () => {
    const { repository, config } = project;
    const coverage = new Targets(project.optionsFor(paths), repository);
    const today = todayOf({});
    const groups = new Set(coverage.paths.map((path) => repository.groups.of(path)));
    const checker = new Checker({ rules: config.rules, coverage, today, display: containerOf });
    return checker.check(repository, [...groups]).flatMap(({ violations }) => violations);
  });
}

/** The findings in a range of a file, the narrowest first. */
export function shownIn(project: Project, path: string, range: Range): Shown[] {
  const positions = Positions.of(project, path);
  const lengthOf = (finding: Finding): number => positions.extentOf(finding).end - positions.extentOf(finding).start;
  const findings = project
    .check([path])
    .findings.filter((finding) => finding.file === path && meets(positions.extentOf(finding), range))
    .sort((a, b) => lengthOf(a) - lengthOf(b));
  const violations = new Map(
    findings.length > 0
      ? violationsIn(project, [path]).map((violation) => [keyOf(violation.toFinding()), violation])
      : [],
  );
  return findings.map((finding) => ({ finding, violation: violations.get(keyOf(finding)) }));
}

function fixing(project: Project, paths: readonly string[], wants?: FixOptions['wants']): LintOptions {
  const locked = (path: string): string | undefined => {
    if (project.fault) return BROKEN_CONFIG;
    const file = project.repository.files.load(path);
    // The editor may read such bytes as other characters than we do, and so count other columns.
    const isUnsure = !(file instanceof Broken) && !file.encoding.charset.startsWith('utf-');
    return isUnsure ? `${path} is not in UTF-8. Open it first.` : undefined;
  };
  return { ...project.optionsFor(paths), fix: { locked, wants, mentions: false } };
}

/** Every safe fix in some files. */
export function fixAll(project: Project, paths: readonly string[]): LintResult {
  return project.cached(`fix ${paths.join('\0')}`, () => lint(fixing(project, paths)));
}

function fixOnly(project: Project, paths: readonly string[], violations: Violation[]): LintResult {
  const texts = new Map(violations.map((violation) => [positionOf(violation), violation.report.doc.text]));
  // In a later pass another finding may have moved to the same place.
  return lint(fixing(project, paths, (violation) => texts.get(positionOf(violation)) === violation.report.doc.text));
}

/** The files whose fixes could bear on those of one. */
function neighbourhoodOf({ repository }: Project, path: string): string[] {
  const scopes = repository.configsAround(path).flatMap((config) => repository.scopesOf(config));
  const groups = [repository.groups.of(path), ...[...new Set(scopes)].flatMap((scope) => scope.groups)];
  return [...new Set(groups.flatMap(({ paths }) => paths))];
}

/** The findings whose edits a run has joined to those of one. */
function dependentOn(violation: Violation, others: Violation[], { changes }: LintResult): Violation[] {
  const edits = new Map(changes.map(({ path, edits }) => [path, edits]));
  const setsOf = ({ rule, report }: Violation): number[] => {
    const range = report.doc.origin?.rangeOf(report) ?? report;
    const own = edits.get(containerOf(report.doc.path)) ?? [];
    return own.filter((edit) => edit.rules.includes(rule.id) && meets(edit, range)).map(({ set }) => set);
  };
  const sets = new Set(setsOf(violation));
  return others.filter((other) => setsOf(other).some((set) => sets.has(set)));
}

/** One finding's fix: alone if it can be, and else with the fewest other fixes that are found to let it pass. */
export function fixOne(project: Project, violation: Violation): Attempt {
  return project.cached(`one ${positionOf(violation)}`, (): Attempt => {
    const key = keyOf(violation.toFinding());
    const isMade = ({ fixed }: LintResult): boolean => fixed.some((finding) => keyOf(finding) === key);
    const reasonIn = ({ beforeFixes }: LintResult): string | undefined =>
      beforeFixes.find((finding) => keyOf(finding) === key)?.heldBack;
    const path = containerOf(violation.report.doc.path);
    const alone = fixOnly(project, project.repository.groups.of(path).paths, [violation]);
    if (isMade(alone)) return alone;
    const paths = neighbourhoodOf(project, path);
    const all = fixAll(project, paths);
    if (!isMade(all)) return reasonIn(all) ?? reasonIn(alone) ?? 'Its fix would not remove the finding.';
    const others = violationsIn(project, paths).filter(({ fixable }) => fixable);
    for (const company of [dependentOn(violation, others, all), others.filter(({ rule }) => rule === violation.rule)]) {
      const together = fixOnly(project, paths, [violation, ...company]);
      if (isMade(together)) return together;
    }
    return all;
  });
}

/** What `bracelint retire` would do for just this block. Undefined if the config ignores its file. */
export function retireBlock(project: Project, doc: Doc, node: Node, forget: boolean): Attempt | undefined {
  return project.cached(`retire ${forget} ${node.start} ${doc.path}`, () => {
    const path = containerOf(doc.path);
    const any = oneOffRule('retire', retiring(['*'], { forget }));
    const probes = any.check.probes.map((probe): typeof probe => ({
      ...probe,
      visit(place, match, context) {
        const isIt = place.node.start === node.start && place.doc.path === doc.path && place.doc.text === doc.text;
        if (isIt && place.node.end === node.end) probe.visit(place, match, context);
      },
    }));
    const rule = { ...any, reaches: (name: string) => name === path, check: { ...any.check, probes } };
    const result = lintAllOrNothing({ ...fixing(project, [path]), config: { ...project.config, rules: [rule] } });
    return result.changes.length > 0 ? result : result.beforeFixes.find(({ heldBack }) => heldBack)?.heldBack;
  });
}
