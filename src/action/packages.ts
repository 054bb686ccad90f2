import fs from 'node:fs';
import nodePath, { posix } from 'node:path';
import { UserError } from '../errors.js';
import { installedCopies, sharedDirectories } from '../files/installed.js';
import { relativePath } from '../files/locate.js';
import { directoryOf, type FileTree, isBelow, isOutside } from '../repository/file-tree.js';

const IN_NODE_MODULES = /(?:^|\/)node_modules(?:\/|$)/;

/** The files from which npm, Yarn, pnpm and Bun decide what to install. */
const MANIFESTS = [
  ...['package.json', 'package-lock.json', 'npm-shrinkwrap.json', '.npmrc', 'yarn.lock', '.yarnrc', '.yarnrc.yml'],
  ...['pnpm-lock.yaml', 'pnpm-workspace.yaml', '.pnpmfile.cjs', 'bun.lock', 'bun.lockb', 'bunfig.toml'],
];

const holds = (directory: string, path: string): boolean => !isOutside(relativePath(directory, path));
const realOf = (path: string): string => (fs.existsSync(path) ? fs.realpathSync.native(path) : path);

/** `directory` and those above it in the repository. */
function upFrom(directory: string): string[] {
  if (isOutside(directory)) return [];
  return directory === '' ? [''] : [directory, ...upFrom(directoryOf(directory))];
}

/** The packages that a config extends. Unlike all other rule files, they are seldom in the commit. */
export class Packages {
  /** The files of the repository that decide which version of them is installed. */
  readonly manifests = new Set<string>();
  private readonly onDisk: string[] = [];
  private readonly root: string;

  /** `distrusted` gives the paths in which the workspace has a change's version, where that may not supply rules. */
  constructor(
    private readonly tree: FileTree,
    root: string,
    private readonly distrusted: () => string[],
  ) {
    this.root = realOf(root);
  }

  readonly find = (name: string, directory: string): string | undefined => {
    const { tree, root } = this;
    const above = upFrom(directory);
    for (const home of above) {
      const committed = tree.follow(posix.join(home, 'node_modules', name, 'package.json'));
      if (committed !== undefined && tree.has(committed)) return directoryOf(committed);
    }
    const manifests = above.flatMap((home) => MANIFESTS.map((file) => posix.join(home, file)));
    const lever = this.distrusted().find((path) => manifests.includes(path) || IN_NODE_MODULES.test(path));
    const shared = sharedDirectories().flatMap((path) => [path, realOf(path)]);
    let refusal: string | undefined;
    for (const { place, real } of installedCopies(name, nodePath.resolve(root, directory))) {
      const isInWorkspace = holds(root, place);
      const homes = isInWorkspace ? [root] : shared.filter((home) => holds(home, place));
      const path = relativePath(root, real);
      if (isInWorkspace && lever) {
        refusal =
          `"rules-from: base" cannot take the package "${name}" from the workspace, since this change to ${lever} ` +
          'could choose what is installed there. Install it in a directory of its own, and name that in NODE_PATH.';
      } else if (homes.some((home) => holds(home, real))) {
        if (isInWorkspace) for (const manifest of manifests) this.manifests.add(manifest);
        // A link to a folder of the repository, as npm's workspaces make, is read from the commit like any rule file.
        if (!isInWorkspace || IN_NODE_MODULES.test(path)) this.onDisk.push(path);
        return path;
      } else if (homes.length > 0) {
        refusal ??= `The package "${name}" is a link that leads outside. Install it with --install-links.`;
      }
    }
    if (refusal) throw new UserError('config', refusal);
    return undefined;
  };

  /** A file of a package that was found on the runner. Undefined for any other path. */
  read(path: string): Uint8Array | undefined {
    const directory = this.onDisk.find((home) => isBelow(path, home));
    if (directory === undefined) return undefined;
    const file = fs.realpathSync.native(nodePath.resolve(this.root, path));
    if (!holds(nodePath.resolve(this.root, directory), file)) throw new Error('it is outside its package');
    return fs.readFileSync(file);
  }
}
