import type { Config } from '../config/config.js';
import { findConfig, readConfig } from '../config/load.js';
import { misnamedConfigs } from '../config/near-names.js';
import { UserError } from '../errors.js';
import { directoryOf, FileTree, isBelow, isOutside } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';
import type { Diff } from './files/changes.js';
import type { Snapshot } from './files/commit-files.js';
import { sameEntry } from './files/tree.js';
import type { Job } from './job.js';
import { Packages } from './packages.js';
import type { Workspace } from './workspace.js';

export interface Rules {
  config: Config;
  /** The rule files, the targets of those that are links, each place where a config was looked for, and what decides a package's version. */
  paths: string[];
  /** On files that look like the config, and were not read. */
  notes: string[];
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
  throw new UserError('config', `"rules-from: base" needs to read the base branch. ${why}`);
}

/** With `rules-from: base`, the paths in which the workspace may have the change's version and not the base's. */
export function distrustedPaths(
  { inputs, trigger, checkout }: Job,
  head: Snapshot,
  base: Snapshot,
  diff?: Diff,
): string[] {
  if (inputs.rulesFrom === 'head' || checkout.lineage()[0] === base.commit) return [];
  // A push's own diff lacks what earlier pushes to its branch changed.
  const paths = diff && trigger.kind === 'pull' ? diff.paths : new Set([...head.tree.keys(), ...base.tree.keys()]);
  return [...paths].filter((path) => !sameEntry(head.tree.get(path), base.tree.get(path)));
}

/** Reads the config, and all that it extends, from the source. Only an installed package comes from the runner. */
export function readRules(
  source: Source,
  given: string | undefined,
  workspace: Workspace,
  distrusted = (): string[] => [],
): Rules {
  const tree = new FileTree(source);
  const packages = new Packages(tree, workspace.root, distrusted);
  const paths = new Set<string>();
  const exists = (path: string): boolean => {
    paths.add(path);
    return tree.has(path);
  };
  const read = (path: string): Uint8Array => {
    const installed = packages.read(path);
    if (installed) return installed;
    paths.add(path);
    const target = tree.follow(path);
    if (target === undefined) throw new Error('its links form a loop');
    if (isOutside(target)) throw new Error('it is outside the repository');
    if (!exists(target)) throw new Error('no such file in the repository');
    return source.read(target);
  };
  const file = given ? workspace.resolve(given) : findConfig(workspace.directory, exists);
  const config = readConfig(file, read, { findPackage: packages.find });
  const namesIn = (directory: string): string[] =>
    tree.paths.filter((path) => directoryOf(path) === directory).map((path) => path.slice(path.lastIndexOf('/') + 1));
  const notes = given ? [] : misnamedConfigs(workspace.directory, config, namesIn);
  return { config, paths: [...paths, ...packages.manifests], notes };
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
