import { found, Refusal } from './refusal.mjs';

const LONGEST_BODY = 65_536;

function pullFiles(github, number) {
  // A merged pull request keeps the diff that it had.
  const { base, head, mergedOnto = base } = found(github.pulls[number - 1]);
  return github.diff(github.git.attempt('merge-base', mergedOnto, head), head);
}

function fitsOneHunk(patch, start, end) {
  return [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, first, count = 1]) => Number(first) <= start && end < Number(first) + Number(count),
  );
}

function checkComment(files, { path, body, line, side, start_line, start_side }) {
  if (body.length > LONGEST_BODY) throw new Refusal(422, 'Body is too long');
  if (side !== 'RIGHT' || (start_line !== undefined && start_side !== 'RIGHT')) throw new Refusal(422, 'Invalid side');
  if (start_line >= line) throw new Refusal(422, 'Start line must precede the end line');
  if (!fitsOneHunk(files.find(({ filename }) => filename === path)?.patch ?? '', start_line ?? line, line)) {
    throw new Refusal(422, 'Line could not be resolved');
  }
}

/** Handlers for pull requests and their reviews, by operation id. An array is served a page at a time. */
export const pullRoutes = {
  'pulls/get': (github, { pull_number }) => ({
    ...github.describe(found(github.pulls[pull_number - 1])),
    changed_files: pullFiles(github, pull_number).length,
  }),

  'pulls/list-files': (github, { pull_number }) => pullFiles(github, pull_number).slice(0, github.limits.pullFiles),

  'pulls/list': (github, { state = 'open', head, base }) =>
    github.pulls
      .filter((pull) => pull.state === state && (!head || head === `example:${pull.head}`) && base === pull.base)
      .map((pull) => github.describe(pull)),

  'pulls/create'(github, _, { head, base, title, body = '' }) {
    if (!github.mayOpenPulls)
      throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
    if (!github.git.tip(head) || github.git.isAncestor(head, base)) throw new Refusal(422, 'No commits between them');
    if (body.length > LONGEST_BODY) throw new Refusal(422, 'Body is too long');
    if (github.pulls.some((pull) => pull.state === 'open' && pull.head === head && pull.base === base)) {
      throw new Refusal(422, 'A pull request already exists');
    }
    return github.describe(github.openPull({ head, base, title, body }));
  },

  'pulls/update': (github, { pull_number }, fields) =>
    github.describe(Object.assign(found(github.pulls[pull_number - 1]), fields)),

  'pulls/list-review-comments': (github) => github.comments,

  'pulls/create-review'(github, { pull_number }, review) {
    if (!review.event) throw new Error('a review with no event stays pending');
    if (!review.body) throw new Refusal(422, 'Body is required');
    const files = pullFiles(github, pull_number);
    const commentable = github.commentsNeedPatch ? files : github.git.diff(`main...${review.commit_id}`, '--');
    for (const comment of review.comments) checkComment(commentable, comment);
    github.reviews.push(review);
    github.comments.push(...review.comments);
    return { id: github.reviews.length };
  },
};
