import type { RefusalCode } from '../errors.js';
import type { Severity } from '../rules/definition.js';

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
  heldBackCode?: RefusalCode;
  url?: string;
  /** Equal for findings with the same rule, words and enclosing blocks, wherever in a file they stand. Baselines store its digest. */
  identity: string;
  /** What tells equal findings apart, if anything does: the name of their embedded document, the host that their block serves. */
  owner?: string;
  /** The finding's first line, or the part of a long one that begins at `excerptColumn`, for code frames. */
  excerpt: string;
  excerptColumn?: number;
  /** What was matched. Present only when listing. */
  match?: { text: string; name: string; args: string[]; captures: Record<string, string> };
}

/** Something that kept the run from doing all of its job, such as an unreadable file or a runaway regex. */
export interface Failure {
  file: string;
  message: string;
}

export function byPosition(a: Finding, b: Finding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** Equal for two findings that are the same, wherever in their file they stand. */
export function byIdentity({ file, identity }: Finding): string {
  return `${file}\0${identity}`;
}

export function mostSevereFirst(findings: Finding[]): Finding[] {
  return ['error', 'warning', 'notice'].flatMap((level) => findings.filter(({ severity }) => severity === level));
}

/** A finding's message, and on a line of its own the reason why its fix is held back. */
export function fullMessage({ message, heldBack }: Finding): string {
  return heldBack ? `${message}\nNot fixed: ${heldBack}` : message;
}
