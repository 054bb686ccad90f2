import { decode } from '../syntax/encoding.js';

/** Gives plain data that follows from the question, the path and what is at the path. */
export type Ask = (path: string, question: string) => unknown;

/** Something that is worked out from a look at many files. */
export interface FileIndex<Result> {
  /** Names the file index, and all else that its answers depend on. */
  topic: string;
  /** All that its result depends on besides the answers. */
  inputs(): string;
  /** Paths whose answers do not follow from what is on disk alone. */
  uncacheable: ReadonlySet<string>;
  ask: Ask;
  /** Gives plain data. It must look into no file but through `ask`. */
  derive(ask: Ask): Result;
}

/**
 * A set of files: the working tree, git's index, a commit, or texts in memory.
 * This is all that the core knows of the outside world. Paths are relative to the repository's root, with `/`.
 */
export interface Source {
  /** Every file and symbolic link. */
  list(): readonly string[];
  /** A file's bytes. Throws if they cannot be had. */
  read(path: string): Uint8Array;
  /** Like `read`, but undefined for a file longer than `limit`. For sources to which that is quicker than `size`. */
  readWithin?(path: string, limit: number): Uint8Array | undefined;
  /** A file as UTF-8, whatever it is, for a search for ASCII. For sources to which that is quicker than `read`. */
  peek?(path: string): string | undefined;
  /** A file index's result. For sources that keep those, and know which files have changed since. */
  fileIndex?<Result>(fileIndex: FileIndex<Result>): Result;
  /** A file's length in bytes. */
  size(path: string): number;
  /** Where the symbolic link at `path` points, as written; undefined for anything else. */
  link(path: string): string | undefined;
  /** All that may be links. For sources to which that is quicker than asking of each file. */
  links?(): Iterable<string>;
  /** Whether a file of at most `limit` bytes can be read without a request. By default any can. */
  isAtHand?(path: string, limit: number): boolean;
  /** Directories whose files belong to another repository, and are not listed. */
  submodules?(): readonly string[];
  /** Whether `read` gives the content behind a link that leaves the repository. Without it such links are skipped. */
  readsOutside?(path: string): boolean;
}

export function readWithin(source: Source, path: string, limit: number): Uint8Array | undefined {
  if (source.readWithin) return source.readWithin(path, limit);
  return source.size(path) > limit ? undefined : source.read(path);
}

const MAX_SEARCHED_BYTES = 2 << 20;
const NOT_TEXT = /\.(?:png|jpe?g|gif|ico|webp|pdf|zip|t?gz|bz2|xz|jar|woff2?|ttf|eot|mp[34]|min\.js|map|lock|sum)$/i;

/** A file's text for a search through the whole repository, unless it is large, binary or would have to be fetched. */
export function textAtHand(source: Source, path: string): string | undefined {
  try {
    const isWorthIt =
      !NOT_TEXT.test(path) && (source.isAtHand?.(path, MAX_SEARCHED_BYTES) ?? true) && source.link(path) === undefined;
    const bytes = isWorthIt ? readWithin(source, path, MAX_SEARCHED_BYTES) : undefined;
    return bytes && decode(bytes)?.text;
  } catch {
    return undefined;
  }
}

/** The `fileIndex` of a source that differs from another in some paths. */
export function indexThrough(beneath: Source | undefined, different: Iterable<string>): Source['fileIndex'] {
  const make = beneath?.fileIndex?.bind(beneath);
  const paths = make ? [...different] : [];
  return make && ((fileIndex) => make({ ...fileIndex, uncacheable: new Set([...fileIndex.uncacheable, ...paths]) }));
}

/** Files held in memory, on top of another source if one is given. One that is undefined is not there. */
export function memorySource(files: Record<string, string | Uint8Array | undefined>, beneath?: Source): Source {
  const held = new Map<string, Uint8Array | undefined>();
  for (const [path, value] of Object.entries(files)) {
    held.set(path, typeof value === 'string' ? Buffer.from(value) : value);
  }
  const read = (path: string): Uint8Array => {
    const bytes = held.has(path) ? held.get(path) : beneath?.read(path);
    if (!bytes) throw new Error('no such file or directory');
    return bytes;
  };
  return {
    list: () =>
      [...new Set([...held.keys(), ...(beneath?.list() ?? [])])].filter((path) => !held.has(path) || held.get(path)),
    read,
    size: (path) => (beneath && !held.has(path) ? beneath.size(path) : read(path).length),
    fileIndex: indexThrough(beneath, held.keys()),
    submodules: () => beneath?.submodules?.() ?? [],
    link: (path) => (held.has(path) ? undefined : beneath?.link(path)),
  };
}
