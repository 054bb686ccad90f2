import type { BaselineEntry } from '../check/baseline.js';
import { parseBaseline } from '../check/baseline-file.js';
import type { Config } from '../config/config.js';
import { UserError } from '../errors.js';
import { directoryOf, FileTree } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';
import type { Diff } from './files/changes.js';

type Entries = BaselineEntry[] | undefined;

const keyOf = ({ file, rule, digest }: BaselineEntry): string => `${file}\0${rule}\0${digest}`;

/** The config's baseline in a commit, if that has one. Throws `UserError`. */
export function baselineIn(source: Source, { baselinePath }: Config): Entries {
  const tree = new FileTree(source);
  const target = tree.follow(baselinePath);
  if (target === undefined || !tree.has(target)) return undefined;
  return parseBaseline(source.read(target), directoryOf(baselinePath), baselinePath);
}

/** What is checked is the head, so it keeps the entries of findings that the base has fixed since they parted. */
export function withOwnEntries(merged: Entries, own: Entries): Entries {
  if (!merged || !own) return merged ?? own;
  const sorted = [...merged, ...own].sort((a, b) => a.count - b.count);
  return [...new Map(sorted.map((entry) => [keyOf(entry), entry])).values()];
}

/**
 * A change cannot add to the base's baseline, but may rename a file. Its entries follow if the change's own baseline
 * has the new name, since that is what will hide them once it is merged.
 */
export function followingRenames(entries: Entries, { renames }: Diff, own: () => Entries): Entries {
  const newNames = new Map([...renames].map(([path, old]) => [old, path]));
  if (!entries?.some(({ file }) => newNames.has(file))) return entries;
  const known = new Set(own()?.map(({ file }) => file));
  return entries.map((entry) => {
    const file = newNames.get(entry.file);
    return file !== undefined && known.has(file) ? { ...entry, file } : entry;
  });
}

/** The files that lose entries by a change to the baseline. They are checked like changed ones. */
export function exposedFiles(entries: Entries, base: Source, config: Config): string[] {
  const counts = new Map(entries?.map((entry) => [keyOf(entry), entry.count]));
  try {
    const lost = baselineIn(base, config)?.filter((entry) => entry.count > (counts.get(keyOf(entry)) ?? 0));
    return lost?.map(({ file }) => file) ?? [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // The change mends a baseline that could not be read, and so hid nothing.
    return [];
  }
}
