import type { Finding } from '../check/finding.js';
import type { Violation } from '../check/violation.js';
import { groupBy } from '../collections.js';
import type { FindingKey } from '../compare/change.js';
import { compare, type State } from '../compare/compare.js';
import type { Base, Repository } from '../repository/repository.js';

/** A finding's identity says whether it is decided, so only one that was so in the same way is not new. */
function keyOf<Found extends Finding | Violation>(finding: Found): FindingKey<Found> {
  return { finding, path: finding.file, topic: finding.identity, certain: true };
}

/** The findings of a base commit, for a run that reports only what that lacks. */
export class BaseFindings implements State<Finding> {
  private readonly base: Base;
  private readonly byFile: Map<string, Finding[]>;

  constructor(base: Base, findings: readonly Finding[]) {
    this.base = base;
    this.byFile = groupBy(findings, ({ file }) => file);
  }

  get repository(): Repository {
    return this.base.repository;
  }

  findings(paths: Iterable<string> = this.byFile.keys()): FindingKey<Finding>[] {
    return [...paths].flatMap((path) => this.byFile.get(path)?.map(keyOf) ?? []);
  }

  /** All of them, under the paths that their files have now. */
  get renamed(): Finding[] {
    const { pairing } = compare(this, this, this.base);
    return [...this.byFile.values()].flat().map((finding) => ({ ...finding, file: pairing.newPath(finding.file) }));
  }

  /** Those of some whole files' violations that the base lacks. */
  readonly onlyNew = (repository: Repository, violations: Violation[]): Violation[] => {
    const comparison = compare(this, { repository, findings: () => violations.map(keyOf) }, this.base);
    return comparison.addedFindings().map(({ finding }) => finding);
  };
}
