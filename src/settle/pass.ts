import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../fix/fix.js';
import { hazardOf } from '../fix/hazards.js';
import { planRemoval } from '../fix/plan.js';
import { prune } from '../fix/prune.js';
import { clearOfCuts, culprits, type Rewrite, rewrite } from '../fix/rewrite.js';
import type { Hit } from '../lint/hit.js';
import { isSuppressed } from '../lint/suppress.js';
import { Broken } from '../lint/workspace.js';
import type { Rule } from '../rules/rule.js';
import { unencodable } from '../syntax/encoding.js';
import { lastAtOrBefore, type Node } from '../syntax/node.js';
import { disjoint, waitingForParents } from './choose.js';
import { removalsThatDangle, replacementsThatDangle } from './dangling.js';
import { rejectedFixes } from './rejects.js';
import { repeatingFixes } from './repeats.js';
import type { State } from './state.js';
import { shiftedSuppressions } from './suppressions.js';

type Choice = Map<Doc, Fix[]>;

function only(choice: Choice, keep: (fix: Fix) => boolean): Choice {
  return new Map([...choice].map(([doc, fixes]) => [doc, fixes.filter(keep)]));
}

/** Makes every fix that can be made at once. Each that is held back changes what the others may do, so it starts over. */
export class Pass {
  readonly held = new Map<Hit, string>();
  private readonly state: State;
  private readonly hits = new Map<Fix, Hit>();
  private readonly candidates: Map<Doc, Fix[]>;
  /** The removals of emptied parents, and the parents that have to stay after all. */
  private readonly prunings = new Map<Node, Fix>();
  private readonly unpruned = new Set<Node>();
  private readonly verified = new Map<Doc, { fixes: Fix[]; result: Rewrite }>();

  /** `vetoOf` gives a reason that comes from earlier passes. */
  constructor(state: State, vetoOf: (hit: Hit) => string | undefined) {
    this.state = state;
    for (const hit of state.hits) {
      if (!hit.fixable) continue;
      const plan = vetoOf(hit) ?? this.plan(hit);
      if (typeof plan === 'string') this.held.set(hit, plan);
      else this.hits.set(plan, hit);
    }
    this.holdLoneWishes();
    this.candidates = groupBy(this.hits.keys(), (fix) => fix.doc);
  }

  hitOf(fix: Fix): Hit {
    return this.hits.get(fix) as Hit;
  }

  /** The verified files and the state that they lead to, or undefined if no fix can be made. */
  run(): { rewrites: Rewrite[]; next: State } | undefined {
    const { state } = this;
    const { entries, snapshot } = state;
    const ruleOf = (fix: Fix): Rule => this.hitOf(fix).rule;
    for (let choice = this.choose(); choice.size > 0; choice = this.choose()) {
      if (this.hold(rejectedFixes(entries, [...choice.values()].flat()))) continue;
      if (
        this.hold(
          removalsThatDangle(
            entries,
            only(choice, (fix) => fix.removes),
            snapshot,
            ruleOf,
          ),
        )
      )
        continue;
      const rewrites = [...choice].flatMap(([doc, fixes]) => this.verify(doc, fixes) ?? []);
      if (rewrites.length < choice.size) continue;
      const next = state.with(rewrites.map(({ after }) => after));
      if (this.hold(shiftedSuppressions(rewrites, state))) continue;
      if (!snapshot.workspace.options.once && this.hold(repeatingFixes(rewrites, next, (fix) => this.hitOf(fix))))
        continue;
      if (
        !this.hold(
          replacementsThatDangle(
            entries,
            only(choice, (fix) => !fix.removes && !fix.appendsTo),
            snapshot,
            next.snapshot,
            ruleOf,
          ),
        )
      )
        return { rewrites, next };
    }
    return undefined;
  }

  private plan(hit: Hit): Fix | string {
    if (hit.partial) return 'This text is shared, and the finding does not hold everywhere that it is used.';
    const fix = hit.plan();
    if (typeof fix === 'string') return fix;
    return this.lockOn(fix.doc) ?? hazardOf(fix) ?? this.unwritable(fix) ?? this.suppressedInside(fix, hit) ?? fix;
  }

  /** An included file is changed only if every place that includes it asks for the same change. */
  private holdLoneWishes(): void {
    const wishes = [...this.hits.keys()].filter(({ users }) => users !== undefined);
    for (const same of groupBy(wishes, ({ doc, edits }) => JSON.stringify([doc.path, edits])).values()) {
      const places = [...groupBy(same, (fix) => this.hitOf(fix).report.node).values()].reduce(
        (sum, [fix]) => sum + this.hitOf(fix).places.length,
        0,
      );
      const path = this.state.snapshot.workspace.display(same[0].doc.path);
      if (places >= (same[0].users ?? 0)) continue;
      this.hold(
        new Map(
          same.map((fix) => [fix, `The setting is in ${path}, which is shared with others or is not being fixed.`]),
        ),
      );
    }
  }

  private lockOn({ path }: Doc): string | undefined {
    const { targets, options } = this.state.snapshot.workspace;
    return targets.get(path)?.outside ? 'The file is outside the repository.' : options.locked?.(path);
  }

  private unwritable({ doc, edits, start, end }: Fix): string | undefined {
    const file = this.state.snapshot.workspace.load(doc.path);
    const char =
      edits &&
      !(file instanceof Broken) &&
      unencodable(edits.map(({ text }) => text).join(''), doc.slice({ start, end }), file);
    return char ? `The file's encoding cannot hold "${char}".` : undefined;
  }

  private suppressedInside({ doc, start, end, gone }: Fix, { rule }: Hit): string | undefined {
    if (gone.length > 0 && isSuppressed(doc, rule.id, start))
      return 'The rule is suppressed on the line that it would change.';
    const suppressed = this.state.suppressed.get(doc) ?? [];
    let index = lastAtOrBefore(suppressed.length, (at) => suppressed[at].report.start, start) + 1;
    for (; index < suppressed.length && suppressed[index].report.start < end; index++) {
      if (suppressed[index].rule !== rule) continue;
      return `It would take with it a finding that is suppressed, on line ${doc.lines.lineOf(suppressed[index].report.start)}.`;
    }
    return undefined;
  }

  private choose(): Choice {
    const choice: Choice = new Map();
    const live = [...this.hits].filter(([, hit]) => !this.held.has(hit));
    const waits = waitingForParents(new Map(live));
    for (const [doc, candidates] of this.candidates) {
      const open = candidates.filter((fix) => !this.held.has(this.hitOf(fix)) && !waits(fix));
      let fixes = disjoint(open, (fix) => this.hitOf(fix).rank);
      if (fixes.some((fix) => this.hitOf(fix).rule.prune))
        fixes = prune(doc, fixes, (parent, inner) => this.pruning(doc, parent, inner));
      if (fixes.length > 0) choice.set(doc, clearOfCuts(doc, fixes));
    }
    return choice;
  }

  private pruning(doc: Doc, parent: Node, inner: Fix[]): Fix | undefined {
    const cause = inner.find((fix) => this.hitOf(fix).rule.prune);
    if (!cause || this.unpruned.has(parent) || isSuppressed(doc, this.hitOf(cause).rule.id, parent.start))
      return undefined;
    const fix = this.prunings.get(parent) ?? planRemoval(doc, parent, cause.keepsComments === true);
    if (hazardOf(fix)) return undefined;
    this.prunings.set(parent, fix);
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
      if (this.prunings.get(fix.gone[0]) === fix) this.unpruned.add(fix.gone[0]);
      else this.held.set(this.hitOf(fix), reason);
    }
    return reasons.size > 0;
  }
}
