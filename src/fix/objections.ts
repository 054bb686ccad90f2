import type { DocPlace, Evidence } from '../dialects/dialect.js';
import type { RefusalCode } from '../errors.js';
import { selectorOf, stepLabel } from '../refactor/describe.js';
import type { Planner } from '../refactor/planner.js';
import type { Step } from '../refactor/steps.js';
import { type Point, type Problem, pointOf } from './problem.js';

/** Something that speaks against a retirement, unless that is forced. */
export interface Objection {
  code: RefusalCode;
  /** Whole sentences. */
  why: string;
  /** The step to blame, if one can be. */
  step?: Step;
  see?: DocPlace;
}

const CODES = { unproven: 'takes-too-much', refusal: 'opens-access', alters: 'changes-meaning' } as const;
const MOST_SELECTORS = 8;

/** Whether naming its step in `also` would answer it. */
export const isExcusable = ({ code }: Objection): boolean => code === CODES.unproven;

/** Those that `also` cannot answer come first, so that the advice to use it is never in vain. */
export function objectionsFrom(evidence: Map<Step, Evidence>, isAllowed: (step: Step) => boolean): Objection[] {
  const objections = [...evidence].flatMap(([step, found]): Objection | [] => {
    if (found.kind === 'harmless' || (found.kind === 'unproven' && isAllowed(step))) return [];
    return { code: CODES[found.kind], why: found.why, step, see: found.see };
  });
  return objections.sort((a, b) => Number(isExcusable(a)) - Number(isExcusable(b)));
}

/** A line in something else that goes is not one to change. */
export function pointToChange({ see }: Objection, step: Step, planner: Planner): Point {
  const taker = see && planner.removalOf(see);
  if (see && (!taker || taker === step || !step.reference)) return { path: see.doc.path, offset: see.node.start };
  return step.reference ? pointOf(step.reference) : { path: step.place.doc.path, offset: step.start };
}

/** What to type to let the steps go: flags for a shell, or a key for a rule. */
export function alsoAdvice(objections: Objection[], asFlags: boolean): string {
  const all = [...new Set(objections.flatMap(({ step }) => (step ? selectorOf(step.place) : [])))];
  const quoted = all.slice(0, MOST_SELECTORS).map((one) => `'${one.replaceAll("'", asFlags ? "'\\''" : "''")}'`);
  const words = asFlags ? quoted.map((one) => `--also ${one}`).join(' ') : `also: [${quoted.join(', ')}]`;
  if (all.length === 1) return `let it go too with \`${words}\``;
  const more = all.length > MOST_SELECTORS ? " and so on, or `'*'` for all" : '';
  return `let it and ${all.length - 1} more go too with \`${words}\`${more}`;
}

export function asOverridden(objection: Objection, step: Step, planner: Planner): Problem {
  const subject = isExcusable(objection) ? `\`${stepLabel(step, planner)}\`: ` : '';
  return {
    code: objection.code,
    wording: (_subjects, places) => `${subject}${objection.why} See ${places}.`,
    subject: '',
    points: [pointToChange(objection, step, planner)],
    culprits: [],
  };
}
