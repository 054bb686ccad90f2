import type { FileChange, TextChange } from '../fix/file-change.js';

/** Whole lines replaced by whole lines. As in git, only LF ends a line, and each line keeps its end. */
export interface LineChange {
  /** The first old line, from 1. If none is removed, the new lines go before this one. */
  first: number;
  removed: string[];
  added: string[];
  edits: TextChange[];
}

export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** A file's edits, widened to whole lines and merged where they then meet. */
export function lineChanges({ oldText, edits }: Pick<FileChange, 'oldText' | 'edits'>): LineChange[] {
  const changes: LineChange[] = [];
  const lineEndFrom = (offset: number): number => oldText.indexOf('\n', offset) + 1 || oldText.length;
  let [line, counted] = [1, 0];
  for (let index = 0; index < edits.length; ) {
    const start = edits[index].start === 0 ? 0 : oldText.lastIndexOf('\n', edits[index].start - 1) + 1;
    const own: TextChange[] = [];
    let [text, at, end, open] = ['', start, start, false];
    do {
      const edit = edits[index++];
      own.push(edit);
      const added = oldText.slice(at, edit.start) + edit.text;
      if (added !== '') open = !added.endsWith('\n');
      text += added;
      at = edit.end;
      const cutsLine = open || (at > 0 && oldText[at - 1] !== '\n');
      if (!cutsLine) end = at;
      else if (end <= at) end = lineEndFrom(at);
    } while (index < edits.length && (edits[index].start < end || (end === oldText.length && !oldText.endsWith('\n'))));
    for (; counted < start; counted = lineEndFrom(counted)) line++;
    changes.push(trimmed(line, splitLines(oldText.slice(start, end)), splitLines(text + oldText.slice(at, end)), own));
  }
  return changes.filter(({ removed, added }) => removed.length + added.length > 0);
}

/** Leaves out the lines at either end that did not change after all. */
function trimmed(first: number, removed: string[], added: string[], edits: TextChange[]): LineChange {
  const most = Math.min(removed.length, added.length);
  let [head, tail] = [0, 0];
  while (head < most && removed[head] === added[head]) head++;
  while (head + tail < most && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  const cut = (lines: string[]): string[] => lines.slice(head, lines.length - tail);
  return { first: first + head, removed: cut(removed), added: cut(added), edits };
}
