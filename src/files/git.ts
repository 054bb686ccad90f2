import { causeOf, UserError } from '../errors.js';
import { LINK, SUBMODULE } from './git-objects.js';

/** Runs git in `root` and returns its output. Throws `UserError` with git's own words if it fails. */
export function git(root: string, args: string[], input?: string): Buffer {
  // Loaded here, because a run outside a repository never needs it.
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const { status, error, stdout, stderr } = spawnSync('git', args, { cwd: root, input, maxBuffer: 2 ** 31 - 1 });
  if (error) throw new UserError('git', `Cannot run git: ${causeOf(error)}.`);
  if (status !== 0) throw new UserError('git', `git ${args[0]} failed: ${stderr.toString().trim().split('\n')[0]}`);
  return stdout;
}

/** The fields of a command that was given `-z`. */
export function gitFields(root: string, args: string[]): string[] {
  return git(root, args).toString().split('\0').slice(0, -1);
}

export function mergeBase(root: string, ref: string): string {
  let commit: string;
  try {
    commit = git(root, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`])
      .toString()
      .trim();
  } catch {
    throw new UserError('git', `"${ref}" is not a commit in this repository. In a shallow clone, fetch it first.`);
  }
  try {
    return git(root, ['merge-base', commit, 'HEAD']).toString().trim();
  } catch {
    throw new UserError(
      'git',
      `HEAD and "${ref}" have no common ancestor here. In a shallow clone, fetch more history.`,
    );
  }
}

export interface Changes {
  /** Every path that differs from the base, and both names of a renamed file. */
  paths: Set<string>;
  /** The old path of each that was renamed. */
  renames: Map<string, string>;
  /** What the base has at those paths. */
  former: Map<string, { mode: string; id: string }>;
  /** Those that are gone, and those that are or were links. */
  removed: Set<string>;
  links: Set<string>;
}

/** How the index, or else the working tree with its new files, differs from `base`; by default, from HEAD. */
export function changesSince(root: string, base: string | undefined, staged: boolean): Changes {
  const flags = ['--raw', '--no-abbrev', '-z', '--find-renames', '--no-ext-diff', '--no-relative'];
  const fields = gitFields(root, ['diff', ...flags, ...(staged ? ['--cached'] : []), ...(base ? [base] : []), '--']);
  const changes: Changes = {
    paths: new Set(),
    renames: new Map(),
    former: new Map(),
    removed: new Set(),
    links: new Set(),
  };
  for (let at = 0; at < fields.length; ) {
    const [mode, newMode, id, , [status]] = fields[at++].slice(1).split(' ');
    const oldPath = fields[at++];
    const path = status === 'R' ? fields[at++] : oldPath;
    changes.paths.add(oldPath).add(path);
    if (status === 'R') changes.renames.set(path, oldPath);
    if (status === 'R' || status === 'D') changes.removed.add(oldPath);
    if (mode === LINK || newMode === LINK) changes.links.add(path);
    if (/[^0]/.test(id) && mode !== SUBMODULE) changes.former.set(oldPath, { mode, id });
  }
  for (const path of staged ? [] : gitFields(root, ['ls-files', '-z', '--others', '--exclude-standard']))
    changes.paths.add(path);
  return changes;
}
