import type { PullEvent, PushEvent } from './event.js';
import type { Diff } from './files/changes.js';
import { differences } from './files/tree.js';
import { GitHubError, readFailure } from './github/errors.js';
import type { Comparison, ListedFile } from './github/repository.js';
import type { Job } from './job.js';

/** The most files that a comparison, and a pull request, will list. */
const COMPARE_LIMIT = 300;
const PULL_LIMIT = 3000;

const NOT_COMPARED = 'The commit could not be compared with its base';

/** Undefined if the event has no diff, or it cannot be known. Every file is then in scope. */
export function findDiff(job: Job): Promise<Diff | undefined> {
  return orNote(job, 'What changed could not be found out, so every file was checked', eventDiff(job));
}

/** A diff only narrows the run, so no failure to read one ends it. Checking more than was changed is the safe way on. */
async function orNote<T>({ notes }: Job, what: string, read: Promise<T>): Promise<T | undefined> {
  try {
    return await read;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    notes.push(`${what}. ${readFailure(error)}`);
    return undefined;
  }
}

async function eventDiff(job: Job): Promise<Diff | undefined> {
  const { trigger } = job;
  switch (trigger.kind) {
    case 'pull':
      return pullDiff(job, trigger);
    case 'push':
      return comparisonDiff(job, await pushComparison(job, trigger));
    case 'queue':
      return comparisonDiff(job, await compare(job, trigger.baseCommit));
    case 'plain':
      return undefined;
  }
}

async function pullDiff(job: Job, pull: PullEvent): Promise<Diff | undefined> {
  const comparison = await orNote(job, NOT_COMPARED, pullComparison(job, pull));
  const diff = await pullFiles(job, pull, comparison);
  return diff && { ...diff, tip: comparison?.tip };
}

async function pullFiles(job: Job, pull: PullEvent, comparison: Comparison | undefined): Promise<Diff | undefined> {
  const listing = await orNote(job, "The pull request's files could not be listed", listPullFiles(job, pull));
  if (!listing && !comparison) job.notes.push("The pull request's changes are not known, so every file was checked.");
  if (!listing) return comparisonDiff(job, comparison);

  const { files, total } = listing;
  if (files.length >= total && files.length < PULL_LIMIT) return listedDiff(files, comparison?.mergeBase);
  const remedy = comparison ? 'the rest were found by comparing trees' : 'every file was checked';
  job.notes.push(`GitHub's list of changed files is truncated at ${files.length} of ${total}, so ${remedy}.`);
  return comparison && completedDiff(job, files, comparison.mergeBase);
}

async function pullComparison(
  { repository }: Job,
  pull: PullEvent,
): Promise<(Comparison & { tip?: string }) | undefined> {
  const { head, baseBranch, baseCommit } = pull;
  // The event's base commit can be older than what the head has merged; the branch's tip has the head once it is merged.
  const base = (baseBranch && (await repository.tip(baseBranch))) || baseCommit;
  const withTip = base ? await repository.compare(base, head) : undefined;
  const comparison = withTip?.mergeBase === head && baseCommit ? await repository.compare(baseCommit, head) : withTip;
  return comparison && { ...comparison, tip: base };
}

/** The list is always that of the current head. Undefined if that is not the event's, or the token may not read it. */
async function listPullFiles(job: Job, pull: PullEvent): Promise<{ files: ListedFile[]; total: number } | undefined> {
  const { client, name } = job.repository;
  const request = { ...name, pull_number: pull.number };
  try {
    const files = await client.paginate(client.rest.pulls.listFiles, { ...request, per_page: 100 });
    const { data } = await client.rest.pulls.get(request);
    return data.head.sha === pull.head ? { files, total: data.changed_files } : undefined;
  } catch (error) {
    if (error instanceof GitHubError && error.denied) return undefined;
    throw error;
  }
}

async function pushComparison(job: Job, { before, branch }: PushEvent): Promise<Comparison | undefined> {
  const sinceBefore = before ? await compare(job, before) : undefined;
  if (sinceBefore && sinceBefore.mergeBase === before) return sinceBefore;
  // The branch is new, or was force-pushed. The default branch compared with itself would show no change at all.
  const defaultBranch = await job.repository.defaultBranch();
  const tip = branch === defaultBranch ? undefined : await job.repository.tip(defaultBranch);
  return tip ? compare(job, tip) : undefined;
}

function compare(job: Job, base: string): Promise<Comparison | undefined> {
  return orNote(job, NOT_COMPARED, job.repository.compare(base, job.trigger.head));
}

async function comparisonDiff(job: Job, comparison: Comparison | undefined): Promise<Diff | undefined> {
  if (!comparison) return undefined;
  const { files, mergeBase } = comparison;
  return files.length < COMPARE_LIMIT ? listedDiff(files, mergeBase) : completedDiff(job, files, mergeBase);
}

function listedDiff(files: ListedFile[], base: string | undefined): Diff {
  const diff: Diff = { base, added: new Set(), paths: new Set(), renames: new Map(), patches: new Map() };
  for (const { filename, status, previous_filename: oldName, patch } of files) {
    diff.paths.add(filename);
    if (status === 'added' || status === 'renamed') diff.added.add(filename);
    if (patch) diff.patches.set(filename, patch);
    if (status === 'renamed' && oldName) {
      diff.paths.add(oldName);
      diff.renames.set(filename, oldName);
    }
  }
  return diff;
}

/** Adds what a truncated list left out. Among those files, a rename is known only by its unchanged content. */
async function completedDiff({ files, trigger }: Job, listed: ListedFile[], base: string): Promise<Diff> {
  const diff = listedDiff(listed, base);
  const { tree: before } = await files.snapshot(base);
  const { tree: after } = await files.snapshot(trigger.head);
  const unlisted = differences(before, after).filter((path) => !diff.paths.has(path));
  const removed = new Map(unlisted.filter((path) => !after.has(path)).map((path) => [before.get(path)?.id, path]));
  for (const path of unlisted) {
    diff.paths.add(path);
    const id = after.get(path)?.id;
    const oldName = before.has(path) ? undefined : removed.get(id);
    if (oldName === undefined) continue;
    diff.renames.set(path, oldName);
    removed.delete(id);
  }
  return diff;
}
