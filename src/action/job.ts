import type { Trigger } from './event.js';
import type { Checkout } from './files/checkout.js';
import type { CommitFiles } from './files/commit-files.js';
import type { Repository } from './github/repository.js';
import type { Inputs } from './inputs.js';

/** What every step of one run works with. */
export interface Job {
  inputs: Inputs;
  trigger: Trigger;
  repository: Repository;
  checkout: Checkout;
  files: CommitFiles;
  /** The working directory, from the repository's root. */
  directory: string;
  /** Where the run did less than, or other than, it was asked. Each becomes a warning and a line in the summary. */
  notes: string[];
}
