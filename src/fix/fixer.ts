import type { Checker } from '../check/checker.js';
import type { Violation } from '../check/violation.js';
import type { Config } from '../config/config.js';
import type { Judge } from './gate.js';

/** What fixing needs beside the repository. */
export interface Fixer {
  config: Config;
  checker: Checker;
  gate: Judge;
  /** Make one pass of fixes, and do not ask whether a second would change more. */
  once: boolean;
  /** Whether to make a finding's fix. By default, all are made. */
  wants?(violation: Violation): boolean;
  /** Why a file must not be changed, if so. */
  locked(path: string): string | undefined;
  display(path: string): string;
  /** A number that no other set of edits has. */
  newSet(): number;
}
