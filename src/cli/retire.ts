import { posix } from 'node:path';
import { stringify } from 'yaml';
import { UserError } from '../errors.js';
import { everyStep } from '../refactor/plan.js';
import { toJson } from '../report/json.js';
import { planCounts, planGraph, planSummary, planText } from '../report/plan.js';
import { printable, printableLine } from '../report/printable.js';
import { textFindings, textNotes } from '../report/text.js';
import type { LintResult } from '../run/result.js';
import { lintAllOrNothing, retiring } from '../run/retirement.js';
import type { Flags } from './arguments.js';
import { explainMisses, type OneOff, patternsOf, prepare } from './job.js';
import { stderr } from './output.js';
import { conclude, displayed, run } from './run.js';

/** A config that makes the same change, from the working directory. */
function asRule({ rule, project, flags }: OneOff, { plans }: LintResult, paths: string[]): string {
  const { forbid, keep = [], forget } = rule.definition;
  const { settings, named, directories, display } = project;
  const steps = everyStep(plans.flatMap((plan) => plan.steps));
  const some = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);
  const glob = (path: string): string => `./${path.replace(/[*?[\]{}()!+@\\]/g, '\\$&')}`;
  const files =
    paths.length > 0 && !directories.some((path) => display(path) === '')
      ? [...named, ...directories].map(display).map(glob)
      : [];
  const definition = {
    forbid: forbid?.length === 1 ? forbid[0] : forbid,
    files: some(files),
    fix: 'retire',
    also: some([...new Set([...(flags.also ?? []), ...steps.flatMap(({ selector }) => selector ?? [])])]),
    keep: some([...keep]),
    forget: forget || undefined,
    force: flags.force,
  };
  const dialects: Record<string, string[]> = {};
  for (const path of project.paths) {
    const name = flags.dialect ?? settings.assigned(path)?.name;
    if (name) dialects[name] = [...(dialects[name] ?? []), glob(display(path))];
  }
  const roots = settings.roots.map(({ deployed, path }) => [deployed, posix.join(display(path), '.')]);
  const id = `retire-${steps[0].label.split(' ').at(-1)?.replace(/\W+/g, '-').replace(/^-|-$/g, '') || 'it'}`;
  const config = {
    dialects: some(Object.keys(dialects)) && dialects,
    roots: some(roots) && Object.fromEntries(roots),
    rules: { [id]: definition },
  };
  return printable(stringify(config, { lineWidth: 0 }));
}

function closing({ plans, changes }: LintResult, { fix, diff }: Flags): string {
  if (changes.length === 0) return 'Held back: nothing was changed.';
  return `${planSummary(plans)}${diff ? '' : fix ? ' Written.' : ' Nothing was written: add --diff or --fix.'}`;
}

export async function retire(operands: string[], flags: Flags): Promise<number> {
  const [selectors, paths] = patternsOf('retire', 'selector', operands, flags);
  if (paths.includes('-')) throw new UserError('usage', '`retire` works on a repository, and not on standard input.');
  const job = prepare('retire', retiring(selectors, flags), paths, flags, ['mermaid', 'rule']);
  const { project, format } = job;
  const finished = await run(
    project,
    flags,
    { ...job.options, fix: {}, isDryRun: !flags.fix && !flags.diff },
    lintAllOrNothing,
  );
  const { result, out } = finished;
  const { plans, notes, changes } = result;
  const reasons = [...new Set(plans.flatMap(({ heldBack }) => heldBack ?? []))];
  const held = reasons.map((reason) => `Held back: ${printableLine(reason)}\n\n`).join('');
  // What is neither a root nor in the plan: files that do not parse, and matches that are undecided.
  const others = displayed(
    result.beforeFixes.filter(({ rule, severity }) => rule === 'syntax' || severity === 'notice'),
    project,
  );
  stderr.write(textFindings(others, stderr.hasColour));
  if (format === 'json') {
    const written = changes.length > 0 && flags.fix === true && !flags.diff;
    out.write(toJson({ version: 1, plans, notes, written, summary: planCounts(plans) }));
  } else if (plans.length > 0 && format === 'text')
    out.write(`${planText(plans)}${textNotes(notes)}${held}${closing(result, flags)}\n`);
  else if (plans.length > 0) {
    out.write(format === 'rule' ? asRule(job, result, paths) : planGraph(plans));
    stderr.write(textNotes(notes) + held);
  }
  explainMisses(job, result);
  return conclude(finished, project, changes.length > 0 && others.every(({ severity }) => severity === 'notice'));
}
