import fs from 'node:fs';
import nodePath from 'node:path';
import type { Failure } from '../check/finding.js';
import { cached, firstFrom } from '../collections.js';
import { isForeign } from '../dialects/detect.js';
import { isYaml } from '../embedded/containers.js';
import { mayEmbed } from '../embedded/yaml.js';
import { directoryOf, isBelow, isOutside } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';
import type { CacheDirectory } from './cache-file.js';
import { IndexCache } from './index-cache.js';
import { type Listed, Listing } from './listing.js';
import { type Location, realLocation, relativePath } from './locate.js';

/** Outside a repository the root may be a home directory. The search for a file's neighbours stops at this many. */
const MAX_NEIGHBOURS = 20_000;
const FEW_FILES = 200;
const SHARED_BYTES = 1 << 20;

/** What can spare a working tree some of its work. */
export interface Shortcuts {
  /** Just these files are wanted, so others matter only if they could be config. */
  only?: ReadonlySet<string>;
  /** Where to keep file indexes from run to run. */
  cache?: CacheDirectory;
}

/** The files on disk, less what git ignores. */
export class WorkingTree implements Source {
  /** All that git does not ignore, if that is known. */
  private readonly listed: Listed | undefined;
  readonly fileIndex: Source['fileIndex'];
  private readonly root: string;
  private readonly listing: Listing;
  private readonly indexCache: IndexCache | undefined;
  private readonly found: string[];
  /** Files that were asked for, which git may ignore. */
  private readonly added = new Set<string>();
  private readonly targets = new Map<string, string>();
  private spare = Buffer.alloc(0);

  constructor({ root, inGit }: Location, { only, cache }: Shortcuts = {}) {
    this.root = root;
    this.indexCache = cache && new IndexCache(root, cache);
    this.fileIndex = this.indexCache?.make.bind(this.indexCache);
    this.listing = new Listing(root, this.indexCache);
    // Starting git takes longer than checking a file, and what it ignores is of no account if there is no other config.
    const mayHold = (path: string): boolean =>
      isYaml(path) && !/(?:^|\/)\.bracelint\./.test(path) && mayEmbed(this.peek(path) ?? '');
    const few = inGit && only ? this.listing.walk('', FEW_FILES) : undefined;
    const isAll = few?.complete && few.files.every((path) => only?.has(path) || (isForeign(path) && !mayHold(path)));
    this.listed = isAll ? { files: few.files, nested: [] } : inGit ? this.askGit() : undefined;
    this.found = this.listed?.files ?? this.listing.walk('', MAX_NEIGHBOURS).files.sort();
  }

  /** Directories that could not be listed. */
  get failures(): Failure[] {
    return this.listing.failures;
  }

  absolute(path: string): string {
    return `${this.root}/${path}`;
  }

  list(): string[] {
    const { found } = this;
    const more = [...this.added].filter((path) => found[firstFrom(found, path)] !== path);
    return more.length > 0 ? found.concat(more).sort() : [...found];
  }

  read(path: string): Uint8Array {
    return this.reading(path, (absolute) => fs.readFileSync(absolute));
  }

  readWithin(path: string, limit: number): Uint8Array | undefined {
    return this.reading(path, (absolute) => this.readShared(absolute, limit));
  }

  private reading<T>(path: string, read: (absolute: string) => T): T {
    try {
      return read(this.absolute(path));
    } catch (error) {
      this.indexCache?.stamps.failed.add(path);
      throw error;
    }
  }

  /** Nearly every file fits in what is left of a shared buffer, and is then read without asking for its size. */
  private readShared(absolute: string, limit: number): Uint8Array | undefined {
    if (this.spare.length < SHARED_BYTES / 8) this.spare = Buffer.allocUnsafeSlow(SHARED_BYTES);
    const { spare } = this;
    const descriptor = fs.openSync(absolute, 'r');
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

  peek(path: string): string | undefined {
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
    return this.listing.links.has(path) ? cached(this.targets, path, () => this.readLink(path)) : undefined;
  }

  private readLink(path: string): string {
    const target = fs.readlinkSync(this.absolute(path));
    if (!nodePath.isAbsolute(target)) return target.split(nodePath.sep).join('/');
    return relativePath(this.absolute(directoryOf(path)), realLocation(target));
  }

  links(): Iterable<string> {
    return this.listing.links;
  }

  submodules(): string[] {
    return this.listed?.nested ?? [];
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
    this.added.add(path);
    if (this.listing.kindOf(path) !== 'file' || !this.listing.links.has(path) || !this.readsOutside(path)) return;
    const target = relativePath(this.root, fs.realpathSync.native(this.absolute(path)));
    if (!isOutside(target)) this.added.add(target);
  }

  /** The files in and below a directory. One of which git knows nothing, such as a submodule, is searched by hand. */
  below(directory: string): string[] {
    const known = this.listed?.files.filter((path) => isBelow(path, directory));
    if (known && (known.length > 0 || directory === '')) return known;
    const { files } = this.listing.walk(directory);
    for (const path of files) this.added.add(path);
    return files;
  }

  private askGit(): Listed | undefined {
    try {
      return this.listing.askGit();
    } catch {
      return undefined;
    }
  }
}
