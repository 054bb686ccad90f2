import { isUtf8 } from 'node:buffer';
import { groupBy, Partition } from '../../collections.js';
import type { FileChange } from '../../fix/file-change.js';
import { type LineChange, lineChanges, splitLines } from '../../report/hunks.js';
import { holdsSecret } from '../secrets.js';
import type { Unsuggested } from './delivery.js';

/** Lines of the head's file, from 1, both ends included. */
export interface LineRange {
  start: number;
  end: number;
}

/** A replacement for whole lines. An empty text deletes them. */
export interface Suggestion extends LineRange {
  file: string;
  original: string;
  text: string;
  rules: string[];
  /** Suggestions that share one of these numbers are safe only together. */
  sets: number[];
}

export interface SuggestionPlan {
  /** Each group must be applied whole. */
  groups: Suggestion[][];
  unsuggested: Unsuggested[];
}

/** A comment holds 65,536 characters, and its message needs some. */
const LONGEST_TEXT = 40_000;

/** Sorts fixes into those that GitHub can take as suggestions, byte for byte, and the rest. */
export function planSuggestions(
  changes: FileChange[],
  hunksOf: (path: string) => LineRange[],
  secrets: ReadonlySet<string>,
): SuggestionPlan {
  const reasons = new Map<Suggestion, string | undefined>();
  for (const change of changes) {
    const hunks = hunksOf(change.path);
    for (const suggestion of suggestionsFor(change, hunks)) {
      const reason =
        change.deleted || fits(suggestion, hunks) ? inexact(suggestion, change) : "It is outside the diff's hunks.";
      reasons.set(
        suggestion,
        holdsSecret(suggestion.text, secrets) ? 'It would repeat a secret in a comment.' : reason,
      );
    }
  }
  const plan: SuggestionPlan = { groups: [], unsuggested: [] };
  for (const group of dependentGroups([...reasons.keys()])) {
    const culprit = group.find((suggestion) => reasons.get(suggestion));
    if (!culprit) {
      plan.groups.push(group);
      continue;
    }
    const byCulprit = `It is safe only with the change at ${culprit.file}:${culprit.start}, which cannot be suggested.`;
    for (const member of group) {
      plan.unsuggested.push({ file: member.file, line: member.start, reason: reasons.get(member) ?? byCulprit });
    }
  }
  return plan;
}

function suggestionsFor(change: FileChange, hunks: LineRange[]): Suggestion[] {
  const runs: (LineRange & { parts: LineChange[] })[] = [];
  for (const part of lineChanges(change)) {
    const range = rangeOf(part, hunks);
    const last = runs.at(-1);
    if (last && range.start <= last.end) {
      last.end = Math.max(last.end, range.end);
      last.parts.push(part);
    } else {
      runs.push({ ...range, parts: [part] });
    }
  }
  const lines = splitLines(change.oldText);
  const between = (from: number, until: number): string => lines.slice(from - 1, until - 1).join('');
  return runs.map(({ start, end, parts }) => {
    let text = '';
    let line = start;
    for (const { first, removed, added } of parts) {
      text += between(line, first) + added.join('');
      line = first + removed.length;
    }
    const edits = parts.flatMap((part) => part.edits);
    return {
      file: change.path,
      start,
      end,
      original: between(start, end + 1),
      text: text + between(line, end + 1),
      rules: [...new Set(edits.flatMap((edit) => edit.rules))],
      sets: edits.map((edit) => edit.set),
    };
  });
}

/** A suggestion can only replace lines, so an insertion takes in the line above it, or else the one below. */
function rangeOf({ first, removed }: LineChange, hunks: LineRange[]): LineRange {
  if (removed.length > 0) return { start: first, end: first + removed.length - 1 };
  const above = { start: first - 1, end: first - 1 };
  return fits(above, hunks) ? above : { start: first, end: first };
}

function fits(range: LineRange, hunks: LineRange[]): boolean {
  return hunks.some((hunk) => hunk.start <= range.start && range.end <= hunk.end);
}

/** Why applying the suggestion might not give the bytes that the fix has, if so. A comment is UTF-8 text. */
function inexact({ start, text }: Suggestion, { before, oldText, deleted }: FileChange): string | undefined {
  if (deleted) return 'A suggestion cannot delete a file.';
  if (text.length > LONGEST_TEXT) return 'It is too long for a comment.';
  if (/[\r\0]/.test(text)) return 'A suggestion cannot be relied on to keep carriage returns.';
  if (text === '\n') return 'A suggestion of one empty line can be taken for a deletion.';
  const isUnicode = isUtf8(before);
  if (!isUnicode && /[^\t-~]/.test(text)) return 'A suggestion cannot keep text that is not UTF-8.';
  if (start === 1 && isUnicode && Buffer.byteLength(oldText) !== before.length) {
    return 'A suggestion would drop the byte-order mark.';
  }
  return undefined;
}

/** Joins suggestions that share a set, directly or through others. */
function dependentGroups(suggestions: Suggestion[]): Suggestion[][] {
  const partition = new Partition<number>();
  for (const { sets } of suggestions) for (const set of sets) partition.join(sets[0], set);
  return [...groupBy(suggestions, ({ sets }) => partition.find(sets[0])).values()];
}
