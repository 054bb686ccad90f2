import type { Hit } from '../check/hit.js';
import { addTo, cached, Partition } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { EditMap } from '../fix/edit-map.js';
import type { TracedEdit } from '../fix/history.js';
import type { Loaded } from '../repository/files.js';
import type { LintResult } from '../run/result.js';
import { encode } from '../syntax/encoding.js';
import { rangeAround } from '../syntax/spans.js';
import type { FileChange } from './change.js';
import { changesAt } from './covers.js';
import { spotKey } from './repeats.js';
import type { State } from './state.js';
import { touchedDefinitions } from './touched.js';

/** All that the passes did to one file, in terms of its original text. */
export interface FileHistory {
  original: Doc;
  text: string;
  edits: TracedEdit<Hit>[];
}

export type Outcome = Pick<LintResult, 'findings' | 'beforeFixes' | 'fixed' | 'changes'>;

/** Pairs each original hit with the one that it has become, if it is still there. */
function survivors(first: State, last: State, histories: Map<string, FileHistory>): Map<Hit, Hit> {
  const maps = new Map([...histories].map(([path, { edits }]) => [path, new EditMap(edits)]));
  const remaining = new Map<string, Hit[]>();
  for (const hit of last.hits.toReversed()) {
    // Inside new text, a finding is known only by the edit that it stands in.
    const { doc, start } = hit.report;
    addTo(remaining, spotKey(hit, rangeAround(maps.get(doc.path)?.results ?? [], start)?.start ?? start), hit);
  }
  const pairs = new Map<Hit, Hit>();
  for (const hit of first.hits) {
    const { doc, start } = hit.report;
    const map = maps.get(doc.path);
    if (map && rangeAround(map.edits, start)?.text === '') continue;
    const survivor = remaining.get(spotKey(hit, map?.forward(start) ?? start))?.pop();
    if (survivor) pairs.set(hit, survivor);
  }
  return pairs;
}

/** Ties the edit of each definition to the edits of its uses, and puts the files that lose definitions last. */
function changesOf(first: State, histories: Map<string, FileHistory>, newSet: () => number): FileChange[] {
  const { snapshot } = first;
  const changed = [...histories.values()].filter(({ original, text }) => text !== original.text);
  const edits = new Map(changed.map(({ original, edits }) => [original, edits]));
  const sets = new Partition<object>();
  for (const edit of [...edits.values()].flat()) for (const hit of edit.traces) sets.join(hit, edit);
  const defining = new Set<Doc>();
  for (const { defined, by, scope } of touchedDefinitions(first.entries, edits, snapshot)) {
    const users = scope
      .table()
      .bindingsOf(defined)
      .flatMap(({ uses }) => uses.flatMap((use) => changesAt(use, edits)));
    for (const edit of [...by, ...users]) sets.join(by[0], edit);
    if (users.length > 0) defining.add(defined.visit.doc);
  }
  const numbers = new Map<object, number>();
  changed.sort((a, b) => Number(defining.has(a.original)) - Number(defining.has(b.original)));
  return changed.map(({ original, text, edits }) => {
    const { bytes, encoding } = snapshot.workspace.load(original.path) as Loaded;
    return {
      path: original.path,
      before: bytes,
      after: encode(text, encoding),
      oldText: original.text,
      newText: text,
      edits: edits.map((edit) => ({
        start: edit.start,
        end: edit.end,
        text: edit.text,
        rules: [...new Set(edit.traces.map(({ rule }) => rule.id))],
        set: cached(numbers, sets.find(edit), newSet),
      })),
    };
  });
}

/** With no `last` state there was one pass, and only what it held back remains. */
export function outcomeOf(
  first: State,
  last: State | undefined,
  held: Map<Hit, string>,
  histories: Map<string, FileHistory>,
  newSet: () => number,
): Outcome {
  const left = last?.hits ?? first.hits.filter((hit) => held.has(hit) || !hit.fixable);
  const pairs = last ? survivors(first, last, histories) : new Map(left.map((hit) => [hit, hit]));
  const beforeFixes = first.hits.map((hit) => hit.toFinding(held.get(pairs.get(hit) ?? hit)));
  return {
    findings: last === first ? beforeFixes : left.map((hit) => hit.toFinding(held.get(hit))),
    beforeFixes,
    fixed: beforeFixes.filter((_, index) => !pairs.has(first.hits[index])),
    changes: changesOf(first, histories, newSet),
  };
}
