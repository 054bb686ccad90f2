import type { Config } from '../config/config.js';
import type { LintResult } from '../run/result.js';

const MOST_NAMED = 20;

/**
 * Notes on what a passing step would seem to have checked, and has not. Each kind is one note, as GitHub shows only
 * ten warnings. A shard, or a change to other files, may rightly have no file to check: `expectsFiles` is then false.
 */
export function gaps(
  { files, unappliedRules, binary }: LintResult,
  { rules }: Config,
  expectsFiles: boolean,
): string[] {
  const notes: string[] = [];
  if (rules.length === 0) notes.push('No file was checked: the config has no rules.');
  else if (expectsFiles && files === 0)
    notes.push('No file was checked: no rule applies to any that the step selects.');
  if (unappliedRules.length > 0) {
    notes.push(`Rules that applied to no file: ${named(unappliedRules)}. Check their "files" and "dialect".`);
  }
  if (binary.length > 0) notes.push(`Files that were skipped as binary: ${named(binary)}.`);
  return notes;
}

function named(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
