import type { Finding } from '../check/finding.js';
import { WHERE } from '../config/schema.js';
import { UserError } from '../errors.js';
import { jsonReport, toJson } from '../report/json.js';
import { counted, printable, printableLine } from '../report/printable.js';
import { summaryLine, textFindings, textNotes } from '../report/text.js';
import { summarize, withoutFixes } from '../run/result.js';
import { choice, type Flags } from './arguments.js';
import { limitOf } from './check.js';
import { explainMisses, type OneOff, patternsOf, prepare } from './job.js';
import { stderr, stdout, warn } from './output.js';
import { conclude, displayed, run } from './run.js';

function row({ file, line, column, endLine, endColumn, message, match }: Finding, printed: boolean): object {
  return { file, line, column, endLine, endColumn, ...match, printed: printed ? message : undefined };
}

async function list(job: OneOff): Promise<number> {
  const { project, flags, format, rule } = job;
  rule.message = flags.print ?? '<file>:<line>: <match>';
  const finished = await run(project, flags, { ...job.options, report: { listing: true } });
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
  explainMisses(job, result);
  return conclude(finished, project, matches.length > 0 && faults.length === 0);
}

async function change(job: OneOff, verb: string, once = false): Promise<number> {
  const { project, flags, format } = job;
  const finished = await run(project, flags, { ...job.options, fix: { once } });
  const { result, out } = finished;
  const left = displayed(flags.diff ? result.beforeFixes.filter(({ fixable }) => !fixable) : result.findings, project);
  if (format === 'json') out.write(jsonReport(left, summarize(result), result));
  else out.write(textFindings(left, out.hasColour) + textNotes(result.notes));
  explainMisses(job, result);
  if (result.beforeFixes.length > 0 && format === 'text') {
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
    throw new UserError('usage', '--diff needs --replace: a search alone changes nothing.');
  if (replace !== undefined && flags.print !== undefined)
    throw new UserError('usage', 'Give --print or --replace, and not both.');
  const definition = { code: flags.fixed ? { text: pattern } : pattern, where: choice('where', flags.where, WHERE) };
  if (replace === undefined) return list(prepare('search', definition, paths, flags));
  return change(prepare('search', { ...definition, fix: { replace } }, paths, flags), 'replaced', true);
}

export async function unused(paths: string[], flags: Flags): Promise<number> {
  const limit = limitOf(flags);
  const job = prepare('unused', { unused: '*', fix: 'remove', severity: 'warning' }, paths, flags);
  const { project, format } = job;
  const finished = await run(project, flags, { ...job.options, fix: flags.fix || flags.diff ? {} : undefined });
  const { out } = finished;
  const result = flags.diff ? withoutFixes(finished.result) : finished.result;
  const findings = displayed(result.findings, project);
  const fixable = findings.filter((found) => found.fixable);
  if (format === 'json') out.write(jsonReport(findings, summarize(result), result));
  else {
    const listed = flags.diff ? findings.filter((found) => !found.fixable) : findings;
    out.write(textFindings(listed, out.hasColour) + textNotes(result.notes));
    out.write(`${summaryLine(summarize(result), result.failures, fixable.length)}\n`);
  }
  // A patch that takes all of it has done its job, as that of `remove` has.
  const isDone = finished.result.findings.every(({ severity, heldBack }) => severity !== 'error' && !heldBack);
  return conclude(finished, project, isDone && summarize(finished.result).warnings <= limit);
}
