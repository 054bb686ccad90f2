import { type Finding, fullMessage } from '../check/finding.js';
import { withoutControls } from './printable.js';

function escapeData(text: string): string {
  return withoutControls(text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A'));
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
}

/** A finding as one workflow command. */
export function annotation(finding: Finding): string {
  const { file, line, endLine, column, endColumn, rule, severity } = finding;
  // The runner drops the columns of a range that spans lines, and logs that it did.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: rule });
  return `::${severity} ${properties.map(([key, value]) => `${key}=${escapeProperty(String(value))}`).join(',')}::${escapeData(fullMessage(finding))}`;
}
