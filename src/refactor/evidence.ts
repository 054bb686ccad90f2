import type { Evidence, Use } from '../dialects/dialect.js';
import { HARMLESS, unproven } from '../dialects/evidence.js';
import { passesFilter } from '../model/roles.js';
import { stepLabel } from './describe.js';
import type { Planner } from './planner.js';
import type { Step } from './steps.js';

// A step is not taken because no danger is known of it, but because its dialect knows why it is harmless.

/** A step's references to what other steps take. An orphan goes because of its users, so it explains none of them. */
function usesOfWhatGoes(step: Step, planner: Planner): Use[] {
  return planner.usesIn(step.place, step).filter(({ definition }) => {
    const other = planner.removalOf(definition);
    return other !== undefined && other !== step && other.role !== 'orphan';
  });
}

function evidenceFor(step: Step, planner: Planner): Evidence {
  const { evidence, harmless } = step.place.doc.dialect.refactoring ?? {};
  if (step.role === 'root') {
    // The user has named it, and so knows what it is. What it does to others they may not know.
    const found = evidence?.(step, [], planner);
    return found?.kind === 'harmless' || found?.kind === 'alters' ? found : HARMLESS;
  }
  // The others go because nothing uses them, or because nothing is left in them.
  if (!step.reference) return HARMLESS;
  const uses = usesOfWhatGoes(step, planner);
  const found = evidence?.(step, uses, planner);
  if (found) return found;
  if (uses.some(({ place }) => passesFilter(harmless, place))) return HARMLESS;
  const named = step.cause ? `\`${stepLabel(step.cause, planner)}\`` : 'what goes';
  const why =
    step.role === 'dependent'
      ? `It stands by itself, and only names ${named}.`
      : `What stays may depend on it for more than ${named}.`;
  return unproven(why);
}

/** It goes only because other steps have taken all that it was there for. */
const isEmptied = ({ role, reference }: Step): boolean => !reference && (role === 'leftover' || role === 'dependent');

/** A step inside another needs no evidence of its own, unless that other goes because of it. */
export function evidenceOf(steps: readonly Step[], planner: Planner): Map<Step, Evidence> {
  const found = new Map<Step, Evidence>();
  for (const step of steps) {
    const outermost = planner.steps.around(step.place.doc.path, step) ?? step;
    const enclosing = planner.steps.enclosing(step);
    if (outermost !== step && !(isEmptied(outermost) && enclosing.every(isEmptied))) continue;
    const evidence = evidenceFor(step, planner);
    // What an object refuses or sets goes with that object.
    const isInObject = enclosing.some(({ role }) => role === 'dependent');
    if (!isInObject || (step.role === 'dependent' && evidence.kind === 'unproven')) found.set(step, evidence);
  }
  return found;
}
