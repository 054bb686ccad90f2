import { directoryOf, joinPath } from '../repository/file-tree.js';
import type { Config } from './config.js';
import { CONFIG_NAMES } from './load.js';
import { byNearness } from './nearest.js';

/** A plain `bracelint.json` is more likely a report, and a plain `bracelint` the program. */
const OTHER_SPELLING =
  /^\s*(?:[._]?brace[-_]?lint(?:rc|[-_.]config|\.ya?ml)\b|\.bracelint(?:\.(?:json|toml|conf|txt))?$)/i;
/** Two slips of the finger. */
const NEAR_ENOUGH = 0.15;

function isNear(name: string): boolean {
  return OTHER_SPELLING.test(name) || (/^\.?b/i.test(name) && byNearness(name, CONFIG_NAMES)[0].gap <= NEAR_ENOUGH);
}

/** A warning for each file that would have been the config of `directory`, if it had the right name. */
export function misnamedConfigs(
  directory: string,
  { files }: Pick<Config, 'files'>,
  namesIn: (directory: string) => readonly string[],
  display = (path: string): string => path,
): string[] {
  const found: string[] = [];
  for (let at = directory; !CONFIG_NAMES.some((name) => files.includes(joinPath(at, name))); at = directoryOf(at)) {
    const names = at.endsWith('.github/workflows') ? [] : namesIn(at);
    found.push(
      ...names.filter((name) => !CONFIG_NAMES.includes(name) && isNear(name)).map((name) => joinPath(at, name)),
    );
    if (at === '') break;
  }
  return found
    .filter((path) => !files.includes(path))
    .map((path) => `${display(path)} is not read. If it is meant as the config, rename it to ${CONFIG_NAMES[0]}.`);
}
