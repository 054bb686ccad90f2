import { UserError } from '../errors.js';
import { type Checked, checkCommit } from './check-commit.js';
import { checkWorkspace } from './check-workspace.js';
import { isTargetEvent, ownRepositories, readEvent } from './event.js';
import { Checkout } from './files/checkout.js';
import { CommitFiles } from './files/commit-files.js';
import { deliver } from './fix/deliver.js';
import { GitHubError, ifFound, readFailure } from './github/errors.js';
import { Repository } from './github/repository.js';
import { type Inputs, readInputs } from './inputs.js';
import type { Job } from './job.js';
import { log } from './log.js';
import type { Outcome } from './outcome.js';
import { NOTHING_CHECKED, publish } from './publish.js';
import { Workspace } from './workspace.js';

const ANOTHER_REPOSITORY = 'The working directory is a checkout of another repository, and paths are relative to that.';

export async function run(): Promise<void> {
  const inputs = readInputs();
  const workspace = new Workspace(inputs.workingDirectory);
  publish(await check(inputs, workspace), inputs, workspace);
}

async function check(inputs: Inputs, workspace: Workspace): Promise<Outcome> {
  const trigger = readEvent();
  if (trigger === 'deleted') {
    log('The push deleted a ref, so there is nothing to check.');
    // The run is then for the default branch, whose alerts an empty SARIF file would close.
    if (!inputs.sarifFile || workspace.isEmpty()) return NOTHING_CHECKED;
    const { result: whole, rules } = checkWorkspace({ ...inputs, fix: 'none', rulesFrom: 'head' }, workspace, '');
    return { ...NOTHING_CHECKED, whole, rules };
  }
  if (trigger === 'unknown') return checkWorkspace(inputs, workspace, 'The event names no commit.');
  if (!inputs.token) return checkWorkspace(inputs, workspace, 'There is no token.');

  const repository = new Repository(inputs.token);
  const checkout = new Checkout(workspace.root);
  const files = new CommitFiles(repository, checkout);
  const job: Job = { inputs, trigger, repository, checkout, files, directory: workspace.directory, notes: [] };
  let checked: Checked;
  try {
    if (await isForeign(job, workspace)) return checkWorkspace(inputs, workspace, ANOTHER_REPOSITORY);
    checked = await checkCommit(job, workspace);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const why = `The repository could not be read. ${readFailure(error)}`;
    // A workspace that lacks the commit's changes would pass whatever they are.
    const hasChanges = workspace.isCheckout ? checkout.isAtOrMerges(trigger.head) : !isTargetEvent();
    if (!hasChanges || workspace.isEmpty()) throw new UserError('github', why);
    return checkWorkspace(inputs, workspace, why);
  }
  const { result, config, whole, secrets } = checked;
  const delivery = await deliver(job, checked);
  const origin = { url: repository.url, commit: trigger.head };
  return { result, whole, secrets, delivery, notes: job.notes, rules: config.rules, origin };
}

/** Whether the working directory is in a checkout of some other repository than the workflow's. */
async function isForeign({ checkout, trigger, repository }: Job, workspace: Workspace): Promise<boolean> {
  const lineage = workspace.isCheckout ? checkout.lineage() : [];
  if (lineage.length === 0 || lineage.includes(trigger.head)) return false;
  const origin = checkout.origin();
  if (origin) return !ownRepositories().includes(origin);
  return workspace.isNested && !(await ifFound(repository.commit(lineage[0])));
}
