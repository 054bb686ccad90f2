import { everyStep, type PlanStep, type RetirementPlan } from '../refactor/plan.js';
import { Flowchart } from './mermaid.js';
import { counted, printableLine } from './printable.js';

// Retirement plans, for a person to approve.

const WIDEST_COLUMN = 76;

function placeOf({ file, line }: { file?: string; line?: number }): string {
  return line === undefined ? '' : `${file}:${line}`;
}

/** The same plans with each path written in another way. */
export function withPaths(plans: readonly RetirementPlan[], display: (path: string) => string): RetirementPlan[] {
  const moved = structuredClone([...plans]);
  for (const step of everyStep(moved.flatMap(({ steps }) => steps))) {
    step.file = display(step.file);
    if (step.action === 'delete-file') step.label = step.file;
  }
  for (const remark of moved.flatMap(({ remarks }) => remarks)) remark.file &&= display(remark.file);
  return moved;
}

function treeRows(roots: readonly PlanStep[]): [string, string][] {
  const rows: [string, string][] = [];
  const stack = roots.toReversed().map((step) => ({ step, lead: '', indent: '' }));
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { step, lead, indent } = next;
    const verb = step.action === 'forget' ? ' (forgotten)' : '';
    rows.push([`${lead}${step.reason && `${step.reason}: `}${step.label}${verb}`, placeOf(step)]);
    // A long chain must not run off the page.
    const shown = indent.slice(-45);
    for (const [index, child] of step.steps.toReversed().entries())
      stack.push({
        step: child,
        lead: shown + (index === 0 ? '└─ ' : '├─ '),
        indent: shown + (index === 0 ? '   ' : '│  '),
      });
  }
  return rows;
}

/** The steps as a tree, then the remarks, with their places in one column. */
export function planText(plans: readonly RetirementPlan[]): string {
  const blocks = plans.flatMap(({ steps, remarks }) => [
    treeRows(steps),
    remarks.map((remark): [string, string] => [remark.message, placeOf(remark)]),
  ]);
  const width = blocks
    .flat()
    .reduce((most, [text, place]) => (place && text.length <= WIDEST_COLUMN ? Math.max(most, text.length) : most), 0);
  const line = ([text, place]: [string, string]): string =>
    `${printableLine(`${text.padEnd(width)}  ${place}`.trimEnd())}\n`;
  return blocks
    .filter(({ length }) => length > 0)
    .map((rows) => `${rows.map(line).join('')}\n`)
    .join('');
}

export function planCounts(plans: readonly RetirementPlan[]): {
  removals: number;
  trims: number;
  forgotten: number;
  deletedFiles: number;
} {
  const steps = everyStep(plans.flatMap((plan) => plan.steps));
  const count = (test: (step: PlanStep) => boolean): number => steps.filter(test).length;
  return {
    removals: count(({ action, role }) => action === 'remove' && role !== 'trim'),
    trims: count(({ role }) => role === 'trim'),
    forgotten: count(({ action }) => action === 'forget'),
    deletedFiles: count(({ action }) => action === 'delete-file'),
  };
}

export function planSummary(plans: readonly RetirementPlan[]): string {
  const { removals, trims, forgotten, deletedFiles } = planCounts(plans);
  const parts = Object.entries({
    removal: removals,
    trim: trims,
    'forgotten block': forgotten,
    'deleted file': deletedFiles,
  })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  return `${[parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ')}.`;
}

export function planGraph(plans: readonly RetirementPlan[]): string {
  const chart = new Flowchart();
  const steps = everyStep(plans.flatMap((plan) => plan.steps));
  for (const step of steps) chart.node(step, ...[step.label, placeOf(step)].filter(Boolean));
  for (const step of steps) for (const next of step.steps) chart.edge(step, next, next.reason);
  return chart.toString();
}
