import fs from 'node:fs';
import { cached } from '../collections.js';
import type { Location } from '../files/locate.js';
import { WorkingTree } from '../files/working-tree.js';
import { directoryOf } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';

const LARGEST_KEPT = 1 << 20;
const MOST_KEPT = 128 << 20;

/** Differs once a file has been written, or a directory has gained or lost an entry. */
export function stampOf(absolute: string): string {
  try {
    const stats = fs.statSync(absolute, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  } catch {
    return '';
  }
}

/** The working tree as it was when last looked at, under the texts that are open in the editor. */
export class Snapshot implements Source {
  readonly texts = new Map<string, string>();
  private readonly location: Location;
  private readonly stamps = new Map<string, string>();
  private readonly kept = new Map<string, Uint8Array>();
  private keptBytes = 0;
  private tree!: WorkingTree;
  private listed = new Set<string>();
  /** The stamps of all that the listing rests on, and the listing as one text. */
  private listing = { stamps: new Map<string, string>(), text: '' };

  constructor(location: Location) {
    this.location = location;
    this.relist();
  }

  /** Whether a file is here even while it is not open: it is on the disk, and git does not ignore it. */
  isListed(path: string): boolean {
    return this.listed.has(path);
  }

  list(): string[] {
    return [...new Set([...this.listed, ...this.texts.keys()])];
  }

  read(path: string): Uint8Array {
    const text = this.texts.get(path);
    return text === undefined ? (this.kept.get(path) ?? this.load(path)) : Buffer.from(text);
  }

  size(path: string): number {
    const text = this.texts.get(path);
    return text === undefined ? (this.kept.get(path)?.length ?? this.tree.size(path)) : Buffer.byteLength(text);
  }

  link(path: string): string | undefined {
    try {
      return this.tree.link(path);
    } catch {
      // It has gone since the listing.
      return undefined;
    }
  }

  submodules(): string[] {
    return this.tree.submodules();
  }

  readsOutside(path: string): boolean {
    return this.tree.readsOutside(path);
  }

  /** Looks at the disk again, and says whether anything that has been listed or read is different. */
  refresh(mustRelist: boolean): boolean {
    const isStale = ([path, stamp]: [string, string]): boolean => stampOf(this.tree.absolute(path)) !== stamp;
    const written = [...this.stamps].filter(isStale).map(([path]) => path);
    for (const path of written) this.drop(path);
    const hasOthers = (mustRelist || [...this.listing.stamps].some(isStale)) && this.relist();
    return hasOthers || written.some((path) => !this.texts.has(path));
  }

  /** The next reading of a file is from the disk. */
  drop(path: string): void {
    this.keptBytes -= this.kept.get(path)?.length ?? 0;
    this.kept.delete(path);
    this.stamps.delete(path);
  }

  private load(path: string): Uint8Array {
    cached(this.stamps, path, () => stampOf(this.tree.absolute(path)));
    const bytes = this.tree.read(path);
    if (bytes.length <= LARGEST_KEPT && this.keptBytes < MOST_KEPT) {
      this.kept.set(path, bytes);
      this.keptBytes += bytes.length;
    }
    return bytes;
  }

  private relist(): boolean {
    const earlier = this.listing.text;
    this.tree = new WorkingTree(this.location);
    const paths = this.tree.list();
    const grounds = new Set(['', ...paths.filter((path) => path.endsWith('.gitignore'))]);
    for (const path of paths) for (let at = directoryOf(path); !grounds.has(at); at = directoryOf(at)) grounds.add(at);
    this.listed = new Set(paths);
    this.listing = {
      stamps: new Map([...grounds].map((path) => [path, stampOf(this.tree.absolute(path))])),
      text: paths.map((path) => `${path}\0${this.link(path) ?? ''}`).join('\0'),
    };
    return this.listing.text !== earlier;
  }
}
