import type { FileChange } from '../../fix/file-change.js';
import type { LintResult } from '../../run/result.js';
import type { Tree } from '../files/tree.js';
import type { Job } from '../job.js';
import { type Delivery, needing, Obstacle } from './delivery.js';
import { advance, assertTip, createCommit, createTree, type TreeEdit } from './git-data.js';
import { commitMessage, isFixCommit } from './message.js';

/** A token that starts workflows turns rules that undo each other, in two steps, into commits without end. */
const MOST_FIX_COMMITS_IN_A_ROW = 5;

/** Why a commit made through the API cannot change this file, if it cannot. */
export function uncommittable(path: string): string | undefined {
  if (path.startsWith('.github/workflows/')) return "a workflow's token may not change files in .github/workflows";
  if (path.includes('\uFFFD')) return "the file's name is not UTF-8, so GitHub's API cannot address it";
  return undefined;
}

/** The branch that the event's fixes belong on. */
export function targetBranch({ trigger }: Job): string {
  if (trigger.branch) return trigger.branch;
  if (trigger.kind === 'queue') throw new Obstacle('A merge queue is only reported on. Fix the pull request itself.');
  if (trigger.kind !== 'pull') throw new Obstacle('This run is not for a branch.');
  throw new Obstacle(
    'The pull request comes from a fork, where "contents: write" does not reach. Its author can apply the patch.',
  );
}

/** The changes as edits to the tree that they were made from, with each file's mode kept. */
export function treeEdits(changes: FileChange[], tree: Tree): TreeEdit[] {
  return changes.map(({ path, after, deleted }) => ({
    path,
    mode: tree.get(path)?.mode ?? '100644',
    content: deleted ? null : after,
  }));
}

/** Puts every fix in one commit on the linted head. */
export async function commitFixes(job: Job, result: LintResult): Promise<Delivery> {
  const { trigger, repository, files } = job;
  const branch = targetBranch(job);
  await assertTip(repository, branch, trigger.head);
  await assertNoLoop(job);
  const head = await files.snapshot(trigger.head);
  return needing('contents: write', async () => {
    const tree = await createTree(repository, head.commit, treeEdits(result.changes, head.tree));
    const message = commitMessage(job, result, tree);
    const commit = await createCommit(repository, { message, tree, parents: [head.commit] });
    await advance(repository, branch, head.commit, commit, 'Use "fix: pull-request"');
    return { fixed: result.fixed, commit };
  });
}

async function assertNoLoop({ inputs, trigger, repository }: Job): Promise<void> {
  // No commit can cause an event such as `schedule`.
  if (trigger.kind === 'plain') return;
  // Shards land one commit each, in turn.
  const limit = MOST_FIX_COMMITS_IN_A_ROW * (inputs.shard?.count ?? 1);
  let id = trigger.head;
  for (let count = 0; count < limit; count++) {
    const commit = await repository.commit(id);
    if (!isFixCommit(commit)) return;
    id = commit.parents[0];
  }
  throw new Obstacle(`The last ${limit} commits are all fix commits. Look for rules that undo each other's fixes.`);
}
