import type { Checked } from '../check-commit.js';
import type { Job } from '../job.js';
import { proposeFixes } from './clean-up.js';
import { commitFixes } from './commit.js';
import { BranchMoved, type Delivery, explain } from './delivery.js';
import { suggestFixes } from './review.js';

const UNDELIVERED: Delivery = { fixed: [] };

/** Delivers fixes as the input `fix` asks. What cannot be committed is suggested, and else left to the summary. */
export async function deliver(job: Job, checked: Checked): Promise<Delivery> {
  const { inputs, trigger, notes } = job;
  const { result, diff } = checked;
  const hasFixes = result.changes.length > 0;
  try {
    // Even with nothing to fix, an open clean-up pull request may hold fixes that are no longer right.
    if (inputs.fix === 'pull-request') return await proposeFixes(job, checked);
    if (inputs.fix === 'commit' && hasFixes) return await commitFixes(job, result);
  } catch (error) {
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
  try {
    return await suggestFixes(job, trigger, diff, result);
  } catch (error) {
    const forks = trigger.branch ? '' : " A fork's pull_request run always has a read-only token.";
    notes.push(explain('The fixes were not suggested', error) + forks);
    return UNDELIVERED;
  }
}
