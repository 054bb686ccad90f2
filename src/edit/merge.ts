import { diffArrays } from 'diff';
import { applyEdits, type Edit } from './fix.js';

/** A diff with more edits than this takes seconds to find. All that lies between the common ends is then one edit. */
const MOST_EDITS = 3000;

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The edits of whole lines that turn one text into another. */
export function lineEdits(from: string, to: string): Edit[] {
  const [old, lines] = [linesOf(from), linesOf(to)];
  let [first, last] = [0, 0];
  const shared = Math.min(old.length, lines.length);
  while (first < shared && old[first] === lines[first]) first++;
  while (first + last < shared && old.at(-1 - last) === lines.at(-1 - last)) last++;
  const [gone, come] = [old, lines].map((all) => all.slice(first, all.length - last));
  const parts = diffArrays(gone, come, { maxEditLength: MOST_EDITS }) ?? [
    { value: gone, removed: true, added: false },
    { value: come, removed: false, added: true },
  ];
  const edits: Edit[] = [];
  let at = old.slice(0, first).join('').length;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    if ((added || removed) && edits.at(-1)?.end !== at) edits.push({ start: at, end: at, text: '' });
    if (!added) at += text.length;
    if (removed) edits[edits.length - 1].end = at;
    if (added) edits[edits.length - 1].text += text;
  }
  return edits;
}

/** Two sides' changes to a text, together. Where they conflict, the lines of both are kept, so that no name is missed. */
export function mergeTexts(base: string, ours: string, theirs: string): { text: string; conflicts: boolean } {
  if (ours === base || ours === theirs) return { text: theirs, conflicts: false };
  if (theirs === base) return { text: ours, conflicts: false };
  const all = [ours, theirs].flatMap((side) => lineEdits(base, side));
  const edits: Edit[] = [];
  let conflicts = false;
  for (const edit of all.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = edits.at(-1);
    if (!last || (edit.start >= last.end && edit.end > last.start)) edits.push(edit);
    else if (edit.start !== last.start || edit.end !== last.end || edit.text !== last.text) {
      conflicts = true;
      last.end = Math.max(last.end, edit.end);
      last.text += edit.text;
    }
  }
  return { text: applyEdits(base, edits), conflicts };
}
