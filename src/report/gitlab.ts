import { type Failure, type Finding, fullMessage } from '../check/finding.js';
import type { Severity } from '../rules/definition.js';
import { fingerprinter } from './fingerprint.js';
import { toJson } from './json.js';

const SEVERITIES: Record<Severity, string> = { error: 'major', warning: 'minor', notice: 'info' };

/** A GitLab Code Quality report. Give paths from the root: GitLab wants them so, wherever the job runs. */
export function codeQuality(findings: readonly Finding[], failures: readonly Failure[]): string {
  const fingerprint = fingerprinter(true);
  const found = findings.map((finding) => ({
    description: fullMessage(finding),
    check_name: finding.rule,
    fingerprint: fingerprint(finding),
    severity: SEVERITIES[finding.severity],
    location: { path: finding.file, lines: { begin: finding.line, end: finding.endLine } },
  }));
  // The format has no other place for them, and a file that was not checked must not pass for a clean one.
  const failed = failures.map(({ file, message }) => ({
    description: `${file}: ${message}.`,
    check_name: 'incomplete',
    fingerprint: fingerprint({ rule: 'incomplete', file, identity: message }),
    severity: 'blocker',
    location: { path: file, lines: { begin: 1 } },
  }));
  return toJson([...found, ...failed]);
}
