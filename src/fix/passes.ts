import type { Hit } from '../check/violation.js';
import { cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { EditMap } from '../edit/edit-map.js';
import { compose, type TracedEdit } from '../edit/history.js';
import { lossesOf } from './losses.js';
import type { Point } from './problem.js';
import type { Group } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { candidatesIn } from './candidates.js';
import type { Fixer } from './fixer.js';
import { type Account, type FileHistory, type Outcome, outcomeOf } from './outcome.js';
import { Pass } from './pass.js';
import { retire } from './retire.js';
import { type Standing, standingOf } from './checked-state.js';

const NEVER_SETTLES = 'Its fix and that of another rule would keep changing the same text.';

/** A file's versions so far, and the rules that made each from the one before. */
interface Versions {
  texts: string[];
  rules: Set<Rule>[];
}

/** The rules that keep a file from settling: it has come back to an earlier text, or grows without end. */
function restlessRules({ texts, rules }: Versions, maxPasses: number): Rule[] {
  const latest = texts[texts.length - 1];
  const earlier = texts.indexOf(latest);
  // Compared with the text at half the passes, growth at any steady rate shows long before the last pass.
  const swells = rules.length > 4 && latest.length > 4 * texts[rules.length >> 1].length + 20_000;
  const endless = swells || rules.length > maxPasses;
  if (earlier === texts.length - 1 && !endless) return [];
  return rules.slice(endless ? -2 : earlier).flatMap((fired) => [...fired]);
}

/** Fixes some groups of files, a pass at a time, until a pass changes nothing. */
export function settle(groups: Group[], repository: Repository, fixer: Fixer): Outcome {
  const first = standingOf(repository, groups, fixer.checker);
  const banned = new Map<string, Set<Rule>>();
  for (;;) {
    const outcome = attempt(first, banned, fixer);
    if (outcome) return outcome;
  }
}

/** Undefined if some rules turned out never to settle. They are then in `banned`, and all must start again. */
function attempt(first: Standing, banned: Map<string, Set<Rule>>, fixer: Fixer): Outcome | undefined {
  const account: Account = { histories: new Map(), overridden: [], losses: [], deleted: new Map(), plans: [] };
  const lineOf = (path: string, offset: number): number =>
    originalLine(first.repository, account.histories.get(path), path, offset);
  const versions = new Map<string, Versions>();
  const vetoOf = ({ report, rule }: Hit): string | undefined =>
    banned.get(report.doc.path)?.has(rule) ? NEVER_SETTLES : undefined;
  for (let standing = first; ; ) {
    const candidates = candidatesIn(standing, fixer, vetoOf);
    // A plan is all or nothing, so it shares its pass with no other fix.
    const retired = retire(standing, candidates, fixer, lineOf);
    const made = retired.made ?? new Pass(standing, fixer, candidates).run();
    const held = new Map([...candidates.held, ...retired.held]);
    if (retired.made || !made) account.plans.push(...retired.plans);
    if (!made) return outcomeOf(first, standing, held, account, fixer);
    for (const [path, hit] of made.deleted ?? []) account.deleted.set(path, hit);
    const moved = ({ path, offset }: Point): Point => ({ path, offset: made.change.forward(path, offset) });
    account.overridden = [...account.overridden, ...made.overridden].map((one) => ({
      ...one,
      points: one.points.map(moved),
    }));
    account.losses = [...account.losses, ...lossesOf(made.change)];
    let restless = false;
    for (const { before, after, map } of made.change.rewrites) {
      const edits = map.edits.map((edit) => ({ ...edit, traces: edit.fixes.map(made.hitOf) }));
      const hits = edits.flatMap(({ traces }) => traces);
      record(account.histories, before, after, edits);
      const own = cached(versions, after.path, (): Versions => ({ texts: [before.text], rules: [] }));
      own.texts.push(after.text);
      own.rules.push(new Set(hits.map(({ rule }) => rule)));
      const rules = restlessRules(own, 20 + 2 * fixer.config.rules.length);
      for (const path of rules.length > 0 ? new Set([after.path, ...hits.map(({ report }) => report.doc.path)]) : []) {
        banned.set(path, new Set([...(banned.get(path) ?? []), ...rules]));
        restless = true;
      }
    }
    if (restless) return undefined;
    if (fixer.once) return outcomeOf(first, made.next, held, account, fixer);
    standing = made.next;
  }
}

function originalLine(first: Repository, history: FileHistory | undefined, path: string, offset: number): number {
  const doc = history?.original ?? first.documentAt(path);
  return doc?.lineAt(history ? new EditMap(history.edits).backward(offset) : offset) ?? 1;
}

function record(histories: Map<string, FileHistory>, before: Doc, after: Doc, edits: TracedEdit<Hit>[]): void {
  const earlier = histories.get(before.path);
  histories.set(before.path, {
    original: earlier?.original ?? before,
    text: after.text,
    edits: compose(earlier?.edits ?? [], edits, after.text),
  });
}
