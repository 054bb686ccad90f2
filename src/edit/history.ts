import { EditMap } from './edit-map.js';
import type { Edit } from './fix.js';

/** An edit of the original text, with whatever the passes that made it have attached. */
export interface TracedEdit<T> extends Edit {
  traces: T[];
}

/** Folds a later pass's edits into the earlier ones, so that all are in terms of the original text. */
export function compose<T>(
  earlier: readonly TracedEdit<T>[],
  later: readonly TracedEdit<T>[],
  result: string,
): TracedEdit<T>[] {
  const growth = (edit: Edit): number => edit.text.length - (edit.end - edit.start);
  // Both kinds, placed in the text that lies between the two passes.
  const pieces = [
    ...new EditMap(earlier).results.map(({ start, end, edit }) => ({
      start,
      end,
      edit,
      first: growth(edit),
      second: 0,
    })),
    ...later.map((edit) => ({ start: edit.start, end: edit.end, edit, first: 0, second: growth(edit) })),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  const composed: TracedEdit<T>[] = [];
  let [first, second] = [0, 0];
  for (let index = 0; index < pieces.length; ) {
    const { start } = pieces[index];
    const [oldStart, newStart] = [start - first, start + second];
    const traces: T[][] = [];
    let end = start;
    for (; index < pieces.length && pieces[index].start <= end; index++) {
      const piece = pieces[index];
      end = Math.max(end, piece.end);
      first += piece.first;
      second += piece.second;
      traces.push(piece.edit.traces);
    }
    composed.push({
      start: oldStart,
      end: end - first,
      text: result.slice(newStart, end + second),
      traces: traces.flat(),
    });
  }
  return composed;
}
