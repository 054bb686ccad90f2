import { cached } from '../../collections.js';
import { causeOf, UserError } from '../../errors.js';
import { blobId, LINK, SUBMODULE } from '../../files/git-objects.js';
import type { Source } from '../../repository/source.js';
import type { Repository } from '../github/repository.js';
import { log } from '../log.js';
import { archiveContents } from './archive.js';
import type { Diff } from './changes.js';
import type { Checkout } from './checkout.js';
import type { Entry, Tree } from './tree.js';
import { unpatched } from './unpatch.js';

export interface Snapshot {
  commit: string;
  tree: Tree;
}

/** Beyond this many files, one download of the whole commit is cheaper than a request for each. */
const ARCHIVE_THRESHOLD = 200;

/** The default token has 1,000 requests an hour, and the rest of the run needs some. */
const MAX_BLOB_REQUESTS = 800;

const PARALLEL_REQUESTS = 8;

/** The files of any commit, as sources for the core: from the checkout where it has them, else from GitHub. */
export class CommitFiles {
  private readonly trees = new Map<string, Tree>();
  private readonly blobs = new Map<string, Uint8Array>();
  /** The blobs that were read and not at hand, each with a commit that holds it. */
  private readonly misses = new Map<string, string>();
  private readonly downloaded = new Set<string>();
  /** The old blobs that a patch and the file's new version may give, which spares a request for each. */
  private readonly inferable = new Map<string, { head: Snapshot; path: string; patch: string }>();
  /** A blob that was refused for good is not asked for again. */
  private readonly asked = new Map<string, Promise<Buffer>>();
  private blobRequests = 0;

  constructor(
    private readonly repository: Repository,
    private readonly checkout: Checkout,
  ) {}

  async snapshot(commit: string): Promise<Snapshot> {
    const tree = this.trees.get(commit) ?? this.checkout.tree(commit) ?? (await this.repository.tree(commit));
    this.trees.set(commit, tree);
    return { commit, tree };
  }

  inferFromPatches(base: Snapshot, head: Snapshot, { patches, renames }: Diff): void {
    for (const [path, patch] of patches) {
      const old = base.tree.get(renames.get(path) ?? path);
      if (old && head.tree.get(path)?.mode !== SUBMODULE) this.inferable.set(old.id, { head, path, patch });
    }
  }

  /**
   * Runs synchronous work on snapshots. Which files it needs is known only once it reads them, so a file that is not
   * at hand reads as empty; what was missed is then fetched, and the work is done again until it misses nothing.
   */
  async withSources<T>(work: (open: (snapshot: Snapshot) => Source) => T): Promise<T> {
    for (;;) {
      try {
        const result = work((snapshot) => this.source(snapshot));
        if (this.misses.size === 0) return result;
      } catch (error) {
        if (this.misses.size === 0) throw error;
      }
      // What could not be had must not be asked for again by later work that does not need it.
      await this.fetchMisses().finally(() => this.misses.clear());
    }
  }

  private source({ commit, tree }: Snapshot): Source {
    const paths = [...tree].filter(([, { mode }]) => mode !== SUBMODULE).map(([path]) => path);
    const submodules = [...tree].filter(([, { mode }]) => mode === SUBMODULE).map(([path]) => path);
    const entryAt = (path: string): Entry => {
      const config = tree.get(path);
      if (!config || config.mode === SUBMODULE) throw new Error('no such file or directory');
      return config;
    };
    const read = (path: string): Uint8Array => {
      const config = entryAt(path);
      const bytes = this.blobs.get(config.id) ?? this.checkout.file(path, config);
      if (!bytes && !this.misses.has(config.id)) this.misses.set(config.id, commit);
      return bytes ?? new Uint8Array();
    };
    return {
      list: () => paths,
      submodules: () => submodules,
      read,
      isAtHand: (path, limit) => {
        const config = entryAt(path);
        return config.size <= limit && (this.blobs.has(config.id) || this.checkout.file(path, config) !== undefined);
      },
      size: (path) => entryAt(path).size,
      link: (path) => (tree.get(path)?.mode === LINK ? Buffer.from(read(path)).toString() : undefined),
    };
  }

  private async fetchMisses(): Promise<void> {
    for (const [id, bytes] of this.checkout.blobs([...this.misses.keys()])) this.keep(id, bytes);
    this.infer();
    for (const commit of new Set(this.misses.values())) {
      const isWorthIt = this.blobRequests + this.misses.size > ARCHIVE_THRESHOLD;
      const isWanted = [...this.misses.values()].includes(commit);
      if (isWorthIt && isWanted && !this.downloaded.has(commit)) await this.download(commit);
      this.infer();
    }
    const ids = [...this.misses.keys()];
    if (this.blobRequests + ids.length > MAX_BLOB_REQUESTS) {
      const advice = this.checkout.exists()
        ? 'Give actions/checkout "fetch-depth: 0".'
        : 'Run actions/checkout before this step.';
      throw new UserError(
        'github',
        `${ids.length} files are not in the workspace, which is too many to fetch within GitHub's rate limit. ${advice}`,
      );
    }
    this.blobRequests += ids.length;
    while (ids.length > 0) {
      await Promise.all(ids.splice(0, PARALLEL_REQUESTS).map((id) => this.fetchBlob(id)));
    }
  }

  private infer(): void {
    for (const [id, { head, path, patch }] of this.inferable) {
      if (!this.misses.has(id)) continue;
      const config = head.tree.get(path);
      const bytes = config ? (this.blobs.get(config.id) ?? this.checkout.file(path, config)) : new Uint8Array();
      const old = bytes && unpatched(bytes, patch);
      if (old && blobId(old, id) === id) this.keep(id, old);
      // Once the new version has been fetched, the old one may cost nothing.
      else if (config && !bytes && this.misses.has(config.id)) this.misses.delete(id);
    }
  }

  /** An archive can lack or alter files (`export-ignore`, `export-subst`). Those stay missed, and are fetched singly. */
  private async download(commit: string): Promise<void> {
    this.downloaded.add(commit);
    try {
      for (const bytes of archiveContents(await this.repository.archive(commit)))
        this.keep(blobId(bytes, commit), bytes);
    } catch (error) {
      log(`The archive of ${commit} could not be read: ${causeOf(error)}`);
    }
  }

  private async fetchBlob(id: string): Promise<void> {
    const bytes = await cached(this.asked, id, () => this.repository.blob(id));
    if (blobId(bytes, id) !== id)
      throw new UserError('github', `GitHub sent other bytes than those of the blob ${id}.`);
    this.keep(id, bytes);
  }

  private keep(id: string, bytes: Uint8Array): void {
    this.blobs.set(id, bytes);
    this.misses.delete(id);
  }
}
