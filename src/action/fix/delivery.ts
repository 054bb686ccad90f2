import type { Finding } from '../../check/finding.js';
import { UserError } from '../../errors.js';
import { GitHubError } from '../github/errors.js';

/** A fix that is only in the summary's patch. */
export interface Unsuggested {
  file: string;
  line: number;
  reason: string;
}

/** What became of a run's fixes. */
export interface Delivery {
  /** The findings that a commit or the clean-up pull request fixes, at the linted head's lines. */
  fixed: Finding[];
  commit?: string;
  pullRequestUrl?: string;
  /** How many suggestions the pull request now has for these fixes. */
  suggested?: number;
  unsuggested?: Unsuggested[];
  /** The input `verify` failed with the fixes, or could not judge them. */
  unverified?: 'refused' | 'fault';
}

/** Why fixes cannot be delivered in the way that was asked, and what would help. The run goes on without. */
export class Obstacle extends Error {}

/** The linted commit is no longer the branch's tip, so its fixes are out of date in any form. */
export class BranchMoved extends Obstacle {
  constructor(branch: string) {
    super(`The branch ${branch} has moved since this run began. The run for its new commit will take over.`);
  }
}

/** Does the work. If the token may not, the obstacle names the permission that it needs. */
export async function needing<T>(permission: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof GitHubError && error.denied)) throw error;
    throw new Obstacle(`The token needs the permission "${permission}". ${error.message}`);
  }
}

/** The line that tells the user of a failure to deliver. A fault of any other kind is thrown on. */
export function explain(what: string, error: unknown): string {
  if (error instanceof Obstacle || error instanceof UserError) return `${what}. ${error.message}`;
  throw error;
}
