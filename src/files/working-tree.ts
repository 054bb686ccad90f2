import fs from 'node:fs';
import nodePath from 'node:path';
import type { Failure } from '../check/finding.js';
import { cached, groupBy } from '../collections.js';
import { isForeign } from '../dialects/detect.js';
import { causeOf } from '../errors.js';
import { isYaml } from '../hosts/hosts.js';
import { mayEmbed } from '../hosts/yaml.js';
import { directoryOf, isOutside, joinPath } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';
import { gitFields } from './git.js';
import { type Location, realLocation, relativePath } from './locate.js';
import { TEMPORARY_ENDING } from './write.js';

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules', '.terraform']);
/** Outside a repository the root may be a home directory. The search for a file's neighbours stops at this many. */
const MAX_NEIGHBOURS = 20_000;
const FEW_FILES = 200;
const SHARED_BYTES = 1 << 20;

/** The files on disk, less what git ignores. */
export class WorkingTree implements Source {
  /** Directories that could not be listed. */
  readonly failures: Failure[] = [];
  private readonly root: string;
  private readonly listings = new Map<string, Map<string, fs.Dirent>>();
  private readonly links = new Set<string>();
  private readonly tracked: string[] | undefined;
  private readonly paths: Set<string>;
  private nested: string[] = [];
  private spare = Buffer.alloc(0);

  /** `only` says that just these files are wanted, so that others matter only if they could be config. */
  constructor({ root, inGit }: Location, only?: ReadonlySet<string>) {
    this.root = root;
    // Starting git takes longer than checking a file, and what it ignores is of no account if there is no other config.
    const mayHold = (path: string): boolean =>
      isYaml(path) && !/(?:^|\/)\.bracelint\./.test(path) && mayEmbed(this.glance(path) ?? '');
    const few = inGit && only ? this.walk('', FEW_FILES) : undefined;
    const isAll = few?.complete && few.files.every((path) => only?.has(path) || (isForeign(path) && !mayHold(path)));
    this.tracked = isAll ? few?.files : inGit ? this.askGit() : undefined;
    this.paths = new Set(this.tracked ?? this.walk('', MAX_NEIGHBOURS).files);
  }

  absolute(path: string): string {
    return `${this.root}/${path}`;
  }

  list(): string[] {
    return [...this.paths];
  }

  read(path: string): Uint8Array {
    return fs.readFileSync(this.absolute(path));
  }

  /** Nearly every file fits in what is left of a shared buffer, and is then read without asking for its size. */
  readWithin(path: string, limit: number): Uint8Array | undefined {
    if (this.spare.length < SHARED_BYTES / 8) this.spare = Buffer.allocUnsafeSlow(SHARED_BYTES);
    const { spare } = this;
    const descriptor = fs.openSync(this.absolute(path), 'r');
    try {
      let length = 0;
      for (let got = 1; got > 0 && length < spare.length; length += got)
        got = fs.readSync(descriptor, spare, length, spare.length - length, length);
      if (length === spare.length)
        return fs.fstatSync(descriptor).size > limit ? undefined : fs.readFileSync(descriptor);
      this.spare = spare.subarray(length);
      return spare.subarray(0, length);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  glance(path: string): string | undefined {
    try {
      return fs.readFileSync(this.absolute(path), 'utf8');
    } catch {
      return undefined;
    }
  }

  size(path: string): number {
    return fs.statSync(this.absolute(path)).size;
  }

  link(path: string): string | undefined {
    if (!this.links.has(path)) return undefined;
    const target = fs.readlinkSync(this.absolute(path));
    if (!nodePath.isAbsolute(target)) return target.split(nodePath.sep).join('/');
    return relativePath(this.absolute(directoryOf(path)), realLocation(target));
  }

  submodules(): string[] {
    return this.nested;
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
    if (!this.isFile(path) || !this.links.has(path) || !this.readsOutside(path)) return;
    const target = relativePath(this.root, fs.realpathSync.native(this.absolute(path)));
    if (!isOutside(target)) this.paths.add(target);
  }

  /** The files in and below a directory. One of which git knows nothing, such as a submodule, is searched by hand. */
  below(directory: string): string[] {
    const known = directory === '' ? this.tracked : this.tracked?.filter((path) => path.startsWith(`${directory}/`));
    const found = known && (known.length > 0 || directory === '') ? known : this.walk(directory).files;
    for (const path of found) this.paths.add(path);
    return found;
  }

  private askGit(): string[] | undefined {
    try {
      const listed = gitFields(this.root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
      const kinds = groupBy(listed, (path) => this.isFile(path));
      this.nested = (kinds.get(false) ?? [])
        .map((path) => path.replace(/\/$/, ''))
        .filter((path) => this.entryOf(path)?.isDirectory());
      return kinds.get(true) ?? [];
    } catch {
      return undefined;
    }
  }

  /** Git also lists files that have been deleted, and submodules. */
  private isFile(path: string): boolean {
    const entry = this.entryOf(path);
    if (entry?.isSymbolicLink()) this.links.add(path);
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

  private walk(top: string, limit = Number.POSITIVE_INFINITY): { files: string[]; complete: boolean } {
    const files: string[] = [];
    const directories = [top];
    for (const directory of directories) {
      if (files.length + directories.length > limit) return { files, complete: false };
      for (const [name, entry] of this.listing(directory)) {
        const path = joinPath(directory, name);
        if (entry.isDirectory() && !NEVER_ENTERED.has(name)) directories.push(path);
        else if (this.isFile(path)) files.push(path);
      }
    }
    return { files: files.sort(), complete: true };
  }
}
