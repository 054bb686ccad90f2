import type { BaselineEntry } from '../check/baseline.js';
import type { Request } from '../check/targets.js';
import type { Violation } from '../check/violation.js';
import type { Config } from '../config/config.js';
import { UserError } from '../errors.js';
import type { Repository } from '../repository/repository.js';
import type { Source } from '../repository/source.js';

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export type Progress = (stage: 'Checking' | 'Fixing', done: number, total: number) => void;

export interface LintOptions extends Request {
  /** Work out fixes. They come back as `changes`: the core writes nothing. */
  fix?: boolean;
  /** Make only the fixes of the findings that pass this. */
  wants?(violation: Violation): boolean;
  /** False spares the search of all other files for the names that fixes remove. */
  mentions?: boolean;
  /** The source, opened already by a caller that keeps it from run to run. Its trees then stay, and no rule is reported as unapplied. */
  repository?: Repository;
  /** Treat every rule as if it said `force: true`. */
  force?: boolean;
  /** Make one pass of fixes, and do not ask whether a second would change more. */
  once?: boolean;
  /** For listing matches: disregard suppression comments, and give each finding its `match`. */
  listing?: boolean;
  /** Why a file must not be changed, if so. Its fixes, and those that depend on them, are held back. */
  locked?(path: string): string | undefined;
  /** The UTC date that `enforce-from` is compared with, as YYYY-MM-DD. */
  today?: string;
  /** Report and fix only what this base lacks. `renames` maps a path to the one it had there; `config` is its own, if that differs. */
  base?: { source: Source; renames?: ReadonlyMap<string, string>; config?: Config };
  /** Findings to hide. They are fixed all the same. */
  baseline?: readonly BaselineEntry[];
  /** Take every finding into the baseline that can be, and drop its stale entries. */
  accept?: boolean;
  /** The directories of which `paths` has every file. An entry of the baseline for a file that has left one is stale. */
  directories?: readonly string[];
  /** The files as they will be once merged into the branch `name`, which made `renames`. A fix must be safe there too. */
  merge?: { source: Source; name: string; renames?: ReadonlyMap<string, string> };
  shard?: Shard;
  /** How to write a path in a message. By default it is relative to the root. */
  display?(path: string): string;
  progress?: Progress;
}

export function parseShard(text: string): Shard {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text.trim())?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UserError(`"${text}" is not a shard. Write I/N with I from 1 to N, such as 2/4.`);
}

export function todayOf({ today }: Pick<LintOptions, 'today'>): string {
  return today ?? new Date().toISOString().slice(0, 10);
}
