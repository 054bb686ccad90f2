import type { Finding } from '../../check/finding.js';
import { byIdentity } from '../../check/finding.js';
import { subtract } from '../../compare/pair-up.js';
import { leadingTo } from '../../repository/file-tree.js';
import { lint } from '../../run/lint.js';
import type { LintResult } from '../../run/result.js';
import type { Checked } from '../check-commit.js';
import type { Tree } from '../files/tree.js';
import type { Job } from '../job.js';
import { type CleanUpBranch, readCleanUpBranch, Stalled } from './clean-up-branch.js';
import { hasDroppedCommits } from './clean-up-history.js';
import {
  BRANCH_PREFIX,
  editPull,
  findOpenPull,
  freshBranch,
  openPull,
  type PullRequest,
  type Route,
} from './clean-up-pull.js';
import { describe, REPLACED, stalled } from './clean-up-text.js';
import { targetBranch, treeEdits } from './commit.js';
import { type Delivery, explain, needing, Obstacle } from './delivery.js';
import { advance, assertTip, createCommit, createTree } from './git-data.js';
import { commitMessage } from './message.js';
import { Unverified, verify } from './verify.js';

/** Opens the clean-up pull request, or brings the open one up to date. */
export async function proposeFixes(job: Job, checked: Checked): Promise<Delivery> {
  const { repository, trigger, notes } = job;
  const base = targetBranch(job);
  if (base.startsWith(BRANCH_PREFIX)) throw new Obstacle('This run is on a clean-up branch itself.');
  const open = await needing('pull-requests: write', () => findOpenPull(job, base));
  if (open) {
    try {
      // To an old job that is run again, all that the base has gained since would seem to have been dropped.
      await assertTip(repository, base, trigger.head);
      const tip = await repository.tip(open.head.ref);
      if (!tip || !(await hasDroppedCommits(job, tip, base))) {
        return await update(job, checked, { head: open.head.ref, base }, open);
      }
      await editPull(repository, open, { state: 'closed', body: REPLACED });
      notes.push(`The clean-up pull request ${open.html_url} was closed: it has commits that ${base} has dropped.`);
    } catch (error) {
      notes.push(explain('The clean-up pull request was not updated', error));
      if (error instanceof Stalled || error instanceof Unverified) await redescribe(job, open, stalled(error.message));
      const unverified = error instanceof Unverified ? error.verdict : undefined;
      return { fixed: [], pullRequestUrl: open.html_url, unverified };
    }
  }
  if (checked.result.changes.length === 0) return { fixed: [] };
  await assertTip(repository, base, trigger.head);
  return update(job, checked, { head: await freshBranch(job, base), base }, undefined);
}

async function update(job: Job, checked: Checked, route: Route, open: PullRequest | undefined): Promise<Delivery> {
  const { repository, inputs, notes } = job;
  const { result } = checked;
  const branch = await readCleanUpBranch(job, route.head);
  // A run on changed files alone has not looked at the files of earlier runs.
  const paths = [...result.fixed.map(({ file }) => file), ...result.changes.map(({ path }) => path), ...branch.changed];
  const onBranch = await fixFiles(job, checked, branch.tree, paths, branch.theirs);
  const unsafe = await unsafeFixes(job, checked, branch, paths, onBranch);
  for (const { file, line, heldBack } of unsafe) {
    notes.push(
      `The clean-up pull request may be unsafe. It has a fix at ${file}:${line} that cannot be taken back, since ` +
        `someone has changed that file there. On ${route.base} that fix is held back: ${heldBack}`,
    );
  }

  await verify(job, branch.tree, onBranch.changes);
  const commit = await needing('contents: write', () => push(job, route, branch, onBranch));
  const { body, marker } = describe(onBranch, unsafe, [...branch.theirs]);
  const pull = open ?? (await openPull(repository, route, { title: inputs.commitMessage.split('\n')[0], body }));
  if (open && (commit || !open.body?.includes(marker))) await redescribe(job, open, body);

  const fixed = fixedOnBranch(result, onBranch);
  if (fixed.length < result.fixed.length && branch.theirs.size > 0) {
    notes.push(`Files that someone has changed on ${route.head} get no more fixes until it is merged or deleted.`);
  }
  return { fixed, commit, pullRequestUrl: pull.html_url };
}

async function redescribe({ repository, notes }: Job, pull: PullRequest, body: string): Promise<void> {
  try {
    if (body !== pull.body) await editPull(repository, pull, { body });
  } catch (error) {
    notes.push(explain("The clean-up pull request's description was not updated", error));
  }
}

function fixFiles(job: Job, checked: Checked, tree: Tree, paths: string[], theirs?: Set<string>): Promise<LintResult> {
  return job.files.withSources((open) => {
    const source = open({ commit: job.trigger.head, tree });
    const { merge, locked } = checked.restraints(open);
    return lint({
      source,
      config: checked.config,
      files: { paths: leadingTo(paths, checked.selected, source) },
      fix: {
        merge,
        locked: (path) => (theirs?.has(path) ? 'someone has changed this file on the clean-up branch' : locked?.(path)),
      },
    });
  });
}

/** The findings whose fix the head holds back, and which are gone all the same from a file that is someone else's. */
async function unsafeFixes(
  job: Job,
  checked: Checked,
  branch: CleanUpBranch,
  paths: string[],
  onBranch: LintResult,
): Promise<Finding[]> {
  if (branch.theirs.size === 0) return [];
  const onHead = await fixFiles(job, checked, (await job.files.snapshot(job.trigger.head)).tree, paths);
  const heldBack = onHead.beforeFixes.filter(({ heldBack }) => heldBack);
  return subtract(judged(heldBack, onBranch), onBranch.beforeFixes, byIdentity);
}

/** Those of the head's fixed findings that the branch is known to be rid of. */
function fixedOnBranch(onHead: LintResult, onBranch: LintResult): Finding[] {
  const stillThere = subtract(onBranch.findings, onHead.findings, byIdentity);
  return subtract(judged(onHead.fixed, onBranch), stillThere, byIdentity);
}

/** Drops the findings in files that a run could not read, where their absence says nothing. */
function judged(findings: Finding[], run: LintResult): Finding[] {
  const broken = [...run.findings.filter(({ rule }) => rule === 'syntax'), ...run.failures];
  const unread = new Set([...broken.map(({ file }) => file), ...run.binary]);
  return findings.filter(({ file }) => !unread.has(file));
}

/** Returns the new commit, or nothing if the branch already has these fixes. */
async function push(job: Job, route: Route, branch: CleanUpBranch, result: LintResult): Promise<string | undefined> {
  const { repository, trigger } = job;
  if (branch.has(result.changes)) return undefined;
  const edits = [...branch.carried, ...treeEdits(result.changes, branch.tree)];
  const tree = await createTree(repository, trigger.head, edits);
  const message = commitMessage(job, result, tree, trigger.head);
  const commit = await createCommit(repository, { message, tree, parents: branch.parents });
  await assertTip(repository, route.base, trigger.head);
  await advance(repository, route.head, branch.tip, commit, `Exclude ${BRANCH_PREFIX}*/** from the rules`);
  return commit;
}
