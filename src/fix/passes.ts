import type { Violation } from '../check/violation.js';
import { cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { EditMap } from '../edit/edit-map.js';
import { compose, type TracedEdit } from '../edit/history.js';
import type { Refusal } from '../errors.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { candidatesIn } from './candidates.js';
import { type CheckedState, checkState } from './checked-state.js';
import type { Fixer } from './fixer.js';
import { destroyedBy, lossesOf } from './losses.js';
import { type FileHistory, type Outcome, outcomeOf, type Progress } from './outcome.js';
import { Pass } from './pass.js';
import type { Point } from './problem.js';
import { retire } from './retire.js';

const NEVER_SETTLES: Refusal = {
  code: 'unstable',
  message: 'Its fix and that of another rule would keep changing the same text.',
};

/** A file's versions so far, and the rules that made each from the one before. */
interface Versions {
  texts: string[];
  rules: Set<Rule>[];
}

/** The rules that keep a file from settling: it has come back to an earlier text, or grows without end. */
function loopingRules({ texts, rules }: Versions, maxPasses: number): Rule[] {
  const latest = texts[texts.length - 1];
  const earlier = texts.indexOf(latest);
  // Compared with the text at half the passes, growth at any steady rate shows long before the last pass.
  const swells = rules.length > 4 && latest.length > 4 * texts[rules.length >> 1].length + 20_000;
  const endless = swells || rules.length > maxPasses;
  if (earlier === texts.length - 1 && !endless) return [];
  return rules.slice(endless ? -2 : earlier).flatMap((fired) => [...fired]);
}

/** Fixes some groups of files, a pass at a time, until a pass changes nothing. */
export function fixUntilStable(groups: IncludeGroup[], repository: Repository, fixer: Fixer): Outcome {
  const first = checkState(repository, groups, fixer.checker);
  const banned = new Map<string, Set<Rule>>();
  for (;;) {
    const outcome = attempt(first, banned, fixer);
    if (outcome) return outcome;
  }
}

/** Undefined if some rules turned out never to settle. They are then in `banned`, and all must start again. */
function attempt(first: CheckedState, banned: Map<string, Set<Rule>>, fixer: Fixer): Outcome | undefined {
  const progress: Progress = {
    histories: new Map(),
    overridden: [],
    losses: [],
    destroyed: [],
    deleted: new Map(),
    plans: [],
  };
  const lineOf = (path: string, offset: number): number =>
    originalLine(first.repository, progress.histories.get(path), path, offset);
  const versions = new Map<string, Versions>();
  const vetoOf = ({ report, rule }: Violation): Refusal | undefined =>
    banned.get(report.doc.path)?.has(rule) ? NEVER_SETTLES : undefined;
  for (let state = first; ; ) {
    const candidates = candidatesIn(state, fixer, vetoOf);
    // A plan is all or nothing, so it shares its pass with no other fix.
    const retired = retire(state, candidates, fixer, lineOf);
    const result = retired.result ?? new Pass(state, fixer, candidates).run();
    const held = new Map([...candidates.held, ...retired.held]);
    if (retired.result || !result) progress.plans.push(...retired.plans);
    if (!result) return outcomeOf(first, state, held, progress, fixer);
    for (const [path, violation] of result.deleted ?? []) progress.deleted.set(path, violation);
    const moved = ({ path, offset }: Point): Point => ({ path, offset: result.applied.forward(path, offset) });
    progress.overridden = [...progress.overridden, ...result.overridden].map((one) => ({
      ...one,
      points: one.points.map(moved),
    }));
    progress.losses = [...progress.losses, ...lossesOf(result.applied)];
    progress.destroyed = [...progress.destroyed, ...destroyedBy(result.applied), ...(result.destroyed ?? [])];
    let loops = false;
    for (const { before, after, map } of result.applied.rewrites) {
      const edits = map.edits.map((edit) => ({ ...edit, traces: edit.fixes.map(result.violationOf) }));
      const violations = edits.flatMap(({ traces }) => traces);
      record(progress.histories, before, after, edits);
      const own = cached(versions, after.path, (): Versions => ({ texts: [before.text], rules: [] }));
      own.texts.push(after.text);
      own.rules.push(new Set(violations.map(({ rule }) => rule)));
      const rules = loopingRules(own, 20 + 2 * fixer.config.rules.length);
      for (const path of rules.length > 0
        ? new Set([after.path, ...violations.map(({ report }) => report.doc.path)])
        : []) {
        banned.set(path, new Set([...(banned.get(path) ?? []), ...rules]));
        loops = true;
      }
    }
    if (loops) return undefined;
    if (fixer.once) return outcomeOf(first, result.next, held, progress, fixer);
    state = result.next;
  }
}

function originalLine(first: Repository, history: FileHistory | undefined, path: string, offset: number): number {
  const doc = history?.original ?? first.documentAt(path);
  return doc?.lineAt(history ? new EditMap(history.edits).backward(offset) : offset) ?? 1;
}

function record(histories: Map<string, FileHistory>, before: Doc, after: Doc, edits: TracedEdit<Violation>[]): void {
  const earlier = histories.get(before.path);
  histories.set(before.path, {
    original: earlier?.original ?? before,
    text: after.text,
    edits: compose(earlier?.edits ?? [], edits, after.text),
  });
}
