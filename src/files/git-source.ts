import { isForeign } from '../dialects/detect.js';
import { isYaml } from '../embedded/containers.js';
import { indexThrough, readWithin, type Source } from '../repository/source.js';
import { type Changes, git, gitFields } from './git.js';
import { blobsIn, LINK, SUBMODULE } from './git-objects.js';

interface Blob {
  path: string;
  id: string;
  size: number;
  mode: string;
}

/** Starting git costs more than reading a file from it, so each read brings the files that follow as well. */
const BATCH_BYTES = 8 << 20;
const KEPT_BYTES = 64 << 20;

/** Files in git's object store: a commit, or the index. */
class GitSource implements Source {
  private readonly root: string;
  private readonly blobs: Blob[];
  private readonly indexes: Map<string, number>;
  private readonly contents = new Map<string, Buffer>();
  private readonly nested: string[];
  private kept = 0;

  constructor(root: string, entries: Blob[]) {
    this.root = root;
    this.blobs = entries.filter(({ mode }) => mode !== SUBMODULE);
    this.nested = entries.filter(({ mode }) => mode === SUBMODULE).map(({ path }) => path);
    this.indexes = new Map(this.blobs.map(({ path }, index) => [path, index]));
  }

  list(): string[] {
    return [...this.indexes.keys()];
  }

  submodules(): string[] {
    return this.nested;
  }

  size(path: string): number {
    return this.blobs[this.indexOf(path)].size;
  }

  link(path: string): string | undefined {
    return this.blobs[this.indexes.get(path) ?? -1]?.mode === LINK ? this.read(path).toString() : undefined;
  }

  read(path: string): Buffer {
    const index = this.indexOf(path);
    const { id } = this.blobs[index];
    if (!this.contents.has(id)) this.fetchFrom(index);
    const bytes = this.contents.get(id);
    if (!bytes) throw new Error('git does not have its content');
    return bytes;
  }

  private indexOf(path: string): number {
    const index = this.indexes.get(path);
    if (index === undefined) throw new Error('git has no such file');
    return index;
  }

  private fetchFrom(first: number): void {
    if (this.kept > KEPT_BYTES) {
      this.contents.clear();
      this.kept = 0;
    }
    const ids = [this.blobs[first].id];
    for (let at = first + 1, bytes = 0; at < this.blobs.length && bytes < BATCH_BYTES; at++) {
      const { path, id, size } = this.blobs[at];
      if ((isForeign(path) && !isYaml(path)) || size > BATCH_BYTES || this.contents.has(id)) continue;
      ids.push(id);
      bytes += size;
    }
    const output = git(this.root, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
    this.kept += output.length;
    for (const [id, bytes] of blobsIn(output)) this.contents.set(id, bytes);
  }
}

function rowsOf(root: string, args: string[]): { fields: string[]; path: string }[] {
  return gitFields(root, args).map((row) => ({
    fields: row.slice(0, row.indexOf('\t')).split(/ +/),
    path: row.slice(row.indexOf('\t') + 1),
  }));
}

export function commitSource(root: string, commit: string): Source {
  const rows = rowsOf(root, ['ls-tree', '-r', '-l', '-z', '--full-tree', commit]);
  return new GitSource(
    root,
    rows.map(({ path, fields: [mode, , id, size] }) => ({ path, id, size: Number(size), mode })),
  );
}

function sourceOf(root: string, rows: { fields: string[]; path: string }[]): Source {
  const ids = rows.map(({ fields }) => `${fields[1]}\n`).join('');
  const sizes = git(root, ['cat-file', '--batch-check=%(objectsize)'], ids).toString().split('\n');
  return new GitSource(
    root,
    rows.map(({ path, fields: [mode, id] }, index) => ({
      path,
      id,
      size: Number(sizes[index]),
      mode,
    })),
  );
}

export function indexSource(root: string): Source {
  return sourceOf(root, rowsOf(root, ['ls-files', '--stage', '-z']));
}

/** The files before some changes. Git is asked only for those that differ, and only once one of them is read. */
export function sourceBefore(root: string, { paths, former }: Changes, present: Source): Source {
  let old: Source | undefined;
  const holderOf = (path: string): Source => {
    if (!paths.has(path)) return present;
    old ??= sourceOf(
      root,
      [...former].map(([path, { mode, id }]) => ({ path, fields: [mode, id] })),
    );
    return old;
  };
  return {
    list: () => [...present.list().filter((path) => !paths.has(path)), ...former.keys()].sort(),
    read: (path) => holderOf(path).read(path),
    readWithin: (path, limit) => readWithin(holderOf(path), path, limit),
    size: (path) => holderOf(path).size(path),
    link: (path) => (paths.has(path) && former.get(path)?.mode !== LINK ? undefined : holderOf(path).link(path)),
    links: present.links && (() => [...(present.links?.() ?? []), ...former.keys()]),
    fileIndex: indexThrough(present, paths),
    submodules: () => present.submodules?.() ?? [],
  };
}
