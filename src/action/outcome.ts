import type { Config } from '../config/config.js';
import type { LintResult } from '../run/result.js';
import type { Delivery } from './fix/delivery.js';

export interface Outcome {
  result: LintResult;
  /** A run on all files, for SARIF, if `result` is of less. */
  whole?: LintResult;
  /** The lines that the summary's patch must not show. */
  secrets?: ReadonlySet<string>;
  delivery: Delivery;
  notes: string[];
  rules: Config['rules'];
  /** The repository's web address and the linted commit, unless the workspace was linted as it stood. */
  origin?: { url: string; commit: string };
}
