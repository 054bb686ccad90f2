import type { Checker } from '../check/checker.js';
import type { Violation } from '../check/violation.js';
import { cached, surplus, tally } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { memoize } from '../memoize.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Rule } from '../rules/rule.js';
import { blank, mergeRanges, type Range } from '../syntax/spans.js';
import type { AppliedFixes } from './applied-fixes.js';
import type { Problem, Wording } from './problem.js';
import { fixesAround, fixesNaming } from './suspects.js';

// The guards must find nothing after a change that they did not find before.

const MOST_BRANCHES = 4;

function keyOf(
  { rule, report }: Violation,
  decided: boolean,
  anchorOf: (offset: number) => number | undefined,
): string {
  const { doc, node, start, detail } = report;
  return [rule.id, doc.path, !node.parent && start === 0 ? 'file' : anchorOf(start), detail, decided].join('\0');
}

function compare(applied: AppliedFixes, guards: Checker, wordings: Map<Rule, Wording>): Problem[] {
  const { before, after } = applied;
  const isGuarded = ({ root }: LoadedConfig): boolean => !guards.planFor(root.doc.dialect).isEmpty;
  if (!applied.configs.some(isGuarded)) return [];
  const old = [...new Set([...applied.configs, ...applied.scopes.flatMap(({ configs }) => configs)])];
  const [found] = guards.evaluate(after, [old.flatMap((config) => applied.counterpart(config, after) ?? [])]);
  if (found.length === 0) return [];
  const paths = new Set(found.map(({ report }) => report.doc.path));
  const [known] = guards.evaluate(before, [old.filter(({ docs }) => [...docs].some(({ path }) => paths.has(path)))]);
  // What was certain before excuses a doubt, and not the other way round.
  const counts = tally(
    known.flatMap((violation) =>
      [...new Set([violation.decided, false])].map((decided) =>
        keyOf(violation, decided, (offset) => applied.oldAnchor(violation.report.doc.path, offset)),
      ),
    ),
  );
  const newKey = (violation: Violation): string =>
    keyOf(violation, violation.decided, (offset) => applied.newAnchor(violation.report.doc.path, offset));
  return surplus(found, counts, newKey).map((violation) => {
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
    const leads = { key: newKey(violation), suspects };
    return { wording, subject: '', points: [applied.oldPoint(doc.path, start)], culprits: [], leads };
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
  const problems = [applied, ...views].flatMap((view) => compare(view, guards, wordings));
  return views.length > 0 ? [...new Map(problems.map((problem) => [problem.leads?.key, problem])).values()] : problems;
}
