import type { Checker } from '../check/checker.js';
import type { Violation } from '../check/violation.js';
import { cached } from '../collections.js';
import type { FindingChange, FindingKey } from '../compare/change.js';
import type { State } from '../compare/compare.js';
import { compare } from '../compare/compare.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { memoize } from '../memoize.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { blank, mergeRanges, type Range } from '../syntax/spans.js';
import type { AppliedFixes } from './applied-fixes.js';
import type { Problem, Wording } from './problem.js';
import { fixesAround, fixesNaming } from './suspects.js';

// The guards must find nothing after a change that they did not find before.

const MOST_BRANCHES = 4;

function keyOf(violation: Violation): FindingKey<Violation> {
  const { doc, node, start, detail = '' } = violation.report;
  const offset = !node.parent && start === 0 ? undefined : start;
  return {
    finding: violation,
    path: doc.path,
    topic: `${violation.rule.id}\0${detail}`,
    offset,
    certain: violation.decided,
  };
}

/** What the guards find in the scopes that the fixes reach, and did not find there before. */
function addedBy(applied: AppliedFixes, guards: Checker): FindingChange<Violation>[] {
  const { configs, pairing } = applied.comparison;
  if (configs.every(({ root }) => guards.planFor(root.doc.dialect).isEmpty)) return [];
  const old = [...new Set([...configs, ...applied.comparison.reachedScopes.flatMap((scope) => scope.configs)])];
  const stateOf = (repository: Repository, all: LoadedConfig[]): State<Violation> => ({
    repository,
    findings(paths) {
      const wanted = paths ? all.filter(({ docs }) => [...docs].some(({ path }) => paths.has(path))) : all;
      return guards.evaluate(repository, [wanted])[0].map(keyOf);
    },
  });
  const present = old.flatMap((config) => pairing.newConfig(config) ?? []);
  return compare(stateOf(applied.before, old), stateOf(applied.after, present), applied).addedFindings();
}

function problemsOf(applied: AppliedFixes, guards: Checker, wordings: Map<Rule, Wording>): Problem[] {
  return addedBy(applied, guards).map(({ finding: violation, key }) => {
    const { doc, node, start, captures } = violation.report;
    const wording = cached(wordings, violation.rule, (): Wording => {
      const [verb, message] = [violation.decided ? 'would' : 'may', violation.message(true)];
      return (_subjects, places) =>
        `It ${verb} break \`${violation.rule.id}\` at ${places}: ${message.replace(/[^.!?]$/, '$&.')}`;
    });
    function* suspects(): Generator<Fix[]> {
      const [around, named] = [fixesAround(applied, doc, node), fixesNaming(applied, Object.values(captures))];
      if (node.parent) yield around.next().value;
      yield named;
      yield* around;
    }
    const leads = { key, suspects };
    return {
      code: 'breaks-rule',
      wording,
      subject: '',
      points: [applied.oldPoint(doc.path, start)],
      culprits: [],
      leads,
    };
  });
}

/** The branches of each conditional in a template that has more than one. */
const choicesIn = memoize(({ parsed: { tags } }: Doc): Range[][] => {
  const byOpener = new Map<number, Range[]>();
  for (const { role, opener, start, end } of tags.all) {
    const branches = cached(byOpener, opener, () => []);
    if (branches.length > 0) branches[branches.length - 1].end = start;
    if (role !== 'close') branches.push({ start: end, end });
  }
  return [...byOpener.values()].filter(({ length }) => length > 1);
});

/** A template with only one branch of each conditional filled in: that of this number, or the last. */
function withBranch(doc: Doc, number: number): Doc {
  const others = choicesIn(doc).flatMap((branches) => branches.toSpliced(Math.min(number, branches.length - 1), 1));
  try {
    return others.length > 0 ? doc.withText(blank(doc.text, mergeRanges(others))) : doc;
  } catch {
    return doc;
  }
}

/** What one branch of a conditional has is not there for another, so each that a fix is in is also judged alone. */
function branchesOf({ fixes }: AppliedFixes): number[] {
  const numbers = fixes.flatMap(({ doc, start }) => {
    const choices = doc.template ? choicesIn(doc) : [];
    return choices.map((branches) => branches.findIndex((branch) => branch.start <= start && start <= branch.end));
  });
  return [...new Set(numbers)].filter((number) => number >= 0 && number < MOST_BRANCHES);
}

export function newFindings(applied: AppliedFixes, guards: Checker): Problem[] {
  const wordings = new Map<Rule, Wording>();
  const views = branchesOf(applied).map((number) => applied.seenAs((doc) => withBranch(doc, number)));
  const problems = [applied, ...views].flatMap((view) => problemsOf(view, guards, wordings));
  return views.length > 0 ? [...new Map(problems.map((problem) => [problem.leads?.key, problem])).values()] : problems;
}
