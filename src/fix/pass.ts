import type { Hit } from '../check/violation.js';
import { isSuppressed } from '../check/suppress.js';
import { cached, groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { hazardOf, orphanedBranch } from '../edit/hazards.js';
import { prune } from '../edit/prune.js';
import { clearOfCuts, culprits, type Rewrite, rewrite } from '../edit/rewrite.js';
import { Change } from './applied-fixes.js';
import type { Problem } from './problem.js';
import type { Candidates } from './candidates.js';
import { disjoint, waitingForParents } from './choose.js';
import type { Fixer } from './fixer.js';
import { repeatingFixes } from './repeats.js';
import { type Standing, standingOf } from './checked-state.js';
import { shiftedSuppressions } from './suppressions.js';

type Choice = Map<Doc, Fix[]>;

function spotOf({ doc, start }: Fix): string {
  return `${doc.path}:${start}`;
}

/** The fixes that would leave an `else` with no `if`. The program may well read that as something else. */
export function orphaningFixes(fixes: readonly Fix[]): Map<Fix, string> {
  const gone = new Set(fixes.flatMap((fix) => (fix.adds.length === 0 ? fix.gone : [])));
  return new Map(
    fixes.flatMap((fix): [Fix, string][] => {
      const reason = orphanedBranch(fix, (node) => gone.has(node));
      return reason ? [[fix, reason]] : [];
    }),
  );
}

/** The verified files of a pass, and what they lead to. */
export interface Made {
  rewrites: Rewrite[];
  /** The files and links that go, with the finding that each goes for. */
  deleted?: Map<string, Hit>;
  hitOf(fix: Fix): Hit;
  change: Change;
  overridden: Problem[];
  next: Standing;
}

/** Makes every fix that can be made at once. Each that is held back changes what the others may do, so it starts over. */
export class Pass {
  readonly held: Map<Hit, string>;
  private readonly standing: Standing;
  private readonly fixer: Fixer;
  private readonly hits: Map<Fix, Hit>;
  private readonly candidates: Choice;
  /** The removals of emptied parents, and the parents that have to stay after all. */
  private readonly prunings = new Map<string, Fix>();
  private readonly unpruned = new Set<Fix>();
  private readonly verified = new Map<Doc, { fixes: Fix[]; result: Rewrite }>();

  constructor(standing: Standing, fixer: Fixer, { hits, held }: Candidates) {
    this.standing = standing;
    this.fixer = fixer;
    this.hits = hits;
    this.held = held;
    this.candidates = groupBy(hits.keys(), (fix) => fix.doc);
  }

  readonly hitOf = (fix: Fix): Hit => this.hits.get(fix) as Hit;

  /** Undefined if no fix can be made. */
  run(): Made | undefined {
    for (let choice = this.choose(); choice.size > 0; choice = this.choose()) {
      const progress = this.attempt(choice);
      if (progress) return progress;
    }
    return undefined;
  }

  /** The cheapest checks come first. Undefined if one of them held a fix back. */
  private attempt(choice: Choice): Made | undefined {
    const { standing, fixer, hitOf } = this;
    if (this.hold(orphaningFixes([...choice.values()].flat()))) return undefined;
    const rewrites = [...choice].flatMap(([doc, own]) => this.verify(doc, own) ?? []);
    if (rewrites.length < choice.size || this.hold(shiftedSuppressions(rewrites, standing))) return undefined;
    const change = Change.of(standing.repository, rewrites);
    const { held, overridden } = fixer.gate.judge(change, (fix) => hitOf(fix).rule);
    if (this.hold(held)) return undefined;
    const next = standingOf(change.after, standing.groups, fixer.checker);
    if (!fixer.once && this.hold(repeatingFixes(change.rewrites, next, hitOf))) return undefined;
    return { rewrites, hitOf, change, overridden, next };
  }

  private choose(): Choice {
    const choice: Choice = new Map();
    const live = [...this.hits].filter(([, hit]) => !this.held.has(hit));
    const waits = waitingForParents(new Map(live));
    for (const [doc, candidates] of this.candidates) {
      const open = candidates.filter((fix) => !this.held.has(this.hitOf(fix)) && !waits(fix));
      let fixes = disjoint(open, (fix) => this.hitOf(fix).rank);
      if (fixes.some((fix) => this.hitOf(fix).rule.prune))
        fixes = prune(doc, fixes, (removal, inner) => this.pruning(removal, inner));
      if (fixes.length > 0) choice.set(doc, clearOfCuts(doc, fixes));
    }
    return choice;
  }

  private pruning(removal: Fix, inner: Fix[]): Fix | undefined {
    const { doc, start } = removal;
    const cause = inner.find((fix) => this.hitOf(fix).rule.prune);
    if (!cause || isSuppressed(doc, this.hitOf(cause).rule, start)) return undefined;
    const fix = cached(this.prunings, spotOf(removal), () => ({ ...removal, keepsComments: cause.keepsComments }));
    if (this.unpruned.has(fix) || hazardOf(fix)) return undefined;
    this.hits.set(fix, this.hitOf(cause));
    return fix;
  }

  private verify(doc: Doc, fixes: Fix[]): Rewrite | undefined {
    const known = this.verified.get(doc);
    if (known?.fixes.length === fixes.length && known.fixes.every((fix, index) => fix === fixes[index]))
      return known.result;
    const result = rewrite(doc, fixes);
    if (typeof result === 'string') {
      this.hold(culprits(doc, fixes, result));
      return undefined;
    }
    this.verified.set(doc, { fixes, result });
    return result;
  }

  /** Returns whether there was anything to hold. An emptied parent that cannot go just stays. */
  private hold(reasons: Map<Fix, string>): boolean {
    for (const [fix, reason] of reasons) {
      if (this.prunings.get(spotOf(fix)) === fix) this.unpruned.add(fix);
      else this.held.set(this.hitOf(fix), reason);
    }
    return reasons.size > 0;
  }
}
