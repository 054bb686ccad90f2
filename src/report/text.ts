import type { Failure, Finding } from '../check/finding.js';
import type { Severity } from '../rules/definition.js';
import type { Note, Summary } from '../run/result.js';
import { counted, printable, printableLine } from './printable.js';

const COLOURS: Record<Severity | 'bold' | 'dim', number> = { error: 31, warning: 33, notice: 36, bold: 1, dim: 2 };

type Paint = (style: keyof typeof COLOURS, text: string) => string;

/** The finding's first line, with carets under the part of it that is meant. */
function frame(finding: Finding, paint: Paint): string[] {
  const { excerpt, excerptColumn = 1, line, column, endLine, endColumn, severity } = finding;
  if (excerpt.trim() === '') return [];
  const from = column - excerptColumn;
  const marked =
    endLine > line ? excerpt.slice(from).replace(/\s*\{?\s*$/, '') : excerpt.slice(from, endColumn - excerptColumn);
  const lead = excerptColumn > 1 ? '…' : '';
  const indent = printable(lead + excerpt.slice(0, from)).replace(/[^\t]/gu, ' ');
  const carets = '^'.repeat(Math.max([...printable(marked)].length, 1));
  return [
    `  ${paint('dim', `${line} │`)} ${printable(lead + excerpt).trimEnd()}`,
    `  ${paint('dim', `${' '.repeat(String(line).length)} │`)} ${indent}${paint(severity, carets)}`,
  ];
}

function entry(finding: Finding, paint: Paint): string {
  const { file, line, column, severity, message, rule, heldBack, url } = finding;
  const place = paint('bold', `${printableLine(file)}:${line}:${column}`);
  const words = printable(message).replace(/\r?\n/g, '\n  ');
  const details = [...frame(finding, paint), ...(heldBack ? [`  Not fixed: ${printableLine(heldBack)}`] : [])];
  if (url) details.push(`  ${paint('dim', printableLine(url))}`);
  return `${place}  ${paint(severity, severity)}  ${words}  ${paint('dim', printableLine(rule))}\n\n${details.map((text) => `${text}\n`).join('')}`;
}

/** What keeps a count of no findings from reading as clean: nothing, or one sentence. */
export function shortfall(failures: readonly Failure[]): string[] {
  const files = new Set(failures.map(({ file }) => file)).size;
  return files > 0 ? [`Incomplete: ${counted(files, 'file')} could not be processed.`] : [];
}

/** What the baseline did, if there is one. */
export function baselineCounts({ hidden, stale }: Summary): string[] {
  return hidden === undefined ? [] : [`Baseline: ${hidden} hidden, ${stale} stale.`];
}

export function summaryLine(summary: Summary, failures: readonly Failure[], fixable: number): string {
  const { files, skipped, errors, warnings, notices, fixed } = summary;
  const counts = Object.entries({ error: errors, warning: warnings, notice: notices }).filter(([, count]) => count > 0);
  const found = counts.map(([noun, count]) => counted(count, noun)).join(', ') || 'No findings';
  return [
    `${found} in ${counted(files, 'file')}${skipped > 0 ? ` (${skipped} skipped)` : ''}.`,
    ...(fixed > 0 ? [`${fixed} fixed.`] : []),
    ...(fixable > 0 ? [`${fixable} can be fixed with --fix.`] : []),
    ...baselineCounts(summary),
    ...shortfall(failures),
  ].join(' ');
}

/** Each finding with its code frame, and a blank line after it. */
export function textFindings(findings: readonly Finding[], colour: boolean): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${COLOURS[style]}m${text}\x1b[0m` : text);
  return findings.map((finding) => `${entry(finding, paint).trimEnd()}\n\n`).join('');
}

/** A line for each note, and a blank one after them. */
export function textNotes(notes: readonly Note[]): string {
  return notes.map(({ message }) => `${printableLine(message)}\n`).join('') + (notes.length > 0 ? '\n' : '');
}
