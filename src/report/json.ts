import type { Finding } from '../check/finding.js';
import type { LintResult, Summary } from '../run/result.js';

/** JSON with the control characters that `JSON.stringify` leaves raw escaped too. */
export function toJson(value: unknown, indent?: number): string {
  const unicodeEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, undefined, indent).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]|#(?=#\[)/g, unicodeEscape)}\n`;
}

export function jsonReport(
  findings: readonly Finding[],
  summary: Summary,
  { notes, plans }: Pick<LintResult, 'notes' | 'plans'>,
): string {
  const rows = findings.map(
    ({ rule, severity, message, file, line, column, endLine, endColumn, fixable, heldBack }) => ({
      rule,
      severity,
      message,
      file,
      line,
      column,
      endLine,
      endColumn,
      fixable,
      heldBack,
    }),
  );
  return toJson({
    version: 1,
    findings: rows,
    plans: plans.length > 0 ? plans : undefined,
    notes: notes.length > 0 ? notes : undefined,
    summary,
  });
}
