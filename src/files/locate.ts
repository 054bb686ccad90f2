import fs from 'node:fs';
import nodePath from 'node:path';
import { CONFIG_NAMES } from '../config/load.js';

/** The core's form of a path: relative to `from`, with `/` on every system. */
export function relativePath(from: string, to: string, system: nodePath.PlatformPath = nodePath): string {
  return system.relative(from, to).split(system.sep).join('/');
}

/** The names in a directory. One that cannot be listed has none. */
export function namesIn(directory: string): string[] {
  try {
    return fs.readdirSync(directory);
  } catch {
    return [];
  }
}

function findUp(start: string, names: string[], stop?: string): string | undefined {
  for (let directory = start; ; directory = nodePath.dirname(directory)) {
    const found = names.map((name) => nodePath.join(directory, name)).find((path) => fs.existsSync(path));
    if (found || directory === stop || directory === nodePath.dirname(directory)) return found;
  }
}

export interface Location {
  /** The repository's root. Without a repository, the config's directory; without that, the one searched from. */
  root: string;
  inGit: boolean;
  config: string | undefined;
}

/** Finds the repository and the config that a directory belongs to. */
export function locate(directory: string): Location {
  const dotGit = findUp(directory, ['.git']);
  const repository = dotGit && nodePath.dirname(dotGit);
  const config = findUp(directory, CONFIG_NAMES, repository);
  return {
    root: repository ?? (config ? nodePath.dirname(config) : directory),
    inGit: repository !== undefined,
    config,
  };
}

/** A path with the links among its directories resolved, so that it can be compared with the root. */
export function realLocation(path: string): string {
  const absolute = nodePath.resolve(path);
  try {
    return nodePath.join(fs.realpathSync.native(nodePath.dirname(absolute)), nodePath.basename(absolute));
  } catch {
    return absolute;
  }
}
