import type { BaselineEntry } from '../check/baseline.js';
import type { Failure, Finding } from '../check/finding.js';
import type { FileChange } from '../fix/file-change.js';
import type { RetirementPlan } from '../refactor/plan.js';
import type { Severity } from '../rules/definition.js';

export interface Note {
  /** A problem that a forced fix leaves; what a removal will bring about; where a removed name still stands. */
  kind: 'overridden' | 'effect' | 'mention';
  message: string;
  /** For an effect: what it befalls, such as the addresses that Terraform will destroy, and in which directory. */
  subjects?: string[];
  directory?: string;
}

/** What a baseline did to some findings. */
export interface Baselined {
  hidden: number;
  /** How many findings it holds that are gone, in the files that the run can speak for. */
  stale: number;
  /** The baseline without those; with `accept`, the one to store. */
  entries: BaselineEntry[];
}

export interface LintResult {
  /** What remains, placed in the fixed text and sorted by file, line and column. */
  findings: Finding[];
  /** Every finding as the files stand, with the reason on each whose fix is held back. Without fixing, `findings`. */
  beforeFixes: Finding[];
  /** The findings that the changes remove, placed in the old text. */
  fixed: Finding[];
  /** New contents, in the order in which to write them: a file comes before those it referred to. */
  changes: FileChange[];
  /** What the user should know of the changes, although it holds none back. */
  notes: Note[];
  /** The retirements, both those that `changes` make and those that are held back. */
  plans: RetirementPlan[];
  failures: Failure[];
  /** How many files were checked, and how many no rule applied to. */
  files: number;
  skipped: number;
  /** Files that have a config's name, but were skipped as binary. */
  binary: string[];
  /** The other files that were asked for by name and skipped, each with the reason and the remedy. */
  passedOver: Failure[];
  /** Rules of the user's own that applied to no file. */
  unappliedRules: string[];
  /** If there is a baseline: what it did to `findings`, and to `beforeFixes`. */
  baseline?: Baselined;
  baselineBeforeFixes?: Baselined;
}

export function emptyResult(): LintResult {
  return {
    findings: [],
    beforeFixes: [],
    fixed: [],
    changes: [],
    notes: [],
    plans: [],
    failures: [],
    files: 0,
    skipped: 0,
    binary: [],
    passedOver: [],
    unappliedRules: [],
  };
}

export interface Summary {
  files: number;
  skipped: number;
  errors: number;
  warnings: number;
  notices: number;
  fixed: number;
  /** Only if there is a baseline. */
  hidden?: number;
  stale?: number;
}

export function summarize(result: Pick<LintResult, 'findings' | 'fixed' | 'files' | 'skipped' | 'baseline'>): Summary {
  const count = (severity: Severity): number => result.findings.filter((found) => found.severity === severity).length;
  return {
    files: result.files,
    skipped: result.skipped,
    errors: count('error'),
    warnings: count('warning'),
    notices: count('notice'),
    fixed: result.fixed.length,
    ...(result.baseline && { hidden: result.baseline.hidden, stale: result.baseline.stale }),
  };
}

/** The result as it stands when its changes are not made. */
export function withoutFixes(result: LintResult): LintResult {
  return { ...result, findings: result.beforeFixes, baseline: result.baselineBeforeFixes, fixed: [], changes: [] };
}
