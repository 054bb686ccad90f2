import path from 'node:path';
import micromatch from 'micromatch';
import { UserError } from '../errors.js';
import { isBelow } from '../repository/file-tree.js';
import type { Workspace } from './workspace.js';

/** The files that the inputs `paths` and `working-directory` select. One that selects nothing is a mistake. */
export function selectFiles(files: readonly string[], lines: string[], workspace: Workspace): string[] {
  const inDirectory = under(files, workspace.directory);
  if (workspace.directory && inDirectory.length === 0) {
    throw new UserError('usage', `The working-directory "${workspace.directory}" is not in the repository.`);
  }
  if (lines.length === 0) return inDirectory;

  const matches = (given: string): string[] => {
    const named = under(files, workspace.resolve(given));
    return named.length > 0 ? named : globbed(files, workspace.resolve(given));
  };
  const selected = lines.flatMap((line) => {
    // A line is one path if it can be, so that a name may hold spaces. Otherwise it is a list.
    const whole = matches(line);
    if (whole.length > 0) return whole;
    return line.split(/,?\s+|,(?![^{]*\})/).flatMap((given) => {
      const found = given ? matches(given) : [];
      if (given && found.length === 0) throw unmatched(given);
      return found;
    });
  });
  return [...new Set(selected)];
}

function unmatched(given: string): UserError {
  return new UserError(
    'usage',
    given.startsWith('!')
      ? `The input "paths" does not support negation, as in "${given}". Use "ignore" in the config.`
      : `The path "${given}" matches no file in the repository.`,
  );
}

function under(files: readonly string[], target: string): string[] {
  return files.filter((file) => file === target || isBelow(file, target));
}

function globbed(files: readonly string[], glob: string): string[] {
  return micromatch(files, [glob, path.posix.join(glob, '**')], { dot: true, nonegate: true });
}
