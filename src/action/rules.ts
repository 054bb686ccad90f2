import type { Config } from '../config/config.js';
import { findConfig, readConfig } from '../config/load.js';
import { UserError } from '../errors.js';
import { FileTree, isBelow, isOutside } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';
import type { Diff } from './diff.js';
import type { Job } from './job.js';
import type { Workspace } from './workspace.js';

export interface Rules {
  config: Config;
  /** The rule files, the targets of those that are links, and each place where a config was looked for. */
  paths: string[];
}

/** The commit that `rules-from` names. An event with no base branch of its own has the default branch. */
export async function rulesCommit({ inputs, trigger, repository }: Job): Promise<string> {
  if (inputs.rulesFrom === 'head') return trigger.head;
  const hasBase = trigger.kind === 'pull' || trigger.kind === 'queue';
  const branch = hasBase ? trigger.baseBranch : await repository.defaultBranch();
  if (!hasBase && trigger.branch === branch) return trigger.head;
  const commit = (branch && (await repository.tip(branch))) || (hasBase && trigger.baseCommit);
  if (commit) return commit;
  const why = branch ? `The branch ${branch} is gone, or the token lacks "contents: read".` : 'The event names none.';
  throw new UserError(`"rules-from: base" needs to read the base branch. ${why}`);
}

/** Reads the config, and all that it extends, from the source and from nowhere else. */
export function readRules(source: Source, given: string | undefined, workspace: Workspace): Rules {
  const tree = new FileTree(source);
  const paths = new Set<string>();
  const exists = (path: string): boolean => {
    paths.add(path);
    return tree.has(path);
  };
  const read = (path: string): Uint8Array => {
    paths.add(path);
    const target = tree.follow(path);
    if (target === undefined) throw new Error('its links form a loop');
    if (isOutside(target)) throw new Error('it is outside the repository');
    if (!exists(target)) throw new Error('no such file in the repository');
    return source.read(target);
  };
  const config = readConfig(given ? workspace.resolve(given) : findConfig(workspace.directory, exists), read);
  return { config, paths: [...paths] };
}

/** An earlier commit's config. If that is broken, or `given` is not there yet, no rule applied to the commit. */
export function formerConfig(source: Source, given: string | undefined, workspace: Workspace, current: Config): Config {
  try {
    return readRules(source, given, workspace).config;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...current, rules: [] };
  }
}

/** A changed path above a rule file is a link to its directory. */
export function rulesChanged({ paths }: Rules, diff: Diff): boolean {
  return [...diff.paths].some((changed) => paths.some((path) => path === changed || isBelow(path, changed)));
}
