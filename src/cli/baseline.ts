import { DamagedBaseline } from '../check/baseline-file.js';
import { UserError } from '../errors.js';
import { baselineOnDisk, writeBaseline } from '../files/baseline-on-disk.js';
import { counted, printableLine } from '../report/printable.js';
import { directoryOf } from '../repository/file-tree.js';
import type { BaselineOptions } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import type { Flags } from './arguments.js';
import { stderr, warn } from './output.js';
import { currentDirectory, type Project } from './project.js';
import { uninterrupted } from './signals.js';

/** Whether the run covers all that the baseline is for, so that nothing in the old one is needed. */
function coversAll({ settings, whole, directories }: Project, { since, staged, shard }: Flags): boolean {
  return (
    since === undefined && !staged && !shard && (whole || directories.includes(directoryOf(settings.baselinePath)))
  );
}

/** What the baseline, and `--update-baseline`, mean for a run. */
export function baselineOptions(project: Project, flags: Flags): BaselineOptions | undefined {
  const { settings, root, input } = project;
  const accept = flags['update-baseline'];
  const clash = input ? 'standard input' : flags.diff ? '--diff' : flags['new-only'] ? '--new-only' : undefined;
  if (accept && clash)
    throw new UserError(
      'usage',
      `--update-baseline records all that files have as they stand, so it does not go with ${clash}.`,
    );
  try {
    const entries = baselineOnDisk(settings, root, currentDirectory());
    return entries || accept ? { entries, accept } : undefined;
  } catch (error) {
    if (accept && error instanceof DamagedBaseline && coversAll(project, flags)) return { accept };
    throw error;
  }
}

export async function saveBaseline(
  { baseline, failures }: LintResult,
  { settings, root, display }: Project,
): Promise<void> {
  const name = printableLine(display(settings.baselinePath));
  if (!baseline || failures.length > 0) {
    warn(`${name} was not written, because the run is incomplete.`);
    return;
  }
  const total = baseline.entries.reduce((sum, { count }) => sum + count, 0);
  const wrote = `Wrote ${name}, which holds ${counted(total, 'finding')}.`;
  await uninterrupted(
    () => writeBaseline(baseline.entries, settings, root, currentDirectory()),
    () => wrote,
  );
  stderr.write(`${wrote}\n`);
}
