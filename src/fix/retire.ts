import { isSuppressed } from '../check/suppress.js';
import type { Violation } from '../check/violation.js';
import { groupBy } from '../collections.js';
import type { Evidence } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { hazardOf } from '../edit/hazards.js';
import { pruneConditionals } from '../edit/prune.js';
import { rewrite } from '../edit/rewrite.js';
import type { Rewrite } from '../edit/rewritten.js';
import { containerOf } from '../embedded/paths.js';
import type { Refusal } from '../errors.js';
import { labelOf, matches } from '../model/roles.js';
import { type LineOf, remarksOn, stepLabel, treeOf } from '../refactor/describe.js';
import { fixOf } from '../refactor/edits.js';
import { evidenceOf } from '../refactor/evidence.js';
import type { RetirementPlan } from '../refactor/plan.js';
import { Planner, type Unchanged } from '../refactor/planner.js';
import type { Step } from '../refactor/steps.js';
import type { Retirement, Rule } from '../rules/rule.js';
import { AppliedFixes } from './applied-fixes.js';
import type { Candidates } from './candidates.js';
import { type CheckedState, checkState } from './checked-state.js';
import type { Fixer } from './fixer.js';
import type { Destroyed } from './losses.js';
import { alsoAdvice, asOverridden, isExcusable, type Objection, objectionsFrom, pointToChange } from './objections.js';
import { orphaningFixes, type PassResult } from './pass.js';
import { type Problem, refusal, shortList } from './problem.js';
import { remarksOnRoutes } from './rerouted.js';
import { shiftedSuppressions } from './suppressions.js';
import { unannouncedEffects } from './unannounced.js';

// A pass of retirements. Each plan is made whole or not at all.

interface Edited {
  rewrites: Rewrite[];
  deleted: string[];
  applied: AppliedFixes;
}

interface Passed extends Edited {
  overridden: Problem[];
  destroyed: Destroyed[];
}

/** The steps of one rule that hang together. */
class Plan {
  private readonly planner: Planner;
  private readonly rule: Rule;
  private readonly options: Retirement;
  private readonly steps: Step[];
  private readonly left: Unchanged[];
  private readonly fixer: Fixer;
  private readonly lineOf: LineOf;
  private readonly outermost: Step[];
  private readonly evidence: Map<Step, Evidence>;
  private readonly stepByFix = new Map<Fix, Step>();
  /** A plan that is held back is shown with its effects too. */
  private readonly edited: Edited | Refusal;

  constructor(planner: Planner, rule: Rule, steps: Step[], left: Unchanged[], fixer: Fixer, lineOf: LineOf) {
    this.planner = planner;
    this.rule = rule;
    this.options = rule.retires as Retirement;
    this.steps = steps;
    this.left = left;
    this.fixer = fixer;
    this.lineOf = lineOf;
    this.outermost = steps.filter((step) => planner.steps.around(step.place.doc.path, step) === step);
    this.evidence = evidenceOf(steps, planner);
    this.edited = this.edit();
  }

  describe(heldBack?: Refusal): RetirementPlan {
    const { planner, lineOf, edited } = this;
    const steps = treeOf(this.steps, planner, this.options, lineOf);
    const all = [
      ...('code' in edited ? [] : remarksOnRoutes(this.outermost, edited.applied, lineOf)),
      ...remarksOn(this.outermost, this.left, planner, lineOf),
    ];
    const remarks = [...new Map(all.map((remark) => [JSON.stringify(remark), remark])).values()];
    return { rule: this.rule.id, steps, remarks, heldBack: heldBack?.message };
  }

  private placeOf(path: string, offset: number): string {
    return `${this.fixer.display(path)}:${this.lineOf(path, offset)}`;
  }

  /** The chain from a root to a step, and what stops it there. */
  private stop(step: Step, { code, message }: Refusal): Refusal {
    const links: string[] = [];
    for (let at: Step | undefined = step; at; at = at.cause) {
      const where = at.reference
        ? this.placeOf(at.reference.visit.doc.path, at.reference.offset)
        : this.placeOf(at.place.doc.path, at.start);
      links.unshift(`${at.reason && `${at.reason}: `}\`${stepLabel(at, this.planner)}\` (${where})`);
    }
    const chain = (links.length > 6 ? [...links.slice(0, 2), '…', ...links.slice(-3)] : links).join(' → ');
    return { code, message: `${chain}. ${message}` };
  }

