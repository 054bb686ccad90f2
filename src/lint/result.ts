export type Severity = 'error' | 'warning' | 'notice';

/** Lines and columns count from 1, and the end column is exclusive. */
export interface Finding {
  rule: string;
  severity: Severity;
  message: string;
  /** Relative to the source's root. */
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** The rule has a fix for this finding, and it has not been held back. */
  fixable: boolean;
  /** Why the fix was not made. Present only where one was tried. */
  heldBack?: string;
  url?: string;
  /** Equal for findings with the same rule, words and enclosing blocks, wherever in a file they stand. */
  identity: string;
  /** The finding's first line, or the part of a long one that begins at `excerptColumn`, for code frames. */
  excerpt: string;
  excerptColumn?: number;
  /** What was matched. Present only when listing. */
  match?: { text: string; name: string; args: string[]; captures: Record<string, string> };
}

/** One replaced stretch of a file. Offsets are into `FileChange.oldText`. */
export interface TextChange {
  start: number;
  end: number;
  text: string;
  /** The rules whose fixes it carries. */
  rules: string[];
  /** Text changes that share this number, in any file, are safe only if all of them are made. */
  set: number;
}

export interface FileChange {
  /** The file that holds the bytes: never a link. */
  path: string;
  before: Uint8Array;
  after: Uint8Array;
  /** `before` and `after`, decoded and without a byte-order mark. */
  oldText: string;
  newText: string;
  /** In order and not overlapping. Together they turn `oldText` into `newText`. */
  edits: TextChange[];
}

/** Something that kept the run from doing all of its job, such as an unreadable file or a runaway regex. */
export interface Failure {
  file: string;
  message: string;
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
  failures: Failure[];
  /** How many files were checked, and how many no rule applied to. */
  files: number;
  skipped: number;
  /** Files that have a config's name, but were skipped as binary. */
  binary: string[];
  /** Rules of the user's own that applied to no file. */
  idleRules: string[];
}

export function emptyResult(): LintResult {
  return {
    findings: [],
    beforeFixes: [],
    fixed: [],
    changes: [],
    failures: [],
    files: 0,
    skipped: 0,
    binary: [],
    idleRules: [],
  };
}

export interface Summary {
  files: number;
  skipped: number;
  errors: number;
  warnings: number;
  notices: number;
  fixed: number;
}

export function summarize(result: Pick<LintResult, 'findings' | 'fixed' | 'files' | 'skipped'>): Summary {
  const count = (severity: Severity): number => result.findings.filter((found) => found.severity === severity).length;
  return {
    files: result.files,
    skipped: result.skipped,
    errors: count('error'),
    warnings: count('warning'),
    notices: count('notice'),
    fixed: result.fixed.length,
  };
}

/** The result as it stands when its changes are not made. */
export function withoutFixes(result: LintResult): LintResult {
  return { ...result, findings: result.beforeFixes, fixed: [], changes: [] };
}

export function byPosition(a: Finding, b: Finding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

export function mostSevereFirst(findings: Finding[]): Finding[] {
  return ['error', 'warning', 'notice'].flatMap((level) => findings.filter(({ severity }) => severity === level));
}

/** A finding's message, and on a line of its own the reason why its fix is held back. */
export function fullMessage({ message, heldBack }: Finding): string {
  return heldBack ? `${message}\nNot fixed: ${heldBack}` : message;
}
