import type { Finding } from '../../check/finding.js';
import { subtract } from '../../compare/pair-up.js';
import { fenced, plain, prose } from '../../report/markdown.js';
import { counted } from '../../report/printable.js';
import type { LintResult } from '../../run/result.js';
import type { PullEvent } from '../event.js';
import type { Diff } from '../files/changes.js';
import { writeOnce } from '../github/client.js';
import { GitHubError } from '../github/errors.js';
import type { Job } from '../job.js';
import { BranchMoved, type Delivery, explain, needing, Obstacle, type Unsuggested } from './delivery.js';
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

interface Review {
  /** The new comments, and with them those of this run's that were posted before. */
  comments: Comment[];
  wanted: Comment[];
  /** How many do not fit. */
  more: number;
  unsuggested: Unsuggested[];
}

/** GitHub states no limit, but is known to refuse larger reviews. After a refusal the next size is tried. */
const REVIEW_SIZES = [30, 10, 3, 1];
const MOST_MESSAGES = 3;
const LONGEST_MESSAGE = 1000;

/** Posts one review with the fixes that can be suggestions and are not yet. */
export async function suggestFixes(
  job: Job,
  pull: PullEvent,
  diff: Diff | undefined,
  result: LintResult,
  secrets: ReadonlySet<string>,
): Promise<Delivery> {
  if (!diff) throw new Obstacle("The pull request's diff is not known.");
  const listed = (path: string) => patchHunks(diff.patches.get(path) ?? '');
  const local = await localHunks(job, diff, result.changes).catch((error: unknown) => {
    job.notes.push(explain('Files that GitHub gave no diff for get no suggestions', error));
    return new Map<string, LineRange[]>();
  });
  const [first, ...smaller] = REVIEW_SIZES;
  const attempts = [{ size: first, hunksOf: (path: string) => local.get(path) ?? listed(path) }];
  // One comment outside GitHub's own hunks fails the whole review, and hunks worked out here may not be its own.
  for (const size of local.size > 0 ? REVIEW_SIZES : smaller) attempts.push({ size, hunksOf: listed });
  let refusal: { error: GitHubError; bodies: string } | undefined;
  for (const { size, hunksOf } of attempts) {
    const plan = planSuggestions(result.changes, hunksOf, secrets);
    const review = await needing('pull-requests: write', () => chooseComments(job, pull, plan, result.fixed, size));
    const bodies = review.comments.map(({ body }) => body).join();
    if (refusal && (bodies === refusal.bodies || (bodies === '' && review.more > 0))) continue;
    try {
      await needing('pull-requests: write', () => postReview(job, pull, review));
      return { fixed: [], suggested: review.wanted.length, unsuggested: review.unsuggested };
    } catch (error) {
      if (!(error instanceof GitHubError) || error.status === 401) throw error;
      refusal = { error, bodies };
    }
  }
  throw refusal?.error;
}

/** As many new comments as fit. Those that are safe only together are all in, or all out. */
async function chooseComments(
  job: Job,
  pull: PullEvent,
  plan: SuggestionPlan,
  fixed: Finding[],
  size: number,
): Promise<Review> {
  const groups = plan.groups.map((group) => group.map((one) => comment(one, group, fixed)));
  const fresh = new Set(groups.length > 0 ? await notYetPosted(job, pull, groups.flat()) : []);
  const review: Review = { comments: [], wanted: [], more: 0, unsuggested: [...plan.unsuggested] };
  for (const group of groups) {
    const own = group.filter((one) => fresh.has(one));
    if (review.comments.length + own.length <= size) {
      review.comments.push(...own);
      review.wanted.push(...group);
      continue;
    }
    review.more += own.length;
    const reason =
      own.length > size
        ? `It is one of ${group.length} that are safe only together, and a review holds ${size}.`
        : `A review holds ${size} suggestions. The next run posts more.`;
    for (const { path, line, start_line = line } of own)
      review.unsuggested.push({ file: path, line: start_line, reason });
  }
  return review;
}

async function postReview(job: Job, pull: PullEvent, { comments, wanted, more }: Review): Promise<void> {
  const { client, name } = job.repository;
  const target = { ...name, pull_number: pull.number };
  if (comments.length === 0) return;
  const { head } = (await client.rest.pulls.get(target)).data;
  if (head.sha !== pull.head) throw new BranchMoved(head.ref);

  const rest = more > 0 ? ` ${more} more ${more === 1 ? 'is' : 'are'} in the patch in the job summary.` : '';
  const body = `bracelint suggests ${counted(comments.length, 'change')}.${rest}`;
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
