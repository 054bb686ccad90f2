import { posix } from 'node:path';
import { causeOf, UserError } from '../errors.js';
import { isOutside } from '../repository/file-tree.js';
import { decode } from '../syntax/encoding.js';

// Rules from an npm package. Only its files are read: nothing is fetched, and none of its code is run.

/** The directory of a package as the files in `directory` see it, if it is installed. May throw `UserError`. */
export type FindPackage = (name: string, directory: string) => string | undefined;

export interface PackageReference {
  name: string;
  /** A file in it. Empty for its `main`. */
  path: string;
}

const REFERENCE = /^((?:@\w[\w.~-]*\/)?\w[\w.~-]*)(?:\/(.*))?$/;
const DATA = /\.(?:ya?ml|json)$/i;

/** What an entry of `extends` means if it is no relative path. */
export function packageReference(target: string): PackageReference | undefined {
  const [, name, path = ''] = REFERENCE.exec(target) ?? [];
  return name && !DATA.test(name) ? { name, path } : undefined;
}

/** Why there is no package. `rules/edge.yml` is more likely a file that is missing, which must be said first. */
export function notInstalled({ name, path }: PackageReference, asFile: string): string {
  const remedy = `Run \`npm install --save-dev ${name}\`.`;
  return path && !name.startsWith('@')
    ? `${asFile} If "${name}" is meant as a package, it is not installed. ${remedy}`
    : `The package "${name}" is not installed. ${remedy}`;
}

function mainOf(name: string, directory: string, read: (path: string) => Uint8Array): string {
  let main: unknown;
  try {
    main = JSON.parse(decode(read(posix.join(directory, 'package.json')))?.text ?? '').main;
  } catch (error) {
    const cause = error instanceof SyntaxError || error instanceof TypeError ? 'it is damaged' : causeOf(error);
    throw new UserError('config', `Cannot read the package.json of "${name}": ${cause}. Install the package again.`);
  }
  if (typeof main === 'string' && main) return main;
  throw new UserError('config', `The package "${name}" has no "main". Name a file in it, as in "${name}/rules.yml".`);
}

/** The file that a reference means, in the package at `directory`. Throws `UserError`. */
export function fileInPackage(
  { name, path }: PackageReference,
  directory: string,
  read: (path: string) => Uint8Array,
): string {
  const file = posix.normalize(path || mainOf(name, directory, read));
  if (isOutside(file)) throw new UserError('config', `"${file}" is outside the package "${name}".`);
  if (DATA.test(file)) return posix.join(directory, file);
  throw new UserError(
    'config',
    `"${file}" in the package "${name}" is not a .yml, .yaml or .json file. Rules are data, and no code is run.`,
  );
}
