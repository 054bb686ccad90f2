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
  glance?(path: string): string | undefined;
  /** A file's length in bytes. */
  size(path: string): number;
  /** Where the symbolic link at `path` points, as written; undefined for anything else. */
  link(path: string): string | undefined;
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
    submodules: () => beneath?.submodules?.() ?? [],
    link: (path) => (held.has(path) ? undefined : beneath?.link(path)),
  };
}
