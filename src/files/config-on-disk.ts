import fs from 'node:fs';
import nodePath from 'node:path';
import type { Config } from '../config/config.js';
import { readConfig } from '../config/load.js';
import { isOutside } from '../repository/file-tree.js';
import { installedCopies } from './installed.js';
import { realLocation, relativePath } from './locate.js';

/** Reads the config in `file` for the repository at `root`. Messages give paths as seen from `cwd`. */
export function configOnDisk(
  file: string | undefined,
  root: string,
  cwd: string,
  read: (file: string) => Uint8Array = fs.readFileSync,
): Config {
  const path = file === undefined ? undefined : relativePath(root, realLocation(file));
  const here = relativePath(root, cwd);
  // Globs relative to a config outside the repository could match nothing in it.
  const fallback = isOutside(here) ? '' : here;
  return readConfig(path, (name) => read(nodePath.resolve(root, name)), {
    directory: path !== undefined && isOutside(path) ? fallback : undefined,
    display: (name) => relativePath(cwd, nodePath.resolve(root, name)),
    findPackage: (name, directory) => {
      const [nearest] = installedCopies(name, nodePath.resolve(root, directory));
      return nearest && relativePath(root, nearest.real);
    },
  });
}
