import { context } from '@actions/github';
import { UserError } from '../errors.js';

interface CommitEvent {
  /** The commit to lint. For a pull request this is its head, not the test merge that GITHUB_SHA names. */
  head: string;
  /** The branch of this repository that the event saw at `head`. A fork, a tag and a merge queue have none. */
  branch?: string;
}

export interface PullEvent extends CommitEvent {
  kind: 'pull';
  number: number;
  /** An event that another tool has put together may lack these. */
  baseBranch?: string;
  baseCommit?: string;
}

export interface PushEvent extends CommitEvent {
  kind: 'push';
  /** Where the branch was, unless the push created it. */
  before?: string;
}

export interface QueueEvent extends CommitEvent {
  kind: 'queue';
  baseBranch: string;
  baseCommit: string;
}

/** An event with no diff, such as `schedule`, `workflow_dispatch` or the push of a tag. */
export interface PlainEvent extends CommitEvent {
  kind: 'plain';
}

export type Trigger = PullEvent | PushEvent | QueueEvent | PlainEvent;

const COMMIT_ID = /^[0-9a-f]{40,64}$/;

/** What the workflow's event asks to have linted: a commit, nothing, or whatever the workspace holds. */
export function readEvent(): Trigger | 'deleted' | 'unknown' {
  const { eventName, payload, ref = '', sha } = context;
  if (payload.pull_request) return pullEvent(payload.pull_request);
  if (payload.merge_group) {
    const { head_sha, base_sha, base_ref = '' } = payload.merge_group;
    const baseBranch = branchOf(base_ref) ?? base_ref;
    return { kind: 'queue', head: commitId(head_sha), baseBranch, baseCommit: commitId(base_sha) };
  }
  const branch = branchOf(eventName === 'push' ? (payload.ref ?? ref) : ref);
  if (eventName === 'push' && (payload.deleted || isZero(payload.after))) return 'deleted';
  if (eventName === 'push' && branch && payload.before) {
    const before = isZero(payload.before) ? undefined : commitId(payload.before);
    return { kind: 'push', head: commitId(payload.after ?? sha), branch, before };
  }
  return COMMIT_ID.test(sha) ? { kind: 'plain', head: sha, branch } : 'unknown';
}

export function isDependabotRun({ branch }: Trigger): boolean {
  const people = [context.actor, context.payload.pull_request?.user?.login];
  return people.includes('dependabot[bot]') || branch?.startsWith('dependabot/') === true;
}

/** On any other event, such as a comment, the commit that the run is for need not be the one that was meant. */
const WRITING_EVENT =
  /^(?:pull_request(?:_target|_review|_review_comment)?|push|merge_group|schedule|workflow_dispatch)$/;

/** The event's name, if it is one on which nothing may be written. */
export function readOnlyEvent(): string | undefined {
  return WRITING_EVENT.test(context.eventName) ? undefined : (context.eventName ?? '');
}

/** Only on `pull_request` is a fork's run sure to be started without the repository's secrets. */
export function hasSecretsForFork({ kind, branch }: Trigger): boolean {
  return kind === 'pull' && branch === undefined && context.eventName !== 'pull_request';
}

/** The workflow's repository, and the fork that a pull request comes from, as `owner/name` in lower case. */
export function ownRepositories(): string[] {
  const names = [process.env.GITHUB_REPOSITORY, context.payload.pull_request?.head?.repo?.full_name];
  return names.flatMap((name) => name?.toLowerCase() ?? []);
}

/** On this event the workspace holds the default branch, unless the workflow asks for another. */
export function isTargetEvent(): boolean {
  return context.eventName === 'pull_request_target';
}

function pullEvent({ number, head, base }: NonNullable<typeof context.payload.pull_request>): PullEvent {
  const home = { full_name: process.env.GITHUB_REPOSITORY, ...context.payload.repository, ...base?.repo };
  // The head's repository is null once a fork is deleted.
  const known = ['id', 'full_name'].filter((key) => head?.repo?.[key] && home[key]);
  const isOurs = known.length > 0 && known.every((key) => head.repo[key] === home[key]);
  return {
    kind: 'pull',
    number: number ?? context.payload.number,
    head: commitId(head?.sha),
    branch: isOurs ? head.ref : undefined,
    baseCommit: base?.sha ? commitId(base.sha) : undefined,
    baseBranch: base?.ref || process.env.GITHUB_BASE_REF || undefined,
  };
}

function branchOf(ref: string): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref)?.[1];
}

function isZero(id: unknown): boolean {
  return /^0+$/.test(String(id));
}

function commitId(value: unknown): string {
  if (typeof value === 'string' && COMMIT_ID.test(value)) return value;
  throw new UserError(
    'github',
    `The ${context.eventName} event has ${JSON.stringify(value)} where a commit id should be.`,
  );
}
