import { createHash } from 'node:crypto';
import type { Config } from '../../config/config.js';
import { lint } from '../../lint/lint.js';
import type { LintResult } from '../../lint/result.js';
import { Page, plain, prose } from '../../report/markdown.js';
import { byIdentity, subtract } from '../findings.js';
import { writeOnce } from '../github/client.js';
import { GitHubError } from '../github/errors.js';
import type { Repository } from '../github/repository.js';
import type { Inputs } from '../inputs.js';
import type { Job } from '../job.js';
import { type CleanUpBranch, readCleanUpBranch } from './clean-up-branch.js';
import { targetBranch, treeEdits, uncommittable } from './commit.js';
import { type Delivery, explain, needing, Obstacle } from './delivery.js';
import { advance, createCommit, createTree } from './git-data.js';
import { commitMessage } from './message.js';

interface PullRequest {
  number: number;
  html_url: string;
}

/** The two ends of the clean-up pull request. */
interface Route {
  head: string;
  base: string;
}

const BRANCH_PREFIX = 'bracelint-clean-up';
const LONGEST_BODY = 65_536;

/** Opens the clean-up pull request, or brings the open one up to date. */
export async function proposeFixes(job: Job, result: LintResult, config: Config): Promise<Delivery> {
  const base = targetBranch(job);
  if (base.startsWith(BRANCH_PREFIX)) throw new Obstacle('This run is on a clean-up branch itself.');
  const route = { head: branchName(job.inputs, base), base };
  const open = await needing('pull-requests: write', () => findPull(job.repository, route));
  if (!open) return result.changes.length > 0 ? update(job, result, config, route, undefined) : { fixed: [] };
  try {
    return await update(job, result, config, route, open);
  } catch (error) {
    job.notes.push(explain('The clean-up pull request was not updated', error));
    return { fixed: [], pullRequestUrl: open.html_url };
  }
}

/** Steps that check different files each get a branch of their own, or they would undo each other's work. */
function branchName({ workingDirectory, config, paths, shard }: Inputs, base: string): string {
  if (workingDirectory === '.' && !config && paths.length === 0 && !shard) return `${BRANCH_PREFIX}/${base}`;
  const key = createHash('sha256').update(JSON.stringify([workingDirectory, config, paths, shard]));
  return `${BRANCH_PREFIX}-${key.digest('hex').slice(0, 8)}/${base}`;
}

async function update(
  job: Job,
  result: LintResult,
  config: Config,
  route: Route,
  open: PullRequest | undefined,
): Promise<Delivery> {
  const branch = await readCleanUpBranch(job, route.head);
  const onBranch = await fixBranch(job, branch, result, config);
  if (!open && onBranch.changes.length === 0 && branch.carried.length === 0) {
    throw new Obstacle(`Someone has undone these fixes on the branch ${route.head}. Delete it to propose them again.`);
  }
  const commit = await needing('contents: write', () => push(job, route.head, branch, onBranch));
  const text = { title: job.inputs.commitMessage.split('\n')[0], body: describe(onBranch, branch) };
  const pull = open ?? (await openPull(job.repository, route, text));
  if (open && commit) await redescribe(job, open, text.body);

  const stillThere = subtract(onBranch.findings, result.findings, byIdentity);
  if (stillThere.length > 0 && branch.theirs.size > 0) {
    job.notes.push(`Files that someone has changed on ${route.head} get no more fixes until it is merged or deleted.`);
  }
  return { fixed: subtract(result.fixed, stillThere, byIdentity), commit, pullRequestUrl: pull.html_url };
}

/** Fixes this run's files, and again those of earlier runs, which a run on changed files alone has not looked at. */
function fixBranch(job: Job, branch: CleanUpBranch, result: LintResult, config: Config): Promise<LintResult> {
  const wanted = new Set([
    ...result.fixed.map(({ file }) => file),
    ...result.changes.map(({ path }) => path),
    ...branch.changed.filter((path) => !branch.theirs.has(path)),
  ]);
  const locked = (path: string): string | undefined =>
    branch.theirs.has(path) ? 'someone has changed this file on the clean-up branch' : uncommittable(path);
  return job.files.withSources((open) => {
    const source = open({ commit: job.trigger.head, tree: branch.tree });
    return lint({ source, config, paths: source.list().filter((path) => wanted.has(path)), fix: true, locked });
  });
}

/** Returns the new commit, or nothing if the branch already has these fixes. */
async function push(job: Job, name: string, branch: CleanUpBranch, result: LintResult): Promise<string | undefined> {
  const { repository, trigger } = job;
  if (branch.has(result.changes)) return undefined;
  const edits = [...branch.carried, ...treeEdits(result.changes, branch.tree)];
  const tree = await createTree(repository, trigger.head, edits);
  const message = commitMessage(job, result, tree);
  const commit = await createCommit(repository, { message, tree, parents: branch.parents });
  await advance(repository, name, branch.tip, commit);
  return commit;
}

async function findPull({ client, name }: Repository, { head, base }: Route): Promise<PullRequest | undefined> {
  const { data } = await client.rest.pulls.list({ ...name, state: 'open', head: `${name.owner}:${head}`, base });
  return data.find((pull) => pull.head.ref === head);
}

async function openPull(
  repository: Repository,
  route: Route,
  text: { title: string; body: string },
): Promise<PullRequest> {
  const { client, name } = repository;
  const find = (): Promise<PullRequest | undefined> => findPull(repository, route);
  const create = async (request: object): Promise<PullRequest> =>
    (await client.rest.pulls.create({ ...name, ...route, ...text, request })).data;
  try {
    return await writeOnce(create, find);
  } catch (error) {
    if (error instanceof GitHubError && error.denied) {
      throw new Obstacle(
        `The fixes are on the branch ${route.head}. The token needs the permission "pull-requests: write", and the ` +
          `repository the setting "Allow GitHub Actions to create and approve pull requests". ${error.message}`,
      );
    }
    // Another run may have opened it in the meantime.
    const opened = error instanceof GitHubError && error.status === 422 ? await find() : undefined;
    if (opened) return opened;
    throw error;
  }
}

async function redescribe(
  { repository: { client, name }, notes }: Job,
  pull: PullRequest,
  body: string,
): Promise<void> {
  try {
    await needing('pull-requests: write', () => client.rest.pulls.update({ ...name, pull_number: pull.number, body }));
  } catch (error) {
    notes.push(explain("The clean-up pull request's description was not updated", error));
  }
}

function describe({ fixed }: LintResult, { theirs }: CleanUpBranch): string {
  const page = new Page(LONGEST_BODY);
  page.add(
    'bracelint keeps this pull request up to date. You can commit to its branch: ' +
      'a file that you change there is left as you made it.',
  );
  if (fixed.length === 0) page.add('Nothing is left for bracelint to fix.');
  const rows = fixed.map(({ file, line, rule, message }) => [plain(`${file}:${line}`), plain(rule), prose(message)]);
  page.addTable('Fixed', ['Where', 'Rule', 'Message'], rows);
  page.addTable(
    'Changed by others',
    ['File'],
    [...theirs].map((path) => [plain(path)]),
  );
  return page.toString();
}
