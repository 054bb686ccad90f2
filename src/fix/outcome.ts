import type { Finding } from '../check/finding.js';
import type { Violation } from '../check/violation.js';
import { cached, Partition } from '../collections.js';
import { pairUp } from '../compare/pair-up.js';
import type { Doc } from '../dialects/dialect.js';
import { EditMap, overlaps, touching } from '../edit/edit-map.js';
import type { TracedEdit } from '../edit/history.js';
import { containerOf } from '../embedded/paths.js';
import type { Refusal } from '../errors.js';
import { Graph } from '../model/graph.js';
import { includeChain, type Position } from '../model/symbols.js';
import type { RetirementPlan } from '../refactor/plan.js';
import type { Loaded } from '../repository/files.js';
import { encode } from '../syntax/encoding.js';
import { nodeAround } from '../syntax/node.js';
import { rangeAround } from '../syntax/spans.js';
import type { CheckedState } from './checked-state.js';
import type { FileChange } from './file-change.js';
import type { Fixer } from './fixer.js';
import type { Destroyed, Loss } from './losses.js';
import { type Problem, placeWriter, sentencesFor } from './problem.js';
import { positionKey } from './repeats.js';

/** All that the passes did to one file, in terms of its original text. */
export interface FileHistory {
  original: Doc;
  text: string;
  edits: TracedEdit<Violation>[];
}

/** What the passes have done so far. The points of the problems are in the latest text. */
export interface Progress {
  histories: Map<string, FileHistory>;
  overridden: Problem[];
  losses: Loss[];
  destroyed: Destroyed[];
  deleted: Map<string, Violation>;
  plans: RetirementPlan[];
}

export interface Outcome {
  /** What remains, placed in the fixed text. */
  findings: Finding[];
  /** Every finding as the files stand, with the reason on each whose fix is held back. */
  beforeFixes: Finding[];
  /** The findings that the changes remove, placed in the old text. */
  fixed: Finding[];
  /** New contents, in the order in which to write them: a file comes before those it referred to. */
  changes: FileChange[];
  /** The problems that forced fixes leave, in words. */
  overridden: string[];
  plans: RetirementPlan[];
  losses: Loss[];
  destroyed: Destroyed[];
}

/** Pairs each original violation with the one that it has become, if it is still there. */
function survivors(
  first: CheckedState,
  last: CheckedState,
  histories: Map<string, FileHistory>,
): Map<Violation, Violation> {
  const maps = new Map([...histories].map(([path, { edits }]) => [path, new EditMap(edits)]));
  const oldKey = (violation: Violation): string | undefined => {
    const { doc, start } = violation.report;
    const map = maps.get(doc.path);
    return map && rangeAround(map.edits, start)?.text === ''
      ? undefined
      : positionKey(violation, map?.forward(start) ?? start);
  };
  // Inside new text, a finding is known only by the edit that it stands in.
  const newKey = (violation: Violation): string => {
    const { doc, start } = violation.report;
    return positionKey(violation, rangeAround(maps.get(doc.path)?.results ?? [], start)?.start ?? start);
  };
  return new Map(pairUp(first.violations, last.violations, oldKey, newKey).pairs);
}

/** The edits that reach into the statement or head at a position, or into an include that leads to it. */
function editsAt(position: Position, edits: Map<Doc, TracedEdit<Violation>[]>): TracedEdit<Violation>[] {
  return includeChain(position).flatMap(({ visit: { doc }, offset }) => {
    const own = edits.get(doc);
    if (!own) return [];
    const node = nodeAround(doc.root, offset, offset + 1);
    const isHead = node.type === 'block' && offset <= node.open;
    const line = { start: offset, end: doc.lines.endOf(doc.lines.lineOf(offset)) };
    const extent = node.type === 'statement' ? node : isHead ? { start: node.start, end: node.open } : line;
    return touching(own, extent.start, extent.end).filter((edit) => overlaps(edit, extent));
  });
}

/** Joins the edit of each definition to the edits of its uses, and puts the files that lose definitions last. */
function changesOf(first: CheckedState, { histories, deleted }: Progress, newSet: () => number): FileChange[] {
  const { repository } = first;
  const graph = Graph.withRules(repository);
  const changed = [...histories.values()].filter(({ original, text }) => text !== original.text);
  const edits = new Map(changed.map(({ original, edits }) => [original, edits]));
  const sets = new Partition<object>();
  for (const edit of [...edits.values()].flat()) for (const violation of edit.traces) sets.join(violation, edit);
  const defining = new Set<string>();
  const groups = new Set(changed.map(({ original }) => repository.groups.of(original.path)));
  const configs = [...groups].flatMap((group) => repository.contentsOf(group).configs);
  for (const definition of configs.flatMap((config) => graph.definitionsIn(config))) {
    const own = editsAt(definition, edits);
    const users =
      own.length > 0 ? graph.referencesTo(definition).flatMap(({ reference }) => editsAt(reference, edits)) : [];
    for (const edit of [...own, ...users]) sets.join(own[0], edit);
    if (users.length > 0) defining.add(containerOf(definition.visit.doc.path));
  }
  const numbers = new Map<object, number>();
  const rank = ({ original }: FileHistory): number => Number(defining.has(original.path));
  const deletion = (path: string, before: Uint8Array, oldText: string, kind: 'file' | 'link'): FileChange => {
    const violation = deleted.get(path) as Violation;
    const edit = {
      start: 0,
      end: oldText.length,
      text: '',
      rules: [violation.rule.id],
      set: cached(numbers, sets.find(violation), newSet),
    };
    return { path, before, after: new Uint8Array(), oldText, newText: '', edits: [edit], deleted: kind };
  };
  const links = [...deleted.keys()].flatMap((path) => {
    const target = repository.files.tree.source.link(path);
    return target === undefined ? [] : deletion(path, Buffer.from(target), target, 'link');
  });
  // An embedded document's edits are in its container's history too.
  const files = changed
    .filter(({ original }) => !original.origin)
    .sort((a, b) => rank(a) - rank(b))
    .map(({ original, text, edits }): FileChange => {
      const { bytes, encoding } = repository.files.load(original.path) as Loaded;
      if (deleted.has(original.path)) return deletion(original.path, bytes, original.text, 'file');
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
  return [...files.filter((file) => !file.deleted), ...links, ...files.filter((file) => file.deleted)];
}

/** After a single pass, only what it held back remains. */
export function outcomeOf(
  first: CheckedState,
  last: CheckedState,
  held: Map<Violation, Refusal>,
  progress: Progress,
  { once, newSet, display }: Fixer,
): Outcome {
  const { histories, overridden, losses, destroyed, plans } = progress;
  const left = once
    ? first.violations.filter((violation) => held.has(violation) || !violation.fixable)
    : last.violations;
  const pairs = once ? new Map(left.map((violation) => [violation, violation])) : survivors(first, last, histories);
  const beforeFixes = first.violations.map((violation) =>
    violation.toFinding(held.get(pairs.get(violation) ?? violation)),
  );
  return {
    findings: last === first ? beforeFixes : left.map((violation) => violation.toFinding(held.get(violation))),
    beforeFixes,
    fixed: beforeFixes.filter((_, index) => !pairs.has(first.violations[index])),
    changes: changesOf(first, progress, newSet),
    overridden: sentencesFor(overridden, placeWriter(last.repository, display)),
    losses,
    destroyed,
    plans,
  };
}
