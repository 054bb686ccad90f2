import type { DocPlace } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import { hasRole, labelOf, namingChild, shortened } from '../model/roles.js';
import type { Retirement } from '../rules/rule.js';
import { replacementOf } from './edits.js';
import type { PlanRemark, PlanStep } from './plan.js';
import type { Planner, Unchanged } from './planner.js';
import type { Step } from './steps.js';

// A planner's steps, as the user is shown them.

/** The line that an offset had before any fix. */
export type LineOf = (path: string, offset: number) => number;

export function stepLabel({ place, isItem, start, end, role }: Step, planner: Planner): string {
  const { doc, up } = place;
  const own = isItem ? shortened(doc.slice({ start, end })) : planner.labelOf(place);
  let top = isItem ? place : up;
  // A block that only groups definitions, as `locals` does, says less than the definition.
  while (top?.up?.up && !hasRole('inert', top)) top = top.up;
  const from = role === 'trim' && top?.up ? planner.labelOf(top) : undefined;
  return from && !own.startsWith(`${from}.`) ? `${own} from ${from}` : own;
}

function quoted(word: string): string {
  if (/^[\w/@.:=~$-]+$/.test(word) && !/^(?:\$|not)$|\.\./.test(word)) return word;
  return word.includes('"') ? `'${word}'` : `"${word}"`;
}

/** A selector for one node, by its head and those around it. */
export function selectorOf(place: DocPlace): string {
  const child = namingChild(place);
  const own = `${place.node.words.map(quoted).join(' ')} $${child ? ` { ${child.words.map(quoted).join(' ')} }` : ''}`;
  return place.up?.up ? `${selectorOf(place.up)} > ${own}` : own;
}

/** The steps as a tree. One that lies inside a dependent is left out, and what follows from it goes to that. */
export function treeOf(steps: readonly Step[], planner: Planner, options: Retirement, lineOf: LineOf): PlanStep[] {
  const shown = new Map<Step, PlanStep>();
  const outer = (step: Step): Step => planner.steps.around(step.place.doc.path, step) ?? step;
  const under = (cause: Step | undefined): PlanStep | undefined => {
    for (let at = cause; at; at = at.cause) {
      const found = shown.get(at) ?? shown.get(outer(at));
      if (found) return found;
    }
    return undefined;
  };
  const roots: PlanStep[] = [];
  for (const step of steps.filter(
    (one) => one.role === 'root' || outer(one) === one || outer(one).role === 'leftover',
  )) {
    const { role, reason, place, start } = step;
    const { path } = place.doc;
    const action = replacementOf(step, options) ? 'forget' : 'remove';
    const selector = role === 'dependent' ? selectorOf(place) : undefined;
    const own: PlanStep = {
      role,
      action,
      label: stepLabel(step, planner),
      reason,
      file: containerOf(path),
      line: lineOf(path, start),
      selector,
      steps: [],
    };
    (under(step.cause)?.steps ?? roots).push(own);
    shown.set(step, own);
  }
  const deletion = (file: string, reason: string, more: PlanStep[]): PlanStep => ({
    role: 'leftover',
    action: 'delete-file',
    label: file,
    reason,
    file,
    steps: more,
  });
  for (const [path, cause] of planner.emptied) {
    const links = planner.files.linksTo(path).map((link) => deletion(link, 'links to it', []));
    under(cause)?.steps.push(deletion(path, 'left empty', links));
  }
  return roots;
}

const LEFT: Partial<Record<Unchanged['why'], (label: string) => string>> = {
  unused: (label) => `Nothing uses \`${label}\` any more, and it stays`,
  kept: (label) => `Nothing uses \`${label}\` any more, and it is kept`,
  doubtful: (label) => `Nothing in sight uses \`${label}\` any more. It stays, since something out of sight may`,
};

export function remarksOn(
  steps: readonly Step[],
  left: readonly Unchanged[],
  planner: Planner,
  lineOf: LineOf,
): PlanRemark[] {
  const at = (message: string, place: DocPlace | undefined): PlanRemark =>
    place
      ? { message, file: containerOf(place.doc.path), line: lineOf(place.doc.path, place.node.start) }
      : { message };
  const nameOf = (place: DocPlace): string =>
    planner.graph.within(place.doc, place.node).definitions.find(({ node }) => node === place.node)?.label ??
    labelOf(place);
  const remarks = steps.flatMap(({ place, isItem }) =>
    isItem ? [] : (place.doc.dialect.refactoring?.remarks?.(place, planner) ?? []),
  );
  return [
    ...remarks.map(({ text, see }) => at(text, see)),
    ...planner.strandedBy(steps).map((path) => ({
      message: 'Nothing includes this file any more, and it stays',
      file: containerOf(path),
      line: 1,
    })),
    ...[...new Set(steps.map(({ place }) => place.doc.path))].flatMap((path) => {
      const user = planner.named.get(path);
      return user ? { message: `${path} is left empty. It stays, since this line names it`, ...user } : [];
    }),
    ...left.flatMap(({ place, why }) => (LEFT[why] ? at(LEFT[why](nameOf(place)), place) : [])),
  ];
}
