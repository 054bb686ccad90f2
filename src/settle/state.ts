import type { Checker } from '../check/checker.js';
import type { Hit } from '../check/hit.js';
import { addTo, groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Entry } from '../repository/entry.js';
import type { Group } from '../repository/groups.js';
import type { Snapshot } from '../repository/repository.js';

/** Some groups of files at one moment, with what the rules find in them. */
export class State {
  readonly snapshot: Snapshot;
  readonly entries: Entry[];
  readonly hits: Hit[];
  /** By the path of their file, in order. */
  readonly hitsByPath: Map<string, Hit[]>;
  readonly suppressed = new Map<Doc, Hit[]>();
  private readonly groups: Group[];
  private readonly checker: Checker;

  constructor(groups: Group[], snapshot: Snapshot, checker: Checker) {
    this.groups = groups;
    this.snapshot = snapshot;
    this.checker = checker;
    this.entries = groups.flatMap((group) => snapshot.forest(group).entries);
    const checked = checker.check(snapshot, groups);
    this.hits = checked.flatMap(({ hits }) => hits);
    this.hitsByPath = groupBy(this.hits, ({ report }) => report.doc.path);
    for (const hit of checked.flatMap(({ suppressed }) => suppressed)) addTo(this.suppressed, hit.report.doc, hit);
  }

  with(docs: Doc[]): State {
    return new State(this.groups, this.snapshot.with(docs), this.checker);
  }
}
