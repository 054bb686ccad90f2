import type { Checker } from '../check/checker.js';
import type { Hit } from '../check/violation.js';
import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Group } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';

/** What the rules find in some groups of one version of the repository. */
export interface Standing {
  repository: Repository;
  groups: Group[];
  hits: Hit[];
  /** By the path of their file, in order. */
  hitsByPath: Map<string, Hit[]>;
  suppressed: Map<Doc, Hit[]>;
}

export function standingOf(repository: Repository, groups: Group[], checker: Checker): Standing {
  const checked = checker.check(repository, groups);
  const hits = checked.flatMap((found) => found.hits);
  const suppressed = checked.flatMap((found) => found.suppressed);
  return {
    repository,
    groups,
    hits,
    hitsByPath: groupBy(hits, ({ report }) => report.doc.path),
    suppressed: groupBy(suppressed, ({ report }) => report.doc),
  };
}
