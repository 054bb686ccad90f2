import { createHash } from 'node:crypto';
import { writeOnce } from '../github/client.js';
import { GitHubError } from '../github/errors.js';
import type { Repository } from '../github/repository.js';
import type { Inputs } from '../inputs.js';
import type { Job } from '../job.js';
import { hasOnlyFixes } from './clean-up-history.js';
import { needing, Obstacle } from './delivery.js';

export interface PullRequest {
  number: number;
  html_url: string;
  body: string | null;
  head: { ref: string };
}

/** The two ends of the clean-up pull request. */
export interface Route {
  head: string;
  base: string;
}

export const BRANCH_PREFIX = 'bracelint-clean-up';
const MOST_BRANCHES = 20;

/** The names that this step's branch may have, the usual one first. */
function branchNames({ workingDirectory, config, paths, shard }: Inputs, base: string): string[] {
  // Steps that check different files each get a branch of their own, or they would undo each other's work.
  const key = createHash('sha256').update(JSON.stringify([workingDirectory, config, paths, shard]));
  const isPlain = workingDirectory === '.' && !config && paths.length === 0 && !shard;
  const stem = isPlain ? BRANCH_PREFIX : `${BRANCH_PREFIX}-${key.digest('hex').slice(0, 8)}`;
  return Array.from({ length: MOST_BRANCHES }, (_, index) => `${stem}${index > 0 ? `-${index + 1}` : ''}/${base}`);
}

/** The branch for a new pull request. One with other commits, merged or given up, is neither built on nor touched. */
export async function freshBranch(job: Job, base: string): Promise<string> {
  for (const name of branchNames(job.inputs, base)) {
    const tip = await job.repository.tip(name);
    if (!tip || (await hasOnlyFixes(job, tip))) return name;
  }
  throw new Obstacle(`${MOST_BRANCHES} old branches whose names start with ${BRANCH_PREFIX} are left. Delete them.`);
}

/** This step's open pull request, on whichever of its branches. */
export async function findOpenPull({ repository, inputs }: Job, base: string): Promise<PullRequest | undefined> {
  const { client, name } = repository;
  const names = branchNames(inputs, base);
  // Asking for the usual branch saves paging through a busy repository's pull requests.
  const usual = await findPull(repository, { head: names[0], base });
  if (usual) return usual;
  const pulls = await client.paginate(client.rest.pulls.list, { ...name, state: 'open', base, per_page: 100 });
  return pulls.find((pull) => names.includes(pull.head.ref) && pull.head.repo?.id === pull.base.repo?.id);
}

export async function editPull(
  { client, name }: Repository,
  { number }: PullRequest,
  fields: { body: string; state?: 'closed' },
): Promise<void> {
  await needing('pull-requests: write', () => client.rest.pulls.update({ ...name, pull_number: number, ...fields }));
}

async function findPull({ client, name }: Repository, { head, base }: Route): Promise<PullRequest | undefined> {
  const { data } = await client.rest.pulls.list({ ...name, state: 'open', head: `${name.owner}:${head}`, base });
  return data.find((pull) => pull.head.ref === head);
}

export async function openPull(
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
