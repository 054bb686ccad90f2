import type { Finding } from '../check/finding.js';
import { isDate } from '../config/schema.js';
import { UserError } from '../errors.js';
import { changesSince, mergeBase } from '../files/git.js';
import { commitSource, indexSource, sourceBefore } from '../files/git-source.js';
import { annotation } from '../report/github.js';
import { codeQuality } from '../report/gitlab.js';
import { jsonReport } from '../report/json.js';
import { planText } from '../report/plan.js';
import { counted, printableLine } from '../report/printable.js';
import { sarif } from '../report/sarif.js';
import { summaryLine, textFindings, textNotes } from '../report/text.js';
import { isBelow, leadingTo } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';
import { type LintOptions, parseShard } from '../run/options.js';
import { type LintResult, type Summary, summarize, withoutFixes } from '../run/result.js';
import { choice, type Flags } from './arguments.js';
import { baselineOptions, saveBaseline } from './baseline.js';
import { Hook, passesFilenames } from './hook.js';
import { stderr, warn } from './output.js';
import { openProject, type Project } from './project.js';
import { conclude, displayed, run } from './run.js';

const FORMATS = ['text', 'json', 'sarif', 'github', 'gitlab'] as const;

function differs(path: string, index: Source, workingTree: Source): boolean {
  try {
    return Buffer.compare(index.read(path), workingTree.read(path)) !== 0;
  } catch {
    return true;
  }
}

/** What `--since`, `--new-only` and `--staged` mean for a run. */
function gitOptions(project: Project, { since, staged = false, 'new-only': newOnly }: Flags): Partial<LintOptions> {
  if (since === undefined && !staged) return {};
  if (!project.inGit)
    throw new UserError('usage', `${staged ? '--staged' : '--since'} works only in a git repository.`);
  const { root, named, directories } = project;
  const commit = since === undefined ? undefined : mergeBase(root, since);
  const changes = changesSince(root, commit, staged);
  const { paths: changed, renames } = changes;
  const source = staged ? indexSource(root) : project.source;
  const asked = (path: string): boolean =>
    named.has(path) || (directories.some((top) => isBelow(path, top)) && project.suits(path));
  return {
    source,
    files: { paths: leadingTo(changed, source.list().filter(asked), source) },
    change: {
      source: sourceBefore(root, changes, source),
      paths: changed,
      renames,
      within: asked,
      newOnly: commit && newOnly ? { source: commitSource(root, commit) } : undefined,
    },
    fix: {
      locked: (path) =>
        staged && differs(path, source, project.source) ? 'The file has changes that are not staged.' : undefined,
    },
  };
}

export function limitOf({ 'max-warnings': limit }: Flags): number {
  if (limit === undefined || limit === '-1') return Number.POSITIVE_INFINITY;
  if (/^\d+$/.test(limit)) return Number(limit);
  throw new UserError('usage', `--max-warnings must be a whole number, and not "${limit}".`);
}

function machineReport(
  format: string,
  findings: Finding[],
  summary: Summary,
  result: LintResult,
  { settings, display }: Project,
): string {
  if (format === 'json') return jsonReport(findings, summary, result);
  if (format === 'gitlab') return codeQuality(result.findings, result.failures);
  if (format === 'sarif') return sarif(result.findings, settings.rules, result.failures, display);
  return findings.map((finding) => `${annotation(finding)}\n`).join('');
}

export async function check(operands: string[], flags: Flags): Promise<number> {
  const format = choice('format', flags.format, FORMATS);
  const { today } = flags;
  if (today !== undefined && !isDate(today))
    throw new UserError('usage', `--today must be a date such as 2027-03-01, and not "${today}".`);
  const maxWarnings = limitOf(flags);
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const isHook = flags['pre-commit'] === true && flags.since === undefined && !flags.staged;
  const project = openProject(flags, operands, isHook && operands.length === 0 && passesFilenames());
  const hook = isHook && project.inGit ? new Hook(project, flags) : undefined;
  const baseline = baselineOptions(project, flags);
  if (flags['new-only'] && flags.since === undefined)
    throw new UserError('usage', '--new-only needs --since REF, to say what the findings are compared with.');
  const ofChange = hook?.options ?? gitOptions(project, flags);
  const directories = flags.since === undefined && !flags.staged ? project.directories : [];
  const finished = await run(project, flags, {
    ...ofChange,
    today,
    files: { ...ofChange.files, directories, shard },
    fix: flags.fix || flags.diff ? { ...ofChange.fix } : undefined,
    baseline,
  });
  if (hook) finished.result = hook.finish(finished.result);
  const result = flags.diff ? withoutFixes(finished.result) : finished.result;
  if (flags['update-baseline']) await saveBaseline(result, project);
  const summary = summarize(result);
  const { out } = finished;
  const findings = displayed(result.findings, project);
  if (format === 'text') {
    // What the patch shows need not be said again.
    const listed = flags.diff ? findings.filter(({ fixable }) => !fixable) : findings;
    const fixable = findings.filter(({ fixable }) => fixable).length;
    // What a baseline hides is no result: with nothing else to say, standard output stays empty.
    const isAllHidden = result.baseline !== undefined && findings.length + summary.fixed === 0;
    (isAllHidden ? stderr : out).write(
      `${textFindings(listed, out.hasColour)}${planText(result.plans.filter(({ heldBack }) => !heldBack))}${textNotes(result.notes)}${summaryLine(summary, result.failures, fixable)}\n`,
    );
  } else out.write(machineReport(format, findings, summary, result, project));
  // GitLab's report goes to a file, and the job's log should say why it failed.
  if (format === 'gitlab') stderr.write(textFindings(findings, stderr.hasColour));
  if (format !== 'text' && format !== 'json') stderr.write(textNotes(result.notes));
  if (format === 'github' || format === 'gitlab' || (format === 'sarif' && result.baseline))
    stderr.write(`${summaryLine(summary, result.failures, 0)}\n`);
  for (const id of result.unappliedRules)
    warn(`The rule "${printableLine(id)}" applied to no file. Check its \`files\` and \`dialect\`.`);
  if (project.input && summary.files === 0)
    warn('No rule applied to standard input. Give --stdin-filename or --dialect.');
  if (summary.warnings > maxWarnings)
    warn(`${counted(summary.warnings, 'warning')}, and --max-warnings is ${maxWarnings}.`);
  return conclude(finished, project, summary.errors === 0 && summary.warnings <= maxWarnings);
}