  private obstacleAt(step: Step): Refusal | undefined {
    const { fixer, planner } = this;
    const { place, start, isItem } = step;
    const kept = isItem ? undefined : planner.keptIn(place);
    if (kept)
      return refusal(
        'takes-too-much',
        kept === place ? 'It is to be kept.' : `\`${labelOf(kept)}\` in it is to be kept.`,
      );
    if (isSuppressed(place.doc, this.rule, start)) return refusal('suppressed', 'The rule is suppressed there.');
    if (fixer.config.ignores(containerOf(place.doc.path))) return refusal('locked', 'The config ignores its file.');
    if (planner.isNeededElsewhere(step))
      return refusal('shared', 'Its text is shared with a config in which it still works.');
    return refusal('locked', fixer.locked(place.doc.path));
  }

  private obstacle(): Refusal | undefined {
    const stuck = this.left.find(({ why }) => why === 'stuck');
    if (stuck) {
      const { doc, node } = stuck.place;
      const user = `\`${labelOf(stuck.place)}\` (${this.placeOf(doc.path, node.start)})`;
      const message = `${user} uses it, and can be neither trimmed nor removed. Change that first.`;
      return this.stop(stuck.cause, { code: 'still-used', message });
    }
    for (const step of this.steps) {
      const why = this.obstacleAt(step);
      if (why) return this.stop(step, why);
    }
    return undefined;
  }

  /** Whether `also` names it, or a block around it that goes too. */
  private isAllowed(step: Step): boolean {
    const steps = [step, ...this.planner.steps.enclosing(step)];
    return steps.some(({ place }) => this.options.also.some((selector) => matches(selector, place)));
  }

  /** Nobody watches a rule run, so it takes no dependent that it does not name. */
  private unnamedDependent(): Refusal | undefined {
    const unnamed = this.outermost.filter((step) => step.role === 'dependent' && !this.isAllowed(step));
    if (this.options.planIsShown || unnamed.length === 0) return undefined;
    const others = shortList(unnamed.slice(1).map((step) => `\`${stepLabel(step, this.planner)}\``));
    const message = `The rule's \`also\` does not name it${others && `, nor ${others}`}.`;
    return this.stop(unnamed[0], { code: 'takes-too-much', message });
  }

  /** The first objection, with the line to change and any `also` that would do instead. */
  private refusalFor(objections: Objection[]): Refusal {
    const [first] = objections;
    const { code, why, step = this.steps[0] } = first;
    const { path, offset } = pointToChange(first, step, this.planner);
    const also = isExcusable(first) ? `, or ${alsoAdvice(objections, this.options.planIsShown)}` : '';
    return this.stop(step, { code, message: `${why} Change ${this.placeOf(path, offset)} first${also}.` });
  }

  /** The plan's files as they would be, or why the edits cannot be made. */
  private edit(): Edited | Refusal {
    const { stepByFix } = this;
    for (const step of this.outermost) {
      const fix = fixOf(step, this.options);
      const hazard = typeof fix === 'string' ? fix : hazardOf(fix);
      if (hazard) return this.stop(step, { code: 'unsafe-edit', message: hazard });
      stepByFix.set(fix as Fix, step);
    }
    const rewrites: Rewrite[] = [];
    for (const [doc, own] of groupBy([...stepByFix.keys()], (fix) => fix.doc)) {
      const sorted = own.sort((a, b) => a.start - b.start);
      const result = rewrite(
        doc,
        pruneConditionals(doc, sorted, (fix) => (hazardOf(fix) ? undefined : fix)),
      );
      if (typeof result === 'string')
        return this.stop(stepByFix.get(own[0]) as Step, { code: 'unsafe-edit', message: result });
      rewrites.push(result);
    }
    const files = rewrites.map(({ before }) => before.path).filter((path) => this.planner.emptied.has(path));
    const deleted = files.flatMap((path) => [...this.planner.files.linksTo(path), path]);
    return { rewrites, deleted, applied: AppliedFixes.of(this.planner.repository, rewrites, deleted) };
  }

