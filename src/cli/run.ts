import type { Finding } from '../check/finding.js';
import { groupBy } from '../collections.js';
import { UserError } from '../errors.js';
import { restoreChanges, writeChanges } from '../files/write.js';
import type { FileChange } from '../fix/file-change.js';
import { shortList } from '../fix/problem.js';
import { patch } from '../report/patch.js';
import { withPaths } from '../report/plan.js';
import { counted, printableLine } from '../report/printable.js';
import { lint } from '../run/lint.js';
import type { LintOptions } from '../run/options.js';
import { type LintResult, withoutFixes } from '../run/result.js';
import type { Flags } from './arguments.js';
import { stderr, stdout, warn, withProgress } from './output.js';
import type { Project } from './project.js';
import { uninterrupted } from './signals.js';
import { type Verification, verify } from './verify.js';

const MOST_SKIPPED = 20;

export const Exit = { Clean: 0, Findings: 1, Failed: 2 } as const;

export interface Finished {
  result: LintResult;
  verification: Verification | undefined;
  /** Where the report goes: to standard error if a patch or a fixed file has taken standard output. */
  out: typeof stdout;
}

function checkVerify({ verify: command, diff }: Flags, { input }: Project, fixes: boolean): void {
  if (command === undefined) return;
  if (command.trim() === '') throw new UserError('usage', '--verify needs a command, such as "nginx -t".');
  if (!fixes || diff || input)
    throw new UserError(
      'usage',
      '--verify judges files that have been fixed on the disk. It needs a command that writes them.',
    );
}

/** The result as it stands once its changes have been undone. */
function undone(result: LintResult): LintResult {
  const fixed = new Set(result.fixed);
  const heldBack = 'The --verify command failed, so every file was put back.';
  const findings = result.beforeFixes.map((found) =>
    fixed.has(found) ? { ...found, fixable: false, heldBack } : found,
  );
  const plans = result.plans.map((plan) => ({ ...plan, heldBack: plan.heldBack ?? heldBack }));
  return { ...withoutFixes(result), findings, beforeFixes: findings, notes: [], plans };
}

/** What a command asks for, beside what its project and its flags say. */
export interface RunOptions extends Partial<LintOptions> {
  /** Fixes are worked out only to be described. */
  isDryRun?: boolean;
}

function optionsFor(project: Project, flags: Flags, { files, fix, report, ...own }: RunOptions): LintOptions {
  return {
    source: project.source,
    config: project.settings,
    ...own,
    files: {
      paths: project.whole && !flags.dialect ? undefined : project.paths,
      // The hook is given every file of a commit.
      named: flags['pre-commit'] || project.input ? undefined : project.named,
      dialect: flags.dialect,
      ...files,
    },
    fix: fix && { force: flags.force, ...fix },
    report: { display: project.display, ...report },
  };
}

interface Written {
  refused?: Map<string, string>;
  verification?: Verification;
}

/** Makes all of the changes or none, whatever signal comes. */
function write({ root, display }: Project, changes: FileChange[], command: string | undefined): Promise<Written> {
  const shown = (path: string): string => printableLine(display(path));
  const files = counted(changes.length, 'file');
  let outcome = 'No file was changed.';
  const undo = (): string => {
    restoreChanges(root, changes, shown);
    outcome = `${files} put back.`;
    return outcome;
  };
  const job = async (interrupt: AbortSignal): Promise<Written> => {
    const refused = writeChanges(root, changes, shown);
    if (refused.size > 0) return { refused };
    outcome = `All the changes were written first, to ${files}.`;
    return { verification: command === undefined ? undefined : await verify(command, interrupt, undo) };
  };
  return uninterrupted(job, () => outcome);
}

/** Lints a project, then writes its fixes, or prints them as a patch. */
export async function run(project: Project, flags: Flags, options: RunOptions, engine = lint): Promise<Finished> {
  const { input, settings, display } = project;
  const unwritable = new Map<string, string>();
  const locked = (path: string): string | undefined =>
    unwritable.has(path) ? `The file cannot be written: ${unwritable.get(path)}.` : options.fix?.locked?.(path);
  const all = optionsFor(project, flags, options);
  const writes = options.fix !== undefined && !options.isDryRun;
  checkVerify(flags, project, writes);
  if ((options.config ?? settings).rules.length === 0)
    warn(
      'The config has no rules, so nothing is checked. Add some under `rules`, or `extends: [bracelint:recommended]`.',
    );
  for (;;) {
    let result = withProgress((progress) =>
      engine({ ...all, fix: all.fix && { ...all.fix, locked }, report: { ...all.report, progress } }),
    );
    const onDisk = flags.diff || !writes ? [] : result.changes.filter(({ path }) => path !== input?.path);
    const { refused, verification }: Written = onDisk.length > 0 ? await write(project, onDisk, flags.verify) : {};
    // If a file cannot be written, nothing is. The next round leaves out its fixes, and those that need them.
    for (const [path, cause] of refused ?? []) unwritable.set(path, cause);
    if (refused) continue;
    if (verification && verification !== 'accepted') result = undone(result);
    result.failures.push(
      ...project.failures,
      ...[...unwritable].map(([file, cause]) => ({ file, message: `not fixed, because ${cause}` })),
    );
    result.plans = withPaths(result.plans, display);
    const filters = writes && input !== undefined;
    if (flags.diff) stdout.writeExact(patch(result.changes, project.inGit ? undefined : display));
    else if (filters) stdout.writeExact(result.changes.find(({ path }) => path === input.path)?.after ?? input.bytes);
    return { result, verification, out: flags.diff || filters ? stderr : stdout };
  }
}

/** Findings with their paths as seen from the working directory. */
export function displayed(findings: Finding[], { display }: Project): Finding[] {
  if (display('.') === '.') return findings;
  const moved = findings.map((finding) => ({ ...finding, file: display(finding.file) }));
  return moved.sort((a, b) => (a.file === b.file ? 0 : a.file < b.file ? -1 : 1));
}

/** Prints what kept the run from doing all of its job, and returns the exit status. */
export function conclude(
  { result: { failures, binary, passedOver }, verification }: Finished,
  { display }: Project,
  succeeded: boolean,
): number {
  for (const file of binary)
    warn(`${printableLine(display(file))}: skipped, because a NUL byte makes it a binary file.`);
  for (const [reason, skipped] of groupBy(passedOver, ({ message }) => message))
    warn(
      `${printableLine(
        shortList(
          skipped.map(({ file }) => display(file)),
          MOST_SKIPPED,
        ),
      )}: skipped, because ${reason}.`,
    );
  for (const { file, message } of failures) warn(`${printableLine(display(file))}: ${message}.`);
  if (failures.length > 0 || verification === 'useless') return Exit.Failed;
  return succeeded && verification !== 'refused' ? Exit.Clean : Exit.Findings;
}
