import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Finding } from '../check/finding.js';
import { groupBy } from '../collections.js';
import type { LintResult } from '../run/result.js';
import { Positions } from './positions.js';
import type { Project } from './project.js';
import type { OpenFile } from './workspace.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Information,
};

export function diagnosticOf(project: Project, finding: Finding): Diagnostic {
  const { file, severity, rule, url, message } = finding;
  const positions = Positions.of(project, file);
  return {
    range: positions.rangeOf(positions.extentOf(finding)),
    severity: SEVERITIES[severity],
    source: 'bracelint',
    code: rule,
    codeDescription: url ? { href: url } : undefined,
    message,
  };
}

function faultOnLine(line: number, length: number, code: string, message: string): Diagnostic {
  const range = { start: { line, character: 0 }, end: { line, character: length } };
  return { range, severity: DiagnosticSeverity.Error, source: 'bracelint', code, message };
}

/** What is wrong with a project's config, and the document to show it in, which need not be open. */
export function configDiagnostic(project: Project): [string, Diagnostic] | undefined {
  if (!project.fault) return undefined;
  const { path, line, message } = project.fault;
  const text = project
    .documentAt(path)
    ?.getText()
    .split(/\r\n?|\n/)[line - 1];
  // An editor cuts a range short at the end of its line.
  return [project.uriOf(path), faultOnLine(line - 1, text?.length ?? 1000, 'config', message)];
}

/** The diagnostics of one project's open files, by their URIs. */
export function diagnose(
  project: Project,
  files: readonly OpenFile[],
  { findings, failures }: LintResult,
): Map<string, Diagnostic[]> {
  const byFile = groupBy(findings, ({ file }) => file);
  return new Map(
    files.map(({ document, path }) => [
      document.uri,
      [
        ...failures
          .filter(({ file }) => file === path)
          .map(({ message }) => faultOnLine(0, 0, 'unchecked', `${message[0].toUpperCase()}${message.slice(1)}.`)),
        ...(byFile.get(path) ?? []).map((finding) => diagnosticOf(project, finding)),
      ],
    ]),
  );
}
