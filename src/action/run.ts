import { UserError } from '../errors.js';
import { type Checked, checkCommit } from './check-commit.js';
import { checkWorkspace } from './check-workspace.js';
import { isTargetEvent, readEvent } from './event.js';
import { Checkout } from './files/checkout.js';
import { CommitFiles } from './files/commit-files.js';
import { deliver } from './fix/deliver.js';
import { GitHubError, readFailure } from './github/errors.js';
import { Repository } from './github/repository.js';
import { type Inputs, readInputs } from './inputs.js';
import type { Job } from './job.js';
import { log } from './log.js';
import { NOTHING_CHECKED, type Outcome, publish } from './publish.js';
import { Workspace } from './workspace.js';

export async function run(): Promise<void> {
  const inputs = readInputs();
  const workspace = new Workspace(inputs.workingDirectory);
  publish(await check(inputs, workspace), inputs, workspace);
}

async function check(inputs: Inputs, workspace: Workspace): Promise<Outcome> {
  const trigger = readEvent();
  if (trigger === 'deleted') {
    log('The push deleted a ref, so there is nothing to check.');
    return NOTHING_CHECKED;
  }
  if (trigger === 'unknown') return checkWorkspace(inputs, workspace, 'The event names no commit.');
  if (!inputs.token) return checkWorkspace(inputs, workspace, 'There is no token.');

  const repository = new Repository(inputs.token);
  const checkout = new Checkout(workspace.root);
  const job: Job = { inputs, trigger, repository, files: new CommitFiles(repository, checkout), notes: [] };
  let checked: Checked;
  try {
    checked = await checkCommit(job, workspace);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const why = `The repository could not be read. ${readFailure(error)}`;
    // A workspace that lacks the commit's changes would pass whatever they are.
    const hasChanges = workspace.isCheckout ? checkout.isAtOrMerges(trigger.head) : !isTargetEvent();
    if (!hasChanges || workspace.isEmpty()) throw new UserError(why);
    return checkWorkspace(inputs, workspace, why);
  }
  const { result, config } = checked;
  const delivery = await deliver(job, checked);
  const origin = { url: repository.url, commit: trigger.head };
  return { result, delivery, notes: job.notes, rules: config.rules, origin };
}
