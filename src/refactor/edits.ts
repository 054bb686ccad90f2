import type { Doc } from '../dialects/dialect.js';
import { planElementRemoval } from '../edit/elements.js';
import type { Fix, Plan } from '../edit/fix.js';
import { planRemoval, planReplacement } from '../edit/plan.js';
import { pruneConditionals } from '../edit/prune.js';
import type { Retirement } from '../rules/rule.js';
import { rangeAround } from '../syntax/spans.js';
import type { Step, Steps } from './steps.js';

// From steps to the fixes that make them.

export function replacementOf({ place, isItem }: Step, { forget }: Retirement): string[] | undefined {
  return forget && !isItem ? place.doc.dialect.refactoring?.forget?.replacement(place) : undefined;
}

export function fixOf(step: Step, options: Retirement): Plan {
  const { doc, node } = step.place;
  if (step.isItem) return planElementRemoval(doc, node, step);
  const lines = replacementOf(step, options);
  return lines ? planReplacement(doc, node, lines) : planRemoval(doc, node, false);
}

/** Whether a file would hold nothing but comments. */
export function isLeftEmpty(doc: Doc, steps: Steps, options: Retirement): boolean {
  const fixes: Fix[] = [];
  for (const node of doc.root.children.filter(({ hasWords }) => hasWords)) {
    const step = steps.around(doc.path, node);
    if (!step || replacementOf(step, options)) return false;
    fixes.push(planRemoval(doc, node, false));
  }
  const pruned = pruneConditionals(doc, fixes);
  return doc.root.children.every((node) => node.type === 'comment' || rangeAround(pruned, node.start));
}