  judge(state: CheckedState): Passed | Refusal {
    const { edited, stepByFix } = this;
    const isForced = this.fixer.gate.forces(this.rule);
    const unproven = objectionsFrom(this.evidence, (step) => this.isAllowed(step));
    const isHarmful = !isForced && !unproven.every(isExcusable);
    const obstacle = this.obstacle() ?? (isHarmful ? this.refusalFor(unproven) : this.unnamedDependent());
    if (obstacle) return obstacle;
    if ('code' in edited) return edited;
    const firstOf = (held: Map<Fix, Refusal>): Refusal | undefined => {
      const [first] = held;
      return first && this.stop(stepByFix.get(first[0]) ?? this.steps[0], first[1]);
    };
    const lock = edited.deleted.map((path) => this.fixer.locked(path)).find(Boolean);
    const fault =
      refusal('locked', lock) ??
      firstOf(orphaningFixes([...stepByFix.keys()])) ??
      firstOf(shiftedSuppressions(edited.rewrites, state));
    if (fault) return fault;
    const { held, overridden } = this.fixer.gate.judge(edited.applied, () => this.rule);
    if (held.size > 0) return firstOf(held) as Refusal;
    const objections = [...unannouncedEffects(this.planner, this.outermost, edited.applied), ...unproven];
    if (objections.length > 0 && !isForced) return this.refusalFor(objections);
    const forced = objections.map((one) => asOverridden(one, one.step ?? this.steps[0], this.planner));
    const destroyed = [...this.evidence.values()]
      .flatMap((evidence) => (evidence.kind === 'harmless' && evidence.destroys) || [])
      .map(({ address, place }) => ({ address, path: place.doc.path }));
    return { ...edited, overridden: [...overridden, ...forced], destroyed };
  }
}

export interface Retired {
  /** Undefined if no plan can be made. */
  result: PassResult | undefined;
  /** The plans that are made; or if none is, those that are held back. */
  plans: RetirementPlan[];
  held: Map<Violation, Refusal>;
}

/** Makes the plans of the first rule that has any which can be made. `held` has the roots that cannot go in any case. */
export function retire(state: CheckedState, { held: vetoed }: Candidates, fixer: Fixer, lineOf: LineOf): Retired {
  const retired: Retired = { result: undefined, plans: [], held: new Map() };
  const roots = state.violations
    .filter((violation) => violation.fixable && violation.rule.retires && fixer.wants?.(violation) !== false)
    .sort((a, b) => a.rank - b.rank);
  for (const [rule, violations] of groupBy(roots, (violation) => violation.rule)) {
    const planner = new Planner(
      state.repository,
      violations.map(({ places }) => places[0]),
      rule.retires as Retirement,
    );
    const lefts = groupBy(planner.left, ({ cause }) => planner.scopeOf(cause.place.doc));
    const owners = groupBy(violations, ({ report }) => planner.scopeOf(report.doc));
    const passed: (Passed & { lead: Violation; plan: RetirementPlan })[] = [];
    for (const [scope, steps] of groupBy(planner.steps.all, ({ place }) => planner.scopeOf(place.doc))) {
      const own = owners.get(scope) ?? [];
      const plan = new Plan(planner, rule, steps, lefts.get(scope) ?? [], fixer, lineOf);
      const result = own.map((violation) => vetoed.get(violation)).find(Boolean) ?? plan.judge(state);
      if (!('code' in result)) passed.push({ ...result, lead: own[0], plan: plan.describe() });
      else {
        retired.plans.push(plan.describe(result));
        for (const violation of own) retired.held.set(violation, result);
      }
    }
    if (passed.length === 0) continue;
    const rewrites = passed.flatMap((one) => one.rewrites);
    const leads = new Map(passed.flatMap(({ lead, rewrites: own }) => own.map(({ before }) => [before, lead])));
    const deleted = new Map(passed.flatMap(({ lead, deleted: paths }) => paths.map((path) => [path, lead])));
    const applied = AppliedFixes.of(state.repository, rewrites, [...deleted.keys()]);
    const result: PassResult = {
      rewrites,
      deleted,
      applied,
      overridden: passed.flatMap(({ overridden }) => overridden),
      destroyed: passed.flatMap(({ destroyed }) => destroyed),
      violationOf: ({ doc }) => leads.get(doc) as Violation,
      next: checkState(applied.after, state.groups, fixer.checker),
    };
    return { ...retired, result, plans: passed.map(({ plan }) => plan) };
  }
  return retired;
}
