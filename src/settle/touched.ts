import type { Hit } from '../check/hit.js';
import { groupBy } from '../collections.js';
import { type Defined, symbolsOf } from '../graph/symbols.js';
import type { Entry, Forest } from '../repository/entry.js';
import type { Snapshot } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { mergeRanges, type Range } from '../syntax/spans.js';
import { changesAt, type RangesByDoc } from './covers.js';

export interface Touched<T> {
  entry: Entry;
  defined: Defined;
  by: T[];
  scope: Scope;
}

/** The definitions in some configs that ranges reach, going by `reach`. */
export function touchedDefinitions<T extends Range>(
  entries: readonly Entry[],
  ranges: RangesByDoc<T>,
  snapshot: Snapshot,
  reach = changesAt<T>,
): Touched<T>[] {
  const touched: Touched<T>[] = [];
  for (const entry of entries) {
    if (!entry.root.doc.dialect.references || ![...entry.docs].some((doc) => ranges.get(doc)?.length)) continue;
    for (const defined of symbolsOf(entry).definitions) {
      const by = reach(defined, ranges);
      if (by.length > 0) touched.push({ entry, defined, by, scope: snapshot.scopes.of(entry, defined.definition) });
    }
  }
  return touched;
}

/** The scopes in which the fixes of these hits may matter. With `always`, that is their own scope whatever they change. */
export function scopesReachedBy(hits: Hit[], { entries }: Forest, snapshot: Snapshot, always: boolean): Set<Scope> {
  // Pruning can take whole blocks around a finding, up to the top level.
  const reachOf = ({ report, rule }: Hit): Range => (rule.prune ? report.doc.root : report);
  const changing = hits.filter((hit) => hit.fixable && hit.report.detail === undefined);
  const ranges = new Map(
    [...groupBy(changing, ({ report }) => report.doc)].map(([doc, own]) => [doc, mergeRanges(own.map(reachOf))]),
  );
  const whole = entries.filter(({ root }) => always || root.doc.dialect.references?.checksUnused);
  return new Set([
    ...touchedDefinitions(entries, ranges, snapshot).map(({ scope }) => scope),
    ...whole.map((entry) => snapshot.scopes.of(entry)),
  ]);
}
