import { lastAtOrBefore } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { Edit } from './fix.js';

/** Sorted, disjoint edits, seen from the old text and from the new. */
export class EditMap<T extends Edit = Edit> {
  readonly edits: readonly T[];
  /** Where each edit's text stands in the new text. */
  readonly results: (Range & { edit: T })[];

  constructor(edits: readonly T[]) {
    this.edits = edits;
    let shift = 0;
    this.results = edits.map((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return { start, end: start + edit.text.length, edit };
    });
  }

  /** Where the character at an old offset now stands. One inside an edit goes to the start of the edit's text. */
  forward(offset: number): number {
    const index = lastAtOrBefore(this.edits.length, (at) => this.edits[at].start, offset);
    if (index < 0) return offset;
    const { start, end, edit } = this.results[index];
    return offset < edit.end ? start : end + offset - edit.end;
  }

  /** Where the character at a new offset stood. One in new text goes to the start of what that replaced. */
  backward(offset: number): number {
    const result = this.results[lastAtOrBefore(this.results.length, (at) => this.results[at].start, offset)];
    if (!result) return offset;
    return offset < result.end ? result.edit.start : result.edit.end + offset - result.end;
  }

  /** Where a range that ended at an old offset now ends. */
  forwardEnd(offset: number): number {
    return this.forward(offset - 1) + 1;
  }
}

/** Those of some sorted, disjoint ranges that overlap or touch the given one. */
export function touching<T extends Range>(ranges: readonly T[], start: number, end: number): T[] {
  const last = lastAtOrBefore(ranges.length, (at) => ranges[at].start, end);
  let first = last + 1;
  while (first > 0 && ranges[first - 1].end >= start) first--;
  return ranges.slice(first, last + 1);
}

/** Whether two ranges share a character, or an empty one lies strictly inside the other. */
export function overlaps(a: Range, b: Range): boolean {
  return a.start < b.end && b.start < a.end;
}

export function isWithin(inner: Range, outer: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
