import { surplus, tally } from '../collections.js';
import type { Finding } from './finding.js';
import type { Violation } from './violation.js';

/** The findings of a base commit, as counts. */
export class BaseFindings {
  /** Under the paths that their files have now. */
  readonly findings: Finding[];
  private readonly counts: Map<string, number>;
  private readonly renames: ReadonlyMap<string, string> | undefined;

  constructor(findings: readonly Finding[], renames?: ReadonlyMap<string, string>) {
    const newNames = new Map([...(renames ?? [])].map(([path, old]) => [old, path]));
    this.findings = findings.map((finding) => ({ ...finding, file: newNames.get(finding.file) ?? finding.file }));
    this.renames = renames;
    this.counts = tally(findings.map(({ file, identity }) => `${file}\0${identity}`));
  }

  /** Those of some whole files' violations that the base lacks. */
  newOnes(violations: Violation[]): Violation[] {
    return surplus(
      violations,
      this.counts,
      (violation) => `${this.renames?.get(violation.file) ?? violation.file}\0${violation.identity}`,
    );
  }
}
