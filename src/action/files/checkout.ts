import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { blobId, blobsIn, LINK } from '../../files/git-objects.js';
import type { Entry, Tree } from './tree.js';

/**
 * What an earlier step left in the workspace. It may be another commit, part of one or nothing at all, so it is only
 * a cache: whatever it gives is known by its git id, and anything may be missing.
 */
export class Checkout {
  constructor(private readonly root: string) {}

  exists(): boolean {
    return fs.existsSync(path.join(this.root, '.git'));
  }

  /** The commit that is checked out, then its parents. A shallow clone has those only in the object. */
  lineage(): string[] {
    const [header = ''] = this.git(['cat-file', '--batch'], 'HEAD\n')?.toString().split('\n\n') ?? [];
    return [...header.matchAll(/^(?:(\w+) commit \d+|parent (\w+))$/gm)].map(([, own, parent]) => own ?? parent);
  }

  isAtOrMerges(commit: string): boolean {
    return this.lineage().includes(commit);
  }

  /** The commit that is checked out, if it is the merge of these two. */
  mergeOf(base: string, head: string): string | undefined {
    const [commit, ...parents] = this.lineage();
    return parents.join() === [base, head].join() ? commit : undefined;
  }

  /** The `owner/name` that it was cloned from, in lower case, if that is on a server. */
  origin(): string | undefined {
    const url = this.git(['config', '--get', 'remote.origin.url'])?.toString().trim() ?? '';
    return /^(?:https?:\/\/|ssh:\/\/|[\w-]+@).*[/:]([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url)?.[1].toLowerCase();
  }

  /** The working tree's bytes at `file`, if they are exactly those of the entry. */
  file(file: string, config: Entry): Buffer | undefined {
    const location = path.join(this.root, file);
    try {
      const stats = fs.lstatSync(location);
      if (stats.size !== config.size || !(config.mode === LINK ? stats.isSymbolicLink() : stats.isFile()))
        return undefined;
      const bytes = config.mode === LINK ? fs.readlinkSync(location, 'buffer') : fs.readFileSync(location);
      return blobId(bytes, config.id) === config.id ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  tree(commit: string): Tree | undefined {
    const listing = this.git(['ls-tree', '-r', '-l', '-z', '--full-tree', commit]);
    if (!listing) return undefined;
    const tree = new Map<string, Entry>();
    for (const line of listing.toString().split('\0').slice(0, -1)) {
      // A partial clone has no size to give for a file that it lacks.
      const [, mode, id, size, file] = /^(\d+) \w+ (\w+) +(\d+|-)\t(.*)$/s.exec(line) ?? [];
      if (!file) return undefined;
      tree.set(file, { mode: mode as Entry['mode'], id, size: Number(size) || 0 });
    }
    return tree;
  }

  /** Those of the blobs that git has. They differ from the working tree's where line ends or filters apply. */
  blobs(ids: string[]): Map<string, Buffer> {
    return blobsIn(this.git(['cat-file', '--batch'], `${ids.join('\n')}\n`) ?? Buffer.alloc(0));
  }

  private git(args: string[], input?: string): Buffer | undefined {
    const { status, stdout } = spawnSync('git', ['--no-replace-objects', ...args], {
      cwd: this.root,
      input,
      maxBuffer: 2 ** 30,
      // A partial clone would otherwise fetch each object that it lacks, one at a time.
      env: { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' },
    });
    return status === 0 ? stdout : undefined;
  }
}
