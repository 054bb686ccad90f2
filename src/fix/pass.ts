import { isSuppressed } from '../check/suppress.js';
import type { Violation } from '../check/violation.js';
import { cached, groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { hazardOf, orphanedBranch } from '../edit/hazards.js';
import { prune } from '../edit/prune.js';
import { clearOfCuts, culprits, rewrite } from '../edit/rewrite.js';
import type { Rewrite } from '../edit/rewritten.js';
import type { Refusal } from '../errors.js';
import { AppliedFixes } from './applied-fixes.js';
import type { Candidates } from './candidates.js';
import { type CheckedState, checkState } from './checked-state.js';
import { disjoint, waitingForParents } from './choose.js';
import type { Fixer } from './fixer.js';
import type { Destroyed } from './losses.js';
import type { Problem } from './problem.js';
import { refuseAll } from './problem.js';
import { repeatingFixes } from './repeats.js';
import { shiftedSuppressions } from './suppressions.js';

type Choice = Map<Doc, Fix[]>;

function positionOf({ doc, start }: Fix): string {
  return `${doc.path}:${start}`;
}

/** The fixes that would leave an `else` with no `if`. The program may well read that as something else. */
export function orphaningFixes(fixes: readonly Fix[]): Map<Fix, Refusal> {
  const gone = new Set(fixes.flatMap((fix) => (fix.adds.length === 0 ? fix.gone : [])));
  return refuseAll(
    'unsafe-edit',
    fixes.flatMap((fix): [Fix, string][] => {
      const reason = orphanedBranch(fix, (node) => gone.has(node));
      return reason ? [[fix, reason]] : [];
    }),
  );
}

/** The verified files of a pass, and what they lead to. */
export interface PassResult {
  /** The instances that a plan is known to destroy, although their block stays. */
  destroyed?: Destroyed[];
  rewrites: Rewrite[];
  /** The files and links that go, with the finding that each goes for. */
  deleted?: Map<string, Violation>;
  violationOf(fix: Fix): Violation;
  applied: AppliedFixes;
  overridden: Problem[];
  next: CheckedState;
}

/** Makes every fix that can be made at once. Each that is held back changes what the others may do, so it starts over. */
export class Pass {
  readonly held: Map<Violation, Refusal>;
  private readonly state: CheckedState;
  private readonly fixer: Fixer;
  private readonly violations: Map<Fix, Violation>;
  private readonly candidates: Choice;
  /** The removals of emptied parents, and the parents that have to stay after all. */
  private readonly prunings = new Map<string, Fix>();
  private readonly unpruned = new Set<Fix>();
  private readonly verified = new Map<Doc, { fixes: Fix[]; result: Rewrite }>();

  constructor(state: CheckedState, fixer: Fixer, { violations, held }: Candidates) {
    this.state = state;
    this.fixer = fixer;
    this.violations = violations;
    this.held = held;
    this.candidates = groupBy(violations.keys(), (fix) => fix.doc);
  }

  readonly violationOf = (fix: Fix): Violation => this.violations.get(fix) as Violation;

  /** Undefined if no fix can be made. */
  run(): PassResult | undefined {
    for (let choice = this.choose(); choice.size > 0; choice = this.choose()) {
      const progress = this.attempt(choice);
      if (progress) return progress;
    }
    return undefined;
  }

  /** The cheapest checks come first. Undefined if one of them held a fix back. */
  private attempt(choice: Choice): PassResult | undefined {
    const { state, fixer, violationOf } = this;
    if (this.hold(orphaningFixes([...choice.values()].flat()))) return undefined;
    const rewrites = [...choice].flatMap(([doc, own]) => this.verify(doc, own) ?? []);
    if (rewrites.length < choice.size || this.hold(shiftedSuppressions(rewrites, state))) return undefined;
    const applied = AppliedFixes.of(state.repository, rewrites);
    const { held, overridden } = fixer.gate.judge(applied, (fix) => violationOf(fix).rule);
    if (this.hold(held)) return undefined;
    const next = checkState(applied.after, state.groups, fixer.checker);
    if (!fixer.once && this.hold(repeatingFixes(applied.rewrites, next, violationOf))) return undefined;
    return { rewrites, violationOf, applied, overridden, next };
  }

  private choose(): Choice {
    const choice: Choice = new Map();
    const live = [...this.violations].filter(([, violation]) => !this.held.has(violation));
    const waits = waitingForParents(new Map(live));
    for (const [doc, candidates] of this.candidates) {
      const open = candidates.filter((fix) => !this.held.has(this.violationOf(fix)) && !waits(fix));
      let fixes = disjoint(open, (fix) => this.violationOf(fix).rank);
      if (fixes.some((fix) => this.violationOf(fix).rule.prune))
        fixes = prune(doc, fixes, (removal, inner) => this.pruning(removal, inner));
      if (fixes.length > 0) choice.set(doc, clearOfCuts(doc, fixes));
    }
    return choice;
  }

  private pruning(removal: Fix, inner: Fix[]): Fix | undefined {
    const { doc, start } = removal;
    const cause = inner.find((fix) => this.violationOf(fix).rule.prune);
    if (!cause || isSuppressed(doc, this.violationOf(cause).rule, start)) return undefined;
    const fix = cached(this.prunings, positionOf(removal), () => ({ ...removal, keepsComments: cause.keepsComments }));
    if (this.unpruned.has(fix) || hazardOf(fix)) return undefined;
    this.violations.set(fix, this.violationOf(cause));
    return fix;
  }

  private verify(doc: Doc, fixes: Fix[]): Rewrite | undefined {
    const known = this.verified.get(doc);
    if (known?.fixes.length === fixes.length && known.fixes.every((fix, index) => fix === fixes[index]))
      return known.result;
    const result = rewrite(doc, fixes);
    if (typeof result === 'string') {
      this.hold(refuseAll('unsafe-edit', culprits(doc, fixes, result)));
      return undefined;
    }
    this.verified.set(doc, { fixes, result });
    return result;
  }

  /** Returns whether there was anything to hold. An emptied parent that cannot go just stays. */
  private hold(reasons: Map<Fix, Refusal>): boolean {
    for (const [fix, reason] of reasons) {
      if (this.prunings.get(positionOf(fix)) === fix) this.unpruned.add(fix);
      else this.held.set(this.violationOf(fix), reason);
    }
    return reasons.size > 0;
  }
}
