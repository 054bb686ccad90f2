import type { Finding } from '../../check/finding.js';
import { fenced, plain, prose } from '../../report/markdown.js';
import { counted } from '../../report/printable.js';
import type { LintResult } from '../../run/result.js';
import type { Diff } from '../diff.js';
import type { PullEvent } from '../event.js';
import { subtract } from '../findings.js';
import { writeOnce } from '../github/client.js';
import { GitHubError } from '../github/errors.js';
import type { Job } from '../job.js';
import { BranchMoved, type Delivery, explain, needing, Obstacle } from './delivery.js';
import { localHunks, patchHunks } from './diff-hunks.js';
import { fingerprint, markerFor } from './marker.js';
import { type LineRange, planSuggestions, type Suggestion, type SuggestionPlan } from './suggestions.js';

/** A review comment, in the API's own words. */
interface Comment {
  path: string;
  body: string;
  line: number;
  side: 'RIGHT';
  start_line?: number;
  start_side?: 'RIGHT';
}

const MOST_MESSAGES = 3;
const LONGEST_MESSAGE = 1000;

/** Posts one review with each fix that can be a suggestion and is not one yet. */
export async function suggestFixes(
  job: Job,
  pull: PullEvent,
  diff: Diff | undefined,
  result: LintResult,
): Promise<Delivery> {
  if (!diff) throw new Obstacle("The pull request's diff is not known.");
  const listed = (path: string) => patchHunks(diff.patches.get(path) ?? '');
  const local = await localHunks(job, diff, result.changes).catch((error: unknown) => {
    job.notes.push(explain('Files that GitHub gave no diff for get no suggestions', error));
    return new Map<string, LineRange[]>();
  });
  const post = async (plan: SuggestionPlan): Promise<Delivery> => {
    const comments = plan.groups.flatMap((group) => group.map((one) => comment(one, group, result.fixed)));

    if (comments.length > 0) await needing('pull-requests: write', () => postReview(job, pull, comments));
    return { fixed: [], suggested: comments.length, unsuggested: plan.unsuggested };
  };
  try {
    return await post(planSuggestions(result.changes, (path) => local.get(path) ?? listed(path)));
  } catch (error) {
    // One comment outside GitHub's own hunks fails the whole review, and hunks worked out here may not be its own.
    if (!(error instanceof GitHubError && error.status === 422 && local.size > 0)) throw error;
    return post(planSuggestions(result.changes, listed));
  }
}

async function postReview(job: Job, pull: PullEvent, wanted: Comment[]): Promise<void> {
  const { client, name } = job.repository;
  const target = { ...name, pull_number: pull.number };
  const comments = await notYetPosted(job, pull, wanted);
  if (comments.length === 0) return;
  const { head } = (await client.rest.pulls.get(target)).data;
  if (head.sha !== pull.head) throw new BranchMoved(head.ref);

  const body = `bracelint suggests ${counted(comments.length, 'change')}.`;
  const create = async (request: object): Promise<true> => {
    await client.rest.pulls.createReview({
      ...target,
      commit_id: pull.head,
      event: 'COMMENT',
      body,
      comments,
      request,
    });
    return true;
  };
  await writeOnce(create, async () => (await notYetPosted(job, pull, wanted)).length < comments.length || undefined);
}

/** An earlier comment stands for one with the same fingerprint: on its own line if there is one, else anywhere. */
async function notYetPosted({ repository }: Job, pull: PullEvent, wanted: Comment[]): Promise<Comment[]> {
  const { client, name } = repository;
  const request = { ...name, pull_number: pull.number, per_page: 100 };
  const all = await client.paginate(client.rest.pulls.listReviewComments, request);
  // An outdated comment has been applied, or can no longer be.
  const posted = all.filter(({ line }) => line !== null);
  const place = (one: { body: string; line?: number }): string => `${fingerprint(one)}:${one.line}`;
  const displaced = subtract(posted, wanted, place);
  return subtract(subtract(wanted, posted, place), displaced, (one) => `${fingerprint(one)}`);
}

function comment(suggestion: Suggestion, group: Suggestion[], fixed: Finding[]): Comment {
  const { file, start, end, original, text } = suggestion;
  // No line number goes in, so that a push which moves the lines does not bring the suggestion again.
  const marker = markerFor([file, original, text]);
  const paragraphs = [
    ...reasons(suggestion, fixed),
    ...(group.length > 1 ? [togetherWith(group.filter((other) => other !== suggestion))] : []),
    fenced('suggestion', text),
    marker,
  ];
  const range = start < end ? ({ start_line: start, start_side: 'RIGHT' } as const) : {};
  return { path: file, body: paragraphs.join('\n\n'), line: end, side: 'RIGHT', ...range };
}

function reasons({ file, start, end, rules }: Suggestion, fixed: Finding[]): string[] {
  const lines = rules.flatMap((rule) => {
    const here = fixed.filter(
      (one) => one.rule === rule && one.file === file && one.line <= end && start <= one.endLine,
    );
    const messages = here.length > 0 ? here.map(({ message }) => message.slice(0, LONGEST_MESSAGE)) : ['Fix.'];
    return messages.map((message) => `**${plain(rule)}**: ${prose(message)}`);
  });
  return [...new Set(lines)].slice(0, MOST_MESSAGES);
}

function togetherWith(others: Suggestion[]): string {
  const places = others.slice(0, MOST_MESSAGES).map(({ file, start }) => plain(`${file}:${start}`));
  if (others.length > places.length) places.push(`${others.length - places.length} more`);
  return `This is safe only together with ${places.join(', ')}. Add them all to one batch, and commit that.`;
}
