import fs from 'node:fs';
import nodePath from 'node:path';

export interface Installed {
  /** Where it was found, and that path with its links resolved. pnpm keeps a package's dependencies beside the latter. */
  place: string;
  real: string;
}

/** The directories that `NODE_PATH` names. */
export function sharedDirectories(): string[] {
  return (process.env.NODE_PATH ?? '')
    .split(nodePath.delimiter)
    .filter(Boolean)
    .map((directory) => nodePath.resolve(directory));
}

/** Each copy of a package, in the order in which Node would look from the absolute `directory`. */
export function installedCopies(name: string, directory: string): Installed[] {
  const homes: string[] = [];
  for (let at = directory, last = ''; at !== last; last = at, at = nodePath.dirname(at))
    homes.push(nodePath.join(at, 'node_modules'));
  return [...homes, ...sharedDirectories()]
    .map((home) => nodePath.join(home, name))
    .filter((place) => fs.existsSync(nodePath.join(place, 'package.json')))
    .map((place) => ({ place, real: fs.realpathSync.native(place) }));
}
