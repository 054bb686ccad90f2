import { dialectByName } from '../dialects/detect.js';
import { UserError } from '../errors.js';
import { counted, printableLine } from '../report/printable.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rule } from '../rules/rule.js';
import type { LintOptions } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import { oneOffRule } from '../run/retirement.js';
import type { Selector } from '../select/selector.js';
import { choice, type Flags } from './arguments.js';
import { hintFor } from './hints.js';
import { warn } from './output.js';
import { openProject, type Project } from './project.js';

// Each one-off command makes one rule, and hands it to the same engine as `check`.

export interface OneOff {
  project: Project;
  rule: Rule;
  flags: Flags;
  format: string;
  options: Partial<LintOptions>;
  /** The selectors that have matched nothing so far. */
  unmatched: Set<Selector>;
}

export function prepare(
  id: string,
  definition: RuleDefinition,
  paths: string[],
  flags: Flags,
  moreFormats: string[] = [],
): OneOff {
  const format = choice('format', flags.format, ['text', 'json', ...moreFormats]);
  if (flags.region && flags.element !== undefined)
    throw new UserError('usage', 'Give --region or --element, and not both.');
  const rule = oneOffRule(id, definition);
  const project = openProject(flags, paths);
  const { named, settings } = project;
  const { lexical, probes } = rule.check;
  const unmatched = new Set(probes.map(({ selector }) => selector));
  for (const probe of probes) {
    const { visit } = probe;
    probe.visit = (...found) => {
      unmatched.delete(probe.selector);
      visit(...found);
    };
  }
  // In a directory, a search also covers the code files that `check` leaves alone unless asked.
  rule.reaches = (path) => named.has(path) || (lexical === true && dialectByName(path) !== undefined);
  const config = { ...settings, rules: [rule], ignores: (path: string) => !named.has(path) && settings.ignores(path) };
  const tolerate = definition.region && !definition.fix ? 'quotes' : definition.code ? 'braces' : undefined;
  return { project, rule, flags, format, unmatched, options: { config, files: { tolerate } } };
}

/** Splits the operands into what to look for, which `-e` may give instead, and where. */
export function patternsOf(
  command: string,
  what: string,
  operands: string[],
  { expression }: Flags,
): [string[], string[]] {
  if (expression) return [expression, operands];
  if (!operands[0]) throw new UserError('usage', `\`${command}\` needs a ${what}. See \`bracelint --help\`.`);
  return [operands.slice(0, 1), operands.slice(1)];
}

/** Says what matched nothing, and what may have been meant. */
export function explainMisses(
  job: OneOff,
  { files, beforeFixes }: LintResult,
  matchesNothing = beforeFixes.length === 0,
): void {
  const { project, rule, flags, options, unmatched } = job;
  if (files === 0 && matchesNothing) {
    warn('Nothing matched in 0 files. No file was recognised: name the files, or give --dialect.');
    return;
  }
  if (!matchesNothing && unmatched.size === 0) return;
  const hint = hintFor(rule, project, flags, options);
  if (matchesNothing) warn(`Nothing matched in ${counted(files, 'file')}.${hint([...unmatched])}`);
  else
    for (const selector of unmatched) warn(`\`${printableLine(selector.source)}\` matched nothing.${hint([selector])}`);
}
