import fs from 'node:fs';
import type { Failure } from '../check/finding.js';
import { cached, groupBy } from '../collections.js';
import { causeOf } from '../errors.js';
import { directoryOf, joinPath } from '../repository/file-tree.js';
import type { Ask } from '../repository/source.js';
import { git, gitFields } from './git.js';
import type { IndexCache } from './index-cache.js';
import { TEMPORARY_ENDING } from './journal.js';

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules', '.terraform']);

/** Git tries each named path on each entry, so beyond this many it is quicker with none. */
const MOST_NAMED = 50;
/** A path that git takes literally, whatever its settings and the system's encoding. */
const PLAIN_PATH = /^[\w./@+ -]+$/;

/** The names in a directory, or why it cannot be listed. The links are among the files too. */
type Entries = [files: string[], links: string[], directories: string[], fault?: string];

/** How the directories of the tracked files differ from git's index. */
interface Comparison {
  /** Files and directories that only the disk has. */
  strays: string[];
  /** Paths that it does not have as files, and those that the index has once for each side of a conflict. */
  doubtful: string[];
  links: string[];
  faults: [directory: string, cause: string][];
}

export interface Listed {
  /** Sorted. */
  files: string[];
  /** Directories that belong to another repository. */
  nested: string[];
}

function compare(tracked: string[], entriesOf: (directory: string) => Entries): Comparison {
  const unseen = new Set(tracked);
  const twice = unseen.size < tracked.length ? tracked.filter((path, at) => path === tracked[at - 1]) : [];
  const folders = new Set(['']);
  for (const path of tracked) for (let at = directoryOf(path); !folders.has(at); at = directoryOf(at)) folders.add(at);
  const found: Comparison = { strays: [], doubtful: [], links: [], faults: [] };
  for (const folder of folders) {
    const [files, links, directories, fault] = entriesOf(folder);
    const prefix = folder && `${folder}/`;
    for (const name of files) if (!unseen.delete(prefix + name)) found.strays.push(prefix + name);
    for (const name of links) found.links.push(prefix + name);
    for (const name of directories)
      if (!folders.has(prefix + name) && name !== '.git') found.strays.push(prefix + name);
    if (fault) found.faults.push([folder, fault]);
  }
  return { ...found, doubtful: [...unseen, ...twice] };
}

/** Which files there are on disk. Each directory is read once. */
export class Listing {
  /** The symbolic links in the directories that have been looked at. */
  readonly links = new Set<string>();
  private readonly root: string;
  private readonly indexCache: IndexCache | undefined;
  private readonly faults = new Map<string, string>();
  private readonly entries = new Map<string, Entries>();
  private readonly kinds = new Map<string, Map<string, 'file' | 'directory'>>();

  constructor(root: string, indexCache?: IndexCache) {
    this.root = root;
    this.indexCache = indexCache;
  }

  /** Directories that could not be listed. */
  get failures(): Failure[] {
    return [...this.faults].map(([file, cause]) => ({ file: file || '.', message: `not checked, because ${cause}` }));
  }

  /** A link counts as a file. */
  kindOf(path: string): 'file' | 'directory' | undefined {
    const directory = directoryOf(path);
    let kinds = this.kinds.get(directory);
    if (!kinds) {
      const [files, , directories] = this.entriesOf(directory);
      kinds = new Map();
      for (const name of files) kinds.set(name, 'file');
      for (const name of directories) kinds.set(name, 'directory');
      this.kinds.set(directory, kinds);
    }
    const name = path.slice(path.lastIndexOf('/') + 1);
    if (kinds.has(name)) return kinds.get(name);
    // On macOS git composes accents that the disk keeps apart.
    const apart = name.normalize('NFD');
    if (this.links.has(joinPath(directory, apart))) this.links.add(path);
    return kinds.get(apart);
  }

  walk(top: string, limit = Number.POSITIVE_INFINITY): { files: string[]; complete: boolean } {
    const found: string[] = [];
    const queue = [top];
    for (const directory of queue) {
      if (found.length + queue.length > limit) return { files: found, complete: false };
      const [files, , directories] = this.entriesOf(directory);
      for (const name of files) found.push(joinPath(directory, name));
      for (const name of directories) if (!NEVER_ENTERED.has(name)) queue.push(joinPath(directory, name));
    }
    return { files: found.sort(), complete: true };
  }

  /**
   * The files that git does not ignore. Throws if git fails.
   * Git's own search of the disk is most of its time, so it is asked only about what the index does not account for.
   */
  askGit(): Listed {
    const list = (): Buffer => git(this.root, ['ls-files', '-z']);
    const isUsual = ['GIT_DIR', 'GIT_INDEX_FILE', 'GIT_WORK_TREE'].every((name) => process.env[name] === undefined);
    const index = (this.indexCache && isUsual ? this.indexCache.recall('.git/index', list) : list()).toString();
    const tracked = index.split('\0').slice(0, -1);
    const ask: Ask = (directory) => this.entriesOf(directory);
    const derive = (known: Ask): Comparison => compare(tracked, (directory) => known(directory, '') as Entries);
    const fileIndex = { topic: 'directories', inputs: () => index, uncacheable: new Set<string>(), ask, derive };
    const { strays, doubtful, links, faults } = this.indexCache?.make(fileIndex) ?? derive(ask);
    for (const link of links) this.links.add(link);
    for (const [directory, cause] of faults) this.faults.set(directory, cause);
    // The index also has files that have been deleted, and submodules.
    const unsure = new Set([...this.notIgnored(strays), ...doubtful]);
    const kinds = groupBy(unsure, (path) => this.kindOf(path));
    const sure = doubtful.length > 0 ? tracked.filter((path) => !unsure.has(path)) : tracked;
    return {
      files: sure.concat(kinds.get('file') ?? []).sort(),
      nested: kinds.get('directory') ?? [],
    };
  }

  /** The files at and below some untracked paths. */
  private notIgnored(strays: string[]): string[] {
    if (strays.length === 0) return [];
    const named = strays.length <= MOST_NAMED && strays.every((path) => PLAIN_PATH.test(path)) ? strays : [];
    const listed = gitFields(this.root, ['ls-files', '-z', '--others', '--exclude-standard', '--', ...named]);
    return listed.map((path) => path.replace(/\/$/, ''));
  }

  private entriesOf(directory: string): Entries {
    return cached(this.entries, directory, () => {
      const entries = this.read(directory);
      for (const name of entries[1]) this.links.add(joinPath(directory, name));
      if (entries[3]) this.faults.set(directory, entries[3]);
      return entries;
    });
  }

  private read(directory: string): Entries {
    const [files, links, directories]: Entries = [[], [], []];
    try {
      for (const entry of fs.readdirSync(`${this.root}/${directory}`, { withFileTypes: true })) {
        const { name } = entry;
        if (entry.isDirectory()) directories.push(name);
        else if (entry.isSymbolicLink()) links.push(name);
        else if (entry.isFile() && !name.endsWith(TEMPORARY_ENDING)) files.push(name);
      }
    } catch (error) {
      this.indexCache?.stamps.failed.add(directory);
      if (!/^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? ''))
        return [[], [], [], causeOf(error)];
    }
    return [files.concat(links), links, directories];
  }
}
