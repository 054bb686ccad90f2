import { lastAtOrBefore } from './node.js';

export interface Range {
  start: number;
  end: number;
}

/** Ranges of a text, in order and not overlapping. */
export class Spans {
  private readonly bounds: number[] = [];

  get length(): number {
    return this.bounds.length / 2;
  }

  /** Looking ahead makes the scanner meet some ranges twice; the second time is ignored. */
  add(start: number, end: number): void {
    const { bounds } = this;
    if (end > start && (bounds.length === 0 || start >= bounds[bounds.length - 1])) bounds.push(start, end);
  }

  at(index: number): Range {
    return { start: this.bounds[index * 2], end: this.bounds[index * 2 + 1] };
  }

  /** The range that holds `offset`. */
  around(offset: number): Range | undefined {
    const index = this.lastFrom(offset);
    return index >= 0 && this.bounds[index * 2 + 1] > offset ? this.at(index) : undefined;
  }

  /** The ranges that overlap the given one; by default, all. */
  *within(start = 0, end = Number.POSITIVE_INFINITY): Generator<Range> {
    for (let index = Math.max(this.lastFrom(start), 0); index < this.length; index++) {
      const range = this.at(index);
      if (range.start >= end) return;
      if (range.end > start) yield range;
    }
  }

  private lastFrom(offset: number): number {
    return lastAtOrBefore(this.length, (index) => this.bounds[index * 2], offset);
  }
}

/** Sorts ranges and joins those that touch. */
export function mergeRanges(ranges: Iterable<Range>): Range[] {
  const merged: Range[] = [];
  for (const { start, end } of [...ranges].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** The one of some sorted, disjoint ranges that holds `offset`. */
export function rangeAround<T extends Range>(ranges: readonly T[], offset: number): T | undefined {
  const range = ranges[lastAtOrBefore(ranges.length, (index) => ranges[index].start, offset)];
  return range && offset < range.end ? range : undefined;
}

function spaces(text: string): string {
  return /[\r\n]/.test(text) ? text.replace(/[^\r\n]+/g, (run) => ' '.repeat(run.length)) : ' '.repeat(text.length);
}

/** Turns the sorted `ranges` into spaces, or with `keep`, everything else. Line ends and offsets stay. */
export function blank(text: string, ranges: Iterable<Range>, keep = false): string {
  const parts: string[] = [];
  let at = 0;
  for (const { start, end } of ranges) {
    const [outside, inside] = [text.slice(at, start), text.slice(start, end)];
    parts.push(keep ? spaces(outside) : outside, keep ? inside : spaces(inside));
    at = end;
  }
  parts.push(keep ? spaces(text.slice(at)) : text.slice(at));
  return parts.join('');
}
