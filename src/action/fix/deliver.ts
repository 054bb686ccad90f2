import type { Checked } from '../check-commit.js';
import { readOnlyEvent } from '../event.js';
import type { Job } from '../job.js';
import { proposeFixes } from './clean-up.js';
import { commitFixes } from './commit.js';
import { BranchMoved, type Delivery, explain } from './delivery.js';
import { suggestFixes } from './review.js';
import { Unverified, verify } from './verify.js';

const UNDELIVERED: Delivery = { fixed: [] };

/** Delivers fixes as the input `fix` asks, if the event allows that and the input `verify` accepts them. */
export async function deliver(job: Job, checked: Checked): Promise<Delivery> {
  const event = readOnlyEvent();
  if (event !== undefined) {
    const known = 'a pull request, a push, "schedule" or "workflow_dispatch"';
    if (checked.result.changes.length > 0)
      job.notes.push(`No fix is delivered on the event "${event}", only on ${known}.`);
    return UNDELIVERED;
  }
  try {
    return await deliverVerified(job, checked);
  } catch (error) {
    job.notes.push(explain('No fix was delivered', error));
    return error instanceof Unverified ? { fixed: [], unverified: error.verdict } : UNDELIVERED;
  }
}

/** What cannot be committed is suggested, and else left to the summary. */
async function deliverVerified(job: Job, checked: Checked): Promise<Delivery> {
  const { inputs, trigger, notes, files } = job;
  const { result, diff } = checked;
  const hasFixes = result.changes.length > 0;
  const verifyHead = async (): Promise<void> => verify(job, (await files.snapshot(trigger.head)).tree, result.changes);
  if (inputs.fix !== 'pull-request') await verifyHead();
  try {
    // Even with nothing to fix, an open clean-up pull request may hold fixes that are no longer right.
    if (inputs.fix === 'pull-request') return await proposeFixes(job, checked);
    if (inputs.fix === 'commit' && hasFixes) return await commitFixes(job, result);
  } catch (error) {
    if (error instanceof Unverified) throw error;
    const note = explain(
      inputs.fix === 'commit' ? 'The fixes were not committed' : 'No pull request was opened',
      error,
    );
    if (hasFixes) notes.push(note);
    if (error instanceof BranchMoved) return UNDELIVERED;
  }
  if (!hasFixes) return UNDELIVERED;
  if (trigger.kind !== 'pull') {
    if (inputs.fix === 'suggest') notes.push('Fixes can be suggested only on a pull request.');
    return UNDELIVERED;
  }
  if (inputs.fix === 'pull-request') await verifyHead();
  try {
    return await suggestFixes(job, trigger, diff, result, checked.secrets);
  } catch (error) {
    const forks = trigger.branch ? '' : " A fork's pull_request run always has a read-only token.";
    notes.push(explain('The fixes were not suggested', error) + forks);
    return UNDELIVERED;
  }
}
