import { Checker } from '../check/checker.js';
import type { CheckSettings } from '../check/evaluation.js';
import { everyFile } from '../check/targets.js';
import { addTo, groupBy } from '../collections.js';
import type { Config } from '../config/config.js';
import type { Fix } from '../edit/fix.js';
import { rewrite } from '../edit/rewrite.js';
import type { Rewrite } from '../edit/rewritten.js';
import type { Refusal } from '../errors.js';
import type { Repository } from '../repository/repository.js';
import type { Rule } from '../rules/rule.js';
import { unnamedAliases } from './aliases.js';
import { AppliedFixes } from './applied-fixes.js';
import { blame, type Trial } from './blame.js';
import { unknownUses } from './blind-spots.js';
import { brokenDocuments } from './containers.js';
import { newFindings } from './findings.js';
import { brokenInvariants } from './invariants.js';
import { remainingMentions } from './mentions.js';
import { type Problem, placeWriter, reasonFor } from './problem.js';
import { brokenReferences } from './references.js';

export interface Verdict {
  /** The fixes to hold back, with the reason. The others must then be judged again without them. */
  held: Map<Fix, Refusal>;
  /** The problems that forced fixes bring about. */
  overridden: Problem[];
}

/** The gate, or something that asks it more than once. */
export type Judge = Pick<Gate, 'judge' | 'forces'>;

/** How much text the search for culprits may parse in one verdict. Beyond it, all suspects are held back together. */
const TRIAL_BUDGET = 48 << 20;
const FEWEST_TRIALS = 40;

/** Judges the result of fixes: the repository may have no problem that it did not have before. */
export class Gate {
  private readonly config: Config;
  private readonly display: CheckSettings['display'];
  private readonly forcesAll: boolean;
  private readonly guards: Checker;

  constructor(
    repository: Repository,
    config: Config,
    { today, display }: Omit<CheckSettings, 'coverage'>,
    forcesAll: boolean,
  ) {
    this.config = config;
    this.display = display;
    this.forcesAll = forcesAll;
    this.guards = new Checker({
      rules: config.guards(),
      coverage: everyFile(repository),
      today,
      display,
      keepUndecided: true,
    });
  }

  forces(rule: Rule): boolean {
    return this.forcesAll || rule.force === true;
  }

  judge(applied: AppliedFixes, ruleOf: (fix: Fix) => Rule): Verdict {
    const isForced = (fix: Fix): boolean => this.forces(ruleOf(fix));
    const overridden: Problem[] = [];
    // The first kinds know their culprits and say most. What they hold back may be all that the later ones would find.
    const kinds = [
      () => [
        ...brokenDocuments(applied.rewrites),
        ...unnamedAliases(applied.fixes, ruleOf),
        ...unknownUses(applied, this.config.ignores, this.display),
        ...brokenReferences(applied, (one, other) => ruleOf(one) === ruleOf(other)),
      ],
      () => this.blamed(applied, isForced),
      () => remainingMentions(applied),
    ];
    for (const find of kinds) {
      const problems = find();
      const held = spread(problems, isForced);
      if (held.size > 0) {
        const write = placeWriter(applied.before, this.display);
        return {
          held: new Map([...held].map(([fix, own]) => [fix, reasonFor(own, write, !ruleOf(fix).retires)])),
          overridden: [],
        };
      }
      const told = new Set(overridden.flatMap(({ points }) => points).map(({ path, offset }) => `${path}:${offset}`));
      const isNews = ({ unless, points: [first] }: Problem): boolean =>
        !unless && !(first && told.has(`${first.path}:${first.offset}`));
      for (const problem of problems.filter(isNews)) overridden.push(problem);
    }
    return { held: new Map(), overridden };
  }

  private effects(applied: AppliedFixes): Problem[] {
    return [...newFindings(applied, this.guards), ...brokenInvariants(applied)];
  }

  /** The new findings and changed invariants, each with its culprits unless forced fixes alone cause it. */
  private blamed(applied: AppliedFixes, isForced: (fix: Fix) => boolean): Problem[] {
    const problems = this.effects(applied);
    const [failure] = this.guards.failures;
    if (failure) {
      const wording = (): string =>
        `A guard could not judge the result: in ${this.display(failure.file)}, ${failure.message}.`;
      return [{ code: 'not-judged', wording, subject: '', points: [], culprits: applied.fixes }];
    }
    const [forced, careful] = [applied.fixes.filter(isForced), applied.fixes.filter((fix) => !isForced(fix))];
    const open = problems.filter(({ leads }) => leads);
    if (open.length === 0 || careful.length === 0) return problems;
    const trial = this.trialOf(applied, forced);
    const unavoidable = forced.length > 0 ? trial([]) : undefined;
    blame(
      open.filter(({ leads }) => !unavoidable?.has(leads?.key)),
      careful,
      trial,
    );
    return problems;
  }

  private trialOf(applied: AppliedFixes, always: Fix[]): Trial {
    const docs = new Set(
      applied.comparison.reachedScopes.flatMap(({ configs }) => configs.flatMap((config) => [...config.docs])),
    );
    const size = [...docs].reduce((sum, { text }) => sum + text.length + 2000, 20_000);
    let left = Math.max(TRIAL_BUDGET / size, FEWEST_TRIALS);
    return (fixes) => {
      if (left-- <= 0) return undefined;
      const sorted = [...always, ...fixes].sort((a, b) => a.start - b.start || a.end - b.end);
      const rewrites = [...groupBy(sorted, ({ doc }) => doc)]
        .map(([doc, own]) => rewrite(doc, own))
        .filter((result): result is Rewrite => typeof result !== 'string');
      return new Set(this.effects(AppliedFixes.of(applied.before, rewrites)).map(({ leads }) => leads?.key));
    };
  }
}

/** The problems of each fix to hold back. One that is held back keeps its own uses alive, so holding spreads. */
function spread(problems: readonly Problem[], isForced: (fix: Fix) => boolean): Map<Fix, Problem[]> {
  const held = new Map<Fix, Problem[]>();
  const waiting = new Map<Fix, Problem[]>();
  for (const problem of problems) for (const fix of problem.unless ?? []) addTo(waiting, fix, problem);
  const arisen = new Set(problems.filter(({ unless }) => !unless));
  for (const problem of arisen) {
    for (const fix of problem.culprits) {
      if (isForced(fix) || problem.unless?.includes(fix)) continue;
      const isNew = !held.has(fix);
      addTo(held, fix, problem);
      for (const next of isNew ? (waiting.get(fix) ?? []) : []) {
        if (next.unless?.every((other) => held.has(other))) arisen.add(next);
      }
    }
  }
  return held;
}
