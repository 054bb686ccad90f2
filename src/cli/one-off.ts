import type { Finding } from '../check/finding.js';
import { compileRule } from '../config/compile-rule.js';
import { WHERE } from '../config/schema.js';
import { ShapeError } from '../config/shape.js';
import { dialectByName } from '../dialects/detect.js';
import { UserError } from '../errors.js';
import { jsonReport, toJson } from '../report/json.js';
import { counted, printable, printableLine } from '../report/printable.js';
import { textFindings, textNotes } from '../report/text.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rule } from '../rules/rule.js';
import type { LintOptions } from '../run/options.js';
import { summarize } from '../run/result.js';
import { choice, type Flags } from './arguments.js';
import { hintFor } from './hints.js';
import { stderr, stdout, warn } from './output.js';
import { openProject, type Project } from './project.js';
import { conclude, displayed, run } from './run.js';

// `query`, `remove` and `search` each make one rule and hand it to the same engine as `check`.

interface OneOff {
  project: Project;
  rule: Rule;
  flags: Flags;
  format: 'text' | 'json';
  options: Partial<LintOptions>;
}

function prepare(id: string, definition: RuleDefinition, paths: string[], flags: Flags): OneOff {
  const format = choice('format', flags.format, ['text', 'json']);
  if (flags.region && flags.element !== undefined) throw new UserError('Give --region or --element, and not both.');
  let rule: Rule;
  try {
    rule = compileRule(id, definition, '');
  } catch (error) {
    throw error instanceof ShapeError ? new UserError(error.message) : error;
  }
  const project = openProject(flags, paths);
  const { named, settings } = project;
  const { lexical } = rule.check;
  // In a directory, a search also covers the code files that `check` leaves alone unless asked.
  rule.reaches = (path) => named.has(path) || (lexical === true && dialectByName(path) !== undefined);
  const config = { ...settings, rules: [rule], ignores: (path: string) => !named.has(path) && settings.ignores(path) };
  const tolerate = definition.region && !definition.fix ? 'quotes' : definition.code ? 'braces' : undefined;
  return { project, rule, flags, format, options: { config, tolerate } };
}

/** Splits the operands into what to look for, which `-e` may give instead, and where. */
function patternsOf(command: string, what: string, operands: string[], { expression }: Flags): [string[], string[]] {
  if (expression) return [expression, operands];
  if (!operands[0]) throw new UserError(`\`${command}\` needs a ${what}. See \`bracelint --help\`.`);
  return [operands.slice(0, 1), operands.slice(1)];
}

function nothingMatched({ project, rule, flags, options }: OneOff, files: number): void {
  const hint =
    files === 0
      ? ' No file was recognised: name the files, or give --dialect.'
      : hintFor(rule, project, flags, options);
  warn(`Nothing matched in ${counted(files, 'file')}.${hint}`);
}

function row({ file, line, column, endLine, endColumn, message, match }: Finding, printed: boolean): object {
  return { file, line, column, endLine, endColumn, ...match, printed: printed ? message : undefined };
}

async function list(job: OneOff): Promise<number> {
  const { project, flags, format, rule } = job;
  rule.message = flags.print ?? '<file>:<line>: <match>';
  const finished = await run(project, flags, { ...job.options, listing: true });
  const { result } = finished;
  const findings = displayed(result.findings, project);
  const matches = findings.filter(({ match, severity }) => match && severity !== 'notice');
  const faults = findings.filter(({ match }) => !match);
  if (format === 'json')
    stdout.write(toJson({ version: 1, matches: matches.map((found) => row(found, flags.print !== undefined)) }));
  else stdout.write(matches.map(({ message }) => `${printable(message.replace(/\r(?!\n)/g, '\n'))}\n`).join(''));
  stderr.write(textFindings(faults, stderr.hasColour));
  for (const { file, line } of findings.filter(({ severity }) => severity === 'notice')) {
    warn(`${printableLine(file)}:${line} may match too: it depends on a value or a file that is not known here.`);
  }
  if (findings.length === 0) nothingMatched(job, result.files);
  return conclude(finished, project, matches.length > 0 && faults.length === 0);
}

async function change(job: OneOff, verb: string, once = false): Promise<number> {
  const { project, flags, format } = job;
  const finished = await run(project, flags, { ...job.options, fix: true, once });
  const { result, out } = finished;
  const left = displayed(flags.diff ? result.beforeFixes.filter(({ fixable }) => !fixable) : result.findings, project);
  if (format === 'json') out.write(jsonReport(left, summarize(result), result.notes));
  else out.write(textFindings(left, out.hasColour) + textNotes(result.notes));
  if (result.beforeFixes.length === 0) nothingMatched(job, result.files);
  else if (format === 'text') {
    const done = `${result.fixed.length} ${flags.diff ? 'would be ' : ''}${verb} in ${counted(result.changes.length, 'file')}.`;
    const held = left.filter(({ heldBack }) => heldBack).length;
    out.write(`${done}${held > 0 ? ` ${held} held back.` : ''}\n`);
  }
  return conclude(finished, project, result.fixed.length > 0 && left.every(({ severity }) => severity === 'notice'));
}

export function query(operands: string[], flags: Flags): Promise<number> {
  const [patterns, paths] = patternsOf('query', 'selector', operands, flags);
  return list(
    prepare('query', flags.region ? { region: patterns } : { forbid: patterns, element: flags.element }, paths, flags),
  );
}

export function remove(operands: string[], flags: Flags): Promise<number> {
  const [patterns, paths] = patternsOf('remove', 'selector', operands, flags);
  const target = flags.region ? { region: patterns } : { forbid: patterns, element: flags.element, prune: flags.prune };
  return change(prepare('remove', { ...target, fix: 'remove' }, paths, flags), 'removed');
}

export function search(operands: string[], flags: Flags): Promise<number> {
  const [[pattern], paths] = patternsOf('search', 'regex', operands, flags);
  const { replace } = flags;
  if (replace === undefined && flags.diff)
    throw new UserError('--diff needs --replace: a search alone changes nothing.');
  if (replace !== undefined && flags.print !== undefined)
    throw new UserError('Give --print or --replace, and not both.');
  const definition = { code: flags.fixed ? { text: pattern } : pattern, where: choice('where', flags.where, WHERE) };
  if (replace === undefined) return list(prepare('search', definition, paths, flags));
  return change(prepare('search', { ...definition, fix: { replace } }, paths, flags), 'replaced', true);
}
