import type { Checker } from '../check/checker.js';
import type { Violation } from '../check/violation.js';
import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';

/** What the rules find in some groups of one version of the repository. */
export interface CheckedState {
  repository: Repository;
  groups: IncludeGroup[];
  violations: Violation[];
  /** By the path of their file, in order. */
  violationsByPath: Map<string, Violation[]>;
  suppressed: Map<Doc, Violation[]>;
}

export function checkState(repository: Repository, groups: IncludeGroup[], checker: Checker): CheckedState {
  const checked = checker.check(repository, groups);
  const violations = checked.flatMap((found) => found.violations);
  const suppressed = checked.flatMap((found) => found.suppressed);
  return {
    repository,
    groups,
    violations,
    violationsByPath: groupBy(violations, ({ report }) => report.doc.path),
    suppressed: groupBy(suppressed, ({ report }) => report.doc),
  };
}
