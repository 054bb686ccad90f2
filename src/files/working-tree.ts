import fs from 'node:fs';
import nodePath from 'node:path';
import { cached } from '../collections.js';
import { causeOf } from '../errors.js';
import { directoryOf, isOutside, joinPath } from '../lint/file-tree.js';
import type { Failure } from '../lint/result.js';
import type { Source } from '../lint/source.js';
import { gitFields } from './git.js';
import { type Location, realLocation, relativePath } from './locate.js';
import { TEMPORARY_ENDING } from './write.js';

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules', '.terraform']);
/** Outside a repository the root may be a home directory. The search for a file's neighbours stops at this many. */
const MAX_NEIGHBOURS = 20_000;

/** The files on disk, less what git ignores. */
export class WorkingTree implements Source {
  /** Directories that could not be listed. */
  readonly failures: Failure[] = [];
  private readonly root: string;
  private readonly listings = new Map<string, Map<string, fs.Dirent>>();
  private readonly tracked: string[] | undefined;
  private readonly paths: Set<string>;

  constructor({ root, inGit }: Location) {
    this.root = root;
    this.tracked = inGit ? this.askGit() : undefined;
    this.paths = new Set(this.tracked ?? this.walk('', MAX_NEIGHBOURS));
  }

  absolute(path: string): string {
    return nodePath.join(this.root, path);
  }

  list(): string[] {
    return [...this.paths];
  }

  read(path: string): Uint8Array {
    return fs.readFileSync(this.absolute(path));
  }

  size(path: string): number {
    return fs.statSync(this.absolute(path)).size;
  }

  link(path: string): string | undefined {
    if (!this.entryOf(path)?.isSymbolicLink()) return undefined;
    const target = fs.readlinkSync(this.absolute(path));
    if (!nodePath.isAbsolute(target)) return target.split(nodePath.sep).join('/');
    return relativePath(this.absolute(directoryOf(path)), realLocation(target));
  }

  readsOutside(path: string): boolean {
    try {
      return fs.statSync(this.absolute(path)).isFile();
    } catch {
      return false;
    }
  }

  /** Adds a file that was named, although git may ignore it, and the file that it leads to if it is a link. */
  add(path: string): void {
    this.paths.add(path);
    if (this.link(path) === undefined || !this.readsOutside(path)) return;
    const target = relativePath(this.root, fs.realpathSync.native(this.absolute(path)));
    if (!isOutside(target)) this.paths.add(target);
  }

  /** The files in and below a directory. One of which git knows nothing, such as a submodule, is searched by hand. */
  below(directory: string): string[] {
    const known = directory === '' ? this.tracked : this.tracked?.filter((path) => path.startsWith(`${directory}/`));
    const found = known && (known.length > 0 || directory === '') ? known : this.walk(directory);
    for (const path of found) this.paths.add(path);
    return found;
  }

  private askGit(): string[] | undefined {
    try {
      const listed = gitFields(this.root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
      return listed.filter((path) => this.isFile(path));
    } catch {
      return undefined;
    }
  }

  /** Git also lists files that have been deleted, and submodules. */
  private isFile(path: string): boolean {
    const entry = this.entryOf(path);
    return entry !== undefined && (entry.isFile() || entry.isSymbolicLink()) && !path.endsWith(TEMPORARY_ENDING);
  }

  private entryOf(path: string): fs.Dirent | undefined {
    const name = path.slice(path.lastIndexOf('/') + 1);
    const listing = this.listing(directoryOf(path));
    // On macOS git composes accents that the disk keeps apart.
    return listing.get(name) ?? listing.get(name.normalize('NFD'));
  }

  private listing(directory: string): Map<string, fs.Dirent> {
    return cached(this.listings, directory, () => {
      try {
        return new Map(
          fs.readdirSync(this.absolute(directory), { withFileTypes: true }).map((entry) => [entry.name, entry]),
        );
      } catch (error) {
        const gone = /^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '');
        if (!gone) this.failures.push({ file: directory || '.', message: `not checked, because ${causeOf(error)}` });
        return new Map();
      }
    });
  }

  private walk(top: string, limit = Number.POSITIVE_INFINITY): string[] {
    const files: string[] = [];
    const directories = [top];
    for (const directory of directories) {
      if (files.length + directories.length > limit) break;
      for (const [name, entry] of this.listing(directory)) {
        const path = joinPath(directory, name);
        if (entry.isDirectory() && !NEVER_ENTERED.has(name)) directories.push(path);
        else if (this.isFile(path)) files.push(path);
      }
    }
    return files.sort();
  }
}
