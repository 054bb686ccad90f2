import { differences, sameEntry } from '../files/tree.js';
import type { Commit } from '../github/repository.js';
import type { Job } from '../job.js';
import { isFixCommit, recordedBase } from './message.js';

/** How far back to look for the base that a branch last took in. Each commit costs a request. */
const LONGEST_WALK = 100;

/** Whether the branch has commits that came from the base, and that a force push has since taken out of it. */
export async function hasDroppedCommits({ repository, trigger }: Job, tip: string, base: string): Promise<boolean> {
  let id: string | undefined = tip;
  for (let count = 0; id && count < LONGEST_WALK; count++) {
    const commit: Commit = await repository.commit(id);
    const taken = recordedBase(commit) ?? mergedBase(commit, base);
    // A rebase keeps the message that names the old base, but not that base.
    if (taken) return !(await repository.contains(trigger.head, taken)) && repository.contains(tip, taken);
    id = commit.parents[0];
  }
  return false;
}

/** Once the base has dropped a commit, only the message that git and GitHub give a merge says where it came from. */
function mergedBase({ message, parents }: Commit, base: string): string | undefined {
  const branch = /^Merge (?:remote-tracking branch '[^/']+\/|branch ')(\S+)'/.exec(message)?.[1];
  return branch === base ? parents[1] : undefined;
}

/** Whether the branch has nothing but fix commits beyond the head, so that a new pull request may start from it. */
export async function hasOnlyFixes({ repository, trigger }: Job, tip: string): Promise<boolean> {
  const commits = (await repository.compare(trigger.head, tip))?.commits;
  for (const id of commits ?? []) if (!isFixCommit(await repository.commit(id))) return false;
  return commits !== undefined;
}

/** The paths that people have changed in these commits. A merge changes only what git would not have by itself. */
export async function changedByOthers(job: Job, commits: string[]): Promise<string[]> {
  const { repository, files } = job;
  let paths: string[] = [];
  for (const id of commits) {
    const commit = await repository.commit(id);
    if (isFixCommit(commit)) continue;
    const { tree } = await files.snapshot(id);
    const parents = await Promise.all(commit.parents.map(async (parent) => (await files.snapshot(parent)).tree));
    const isNew = (path: string): boolean => parents.every((parent) => !sameEntry(parent.get(path), tree.get(path)));
    const changed = differences(parents[0] ?? new Map(), tree).filter(isNew);
    const isMerge = parents.length === 2 && changed.length > 0;
    paths = paths.concat(isMerge ? await editedInMerge(job, id, commit.parents, changed) : changed);
  }
  return paths;
}

/** A file that was only merged has the lines of its two sides, less those of their ancestor. */
async function editedInMerge(job: Job, merge: string, sides: string[], paths: string[]): Promise<string[]> {
  const { repository, files } = job;
  const ancestor = (await repository.compare(sides[0], sides[1]))?.mergeBase;
  if (!ancestor) return paths;
  const snapshots = await Promise.all([merge, ancestor, ...sides].map((id) => files.snapshot(id)));
  return files.withSources((open) => {
    const sources = snapshots.map(open);
    return paths.filter((path) => {
      const modes = new Set(snapshots.map(({ tree }) => tree.get(path)?.mode));
      if (modes.size > 1 || !snapshots[0].tree.get(path)?.mode.startsWith('100')) return true;
      const [merged, old, ours, theirs] = sources.map((source) => Buffer.from(source.read(path)).toString('latin1'));
      return sortedLines(merged, old) !== sortedLines(ours, theirs);
    });
  });
}

function sortedLines(...texts: string[]): string {
  return texts.join('\n').split('\n').sort().join('\n');
}
