import { blobId } from '../../files/git-objects.js';
import type { FileChange } from '../../fix/file-change.js';
import { differences, sameEntry, type Tree } from '../files/tree.js';
import type { Job } from '../job.js';
import { changedByOthers } from './clean-up-history.js';
import { Obstacle } from './delivery.js';
import type { TreeEdit } from './git-data.js';

/**
 * The clean-up branch, seen from the linted head. An update is the head, plus what people have done on the branch,
 * plus fixes worked out afresh; an old fix is never replayed, since the head may have come to need what it removed.
 */
export interface CleanUpBranch {
  tip?: string;
  /** The parents that make an update a fast-forward which also has the head. */
  parents: string[];
  /** The paths that the branch changes. */
  changed: string[];
  /** The paths that someone else has changed on it. They stay as that person left them. */
  theirs: Set<string>;
  /** The head's tree with their changes. */
  tree: Tree;
  /** Their changes, as edits to the head. */
  carried: TreeEdit[];
  /** Whether the branch already has `tree` with these fixes, and would merge cleanly. */
  has(fixes: FileChange[]): boolean;
}

/** The branch cannot be updated until someone acts, so its old fixes stand unchecked. */
export class Stalled extends Obstacle {}

export async function readCleanUpBranch(job: Job, name: string): Promise<CleanUpBranch> {
  const { repository, files, trigger } = job;
  const tip = await repository.tip(name);
  const { tree: head } = await files.snapshot(trigger.head);
  const comparison = tip ? await repository.compare(trigger.head, tip) : undefined;
  if (tip && !comparison) throw new Obstacle(`The branch ${name} shares no history with this one. Delete it.`);
  if (!tip || !comparison || comparison.mergeBase === tip) {
    const has = (fixes: FileChange[]): boolean => fixes.length === 0;
    return { tip, parents: [trigger.head], changed: [], theirs: new Set(), tree: head, carried: [], has };
  }

  const { tree: base } = await files.snapshot(comparison.mergeBase);
  const { tree: current } = await files.snapshot(tip);
  const changed = differences(base, current);
  const theirs = new Set(comparison.commits ? await changedByOthers(job, comparison.commits) : changed);
  const conflicts = changed.filter(
    (path) => ![base, current].some((side) => sameEntry(side.get(path), head.get(path))),
  );
  const stuck = conflicts.find((path) => theirs.has(path));
  if (stuck !== undefined) {
    throw new Stalled(
      `Someone has changed ${stuck} on the branch ${name}, and its base has changed that file too. ` +
        'Merge the base into the branch, or delete the branch.',
    );
  }

  const tree = new Map(head);
  const carried: TreeEdit[] = [];
  for (const path of changed.filter((path) => theirs.has(path))) {
    const config = current.get(path);
    const old = head.get(path);
    if (config && !sameEntry(config, old)) {
      tree.set(path, config);
      carried.push({ path, mode: config.mode, content: config.id });
    } else if (old && !config) {
      tree.delete(path);
      carried.push({ path, mode: old.mode, content: null });
    }
  }
  const has = (fixes: FileChange[]): boolean => {
    const fixed = new Map(fixes.map(({ path, after, deleted }) => [path, deleted ? undefined : blobId(after, tip)]));
    const isCurrent = (path: string): boolean =>
      current.get(path)?.id === (fixed.has(path) ? fixed.get(path) : tree.get(path)?.id);
    return conflicts.length === 0 && [...changed, ...fixed.keys()].every(isCurrent);
  };
  const parents = comparison.mergeBase === trigger.head ? [tip] : [tip, trigger.head];
  return { tip, parents, changed, theirs, tree, carried, has };
}
