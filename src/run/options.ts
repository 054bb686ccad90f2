import type { BaselineEntry } from '../check/baseline.js';
import type { Request, Selection } from '../check/targets.js';
import type { Violation } from '../check/violation.js';
import type { Config } from '../config/config.js';
import { UserError } from '../errors.js';
import type { Difference } from '../repository/base.js';
import type { Repository } from '../repository/repository.js';
import type { Source } from '../repository/source.js';

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export type Progress = (stage: 'Checking' | 'Fixing', done: number, total: number) => void;

export interface FileOptions extends Selection {
  /** The directories of which `paths` has every file. An entry of the baseline for a file that has left one is stale. */
  directories?: readonly string[];
  shard?: Shard;
}

export interface ChangeOptions extends Difference {
  /** The changed paths whose effects to look for; by default, all. */
  causes?: Iterable<string>;
  /** The files in which to look for them; by default, all. */
  within?(path: string): boolean;
  /** Report and fix only what the base lacks. It is checked as this source has it, and by its own config if it has one. */
  newOnly?: { source: Source; config?: Config };
}

export interface FixOptions {
  /** Make only the fixes of the findings that pass this. */
  wants?(violation: Violation): boolean;
  /** Treat every rule as if it said `force: true`. */
  force?: boolean;
  /** Make one pass of fixes, and do not ask whether a second would change more. */
  once?: boolean;
  /** Why a file must not be changed, if so. Its fixes, and those that depend on them, are held back. */
  locked?(path: string): string | undefined;
  /** The files as they will be once merged into the branch `name`, which made `renames`. A fix must be safe there too. */
  merge?: { source: Source; name: string; renames?: ReadonlyMap<string, string> };
  /** False spares the search of all other files for the names that fixes remove. */
  mentions?: boolean;
}

export interface BaselineOptions {
  /** Findings to hide. They are fixed all the same. */
  entries?: readonly BaselineEntry[];
  /** Take every finding into the baseline that can be, and drop its stale entries. */
  accept?: boolean;
}

export interface ReportOptions {
  /** For listing matches: disregard suppression comments, and give each finding its `match`. */
  listing?: boolean;
  /** How to write a path in a message. By default it is relative to the root. */
  display?(path: string): string;
  progress?: Progress;
}

export interface LintOptions extends Request {
  /** The source, opened already by a caller that keeps it from run to run. Its trees then stay, and no rule is reported as unapplied. */
  repository?: Repository;
  /** The UTC date that `enforce-from` is compared with, as YYYY-MM-DD. */
  today?: string;
  files?: FileOptions;
  /** The change that is being judged. What it brings about in the files that are not selected is reported too. */
  change?: ChangeOptions;
  /** If given, fixes are worked out. They come back as `changes`: the core writes nothing. */
  fix?: FixOptions;
  /** Given only if there is a baseline, or one is to be made. */
  baseline?: BaselineOptions;
  report?: ReportOptions;
}

export function parseShard(text: string): Shard {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UserError('usage', `"${text}" is not a shard. Write I/N with I from 1 to N, such as 2/4.`);
}

export function todayOf({ today }: Pick<LintOptions, 'today'>): string {
  return today ?? new Date().toISOString().slice(0, 10);
}
