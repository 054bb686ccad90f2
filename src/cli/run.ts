import type { Finding } from '../check/finding.js';
import { writeChanges } from '../files/write.js';
import { patch } from '../report/patch.js';
import { printableLine } from '../report/printable.js';
import { lint } from '../run/lint.js';
import type { LintOptions } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import type { Flags } from './arguments.js';
import { stderr, stdout, warn, withProgress } from './output.js';
import type { Project } from './project.js';

export const Exit = { Clean: 0, Findings: 1, Failed: 2 } as const;

export interface Finished {
  result: LintResult;
  /** Where the report goes: to standard error if a patch or a fixed file has taken standard output. */
  out: typeof stdout;
}

/** Lints a project, then writes its fixes, or prints them as a patch. */
export function run(project: Project, flags: Flags, options: Partial<LintOptions>): Finished {
  const { root, input, source, settings, display } = project;
  const unwritable = new Map<string, string>();
  const locked = (path: string): string | undefined =>
    unwritable.has(path) ? `The file cannot be written: ${unwritable.get(path)}.` : options.locked?.(path);
  const all = {
    source,
    config: settings,
    paths: project.whole && !flags.dialect ? undefined : project.paths,
    dialect: flags.dialect,
    display,
  };
  for (;;) {
    const result = withProgress((progress) => lint({ ...all, ...options, locked, progress }));
    const onDisk = result.changes.filter(({ path }) => path !== input?.path);
    // If a file cannot be written, nothing is. The next round leaves out its fixes, and those that need them.
    const refused = flags.diff ? new Map<string, string>() : writeChanges(root, onDisk);
    for (const [path, cause] of refused) unwritable.set(path, cause);
    if (refused.size > 0) continue;
    result.failures.push(
      ...project.failures,
      ...[...unwritable].map(([file, cause]) => ({ file, message: `not fixed, because ${cause}` })),
    );
    const filters = options.fix === true && input !== undefined;
    if (flags.diff) stdout.writeExact(patch(result.changes, project.inGit ? undefined : display));
    else if (filters) stdout.writeExact(result.changes.find(({ path }) => path === input.path)?.after ?? input.bytes);
    return { result, out: flags.diff || filters ? stderr : stdout };
  }
}

/** Findings with their paths as seen from the working directory. */
export function displayed(findings: Finding[], { display }: Project): Finding[] {
  if (display('.') === '.') return findings;
  const moved = findings.map((finding) => ({ ...finding, file: display(finding.file) }));
  return moved.sort((a, b) => (a.file === b.file ? 0 : a.file < b.file ? -1 : 1));
}

/** Prints what kept the run from doing all of its job, and returns the exit status. */
export function conclude({ failures, binary }: LintResult, { display }: Project, succeeded: boolean): number {
  for (const file of binary)
    warn(`${printableLine(display(file))}: skipped, because a NUL byte makes it a binary file.`);
  for (const { file, message } of failures) warn(`${printableLine(display(file))}: ${message}.`);
  if (failures.length > 0) return Exit.Failed;
  return succeeded ? Exit.Clean : Exit.Findings;
}
