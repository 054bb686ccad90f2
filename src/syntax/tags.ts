import { lastAtOrBefore } from './node.js';

export type TagRole = 'open' | 'else' | 'close';

/** A tag of a template's control structure, or a C preprocessor conditional. */
export interface Tag {
  role: TagRole;
  start: number;
  end: number;
  /** Where the tag that opened this structure starts, or -1 if none did. */
  opener: number;
}

/** A file's control tags, in order. One marker may hold several. */
export class Tags {
  readonly all: Tag[] = [];
  private readonly openers: number[] = [];

  add(roles: readonly TagRole[], start: number, end: number): void {
    if (start < (this.all.at(-1)?.end ?? 0)) return;
    for (const role of roles) {
      if (role === 'open') this.openers.push(start);
      this.all.push({ role, start, end, opener: this.openers.at(-1) ?? -1 });
      if (role === 'close') this.openers.pop();
    }
  }

  *within(start: number, end: number): Generator<Tag> {
    const { all } = this;
    let index = lastAtOrBefore(all.length, (at) => all[at].end, start) + 1;
    for (; index < all.length && all[index].start < end; index++) yield all[index];
  }

  /** Whether the range holds only whole control structures. */
  balancedIn(start: number, end: number): boolean {
    let depth = 0;
    for (const tag of this.within(start, end)) {
      if (tag.start < start || tag.end > end || (depth === 0 && tag.role !== 'open')) return false;
      if (tag.role !== 'else') depth += tag.role === 'open' ? 1 : -1;
    }
    return depth === 0;
  }

  /** Where the control structure that opens at `start` ends, or -1. */
  endOfStructure(start: number): number {
    const [first] = this.within(start, start + 1);
    for (const tag of first?.role === 'open' ? this.within(start, Number.POSITIVE_INFINITY) : []) {
      if (tag.role === 'close' && tag.opener === start) return tag.end;
    }
    return -1;
  }

  /** Whether two offsets lie in different branches of one conditional. */
  separates(first: number, second: number): boolean {
    let branched = false;
    for (const tag of this.within(first, second)) {
      if (tag.opener < first && tag.role !== 'open') branched = tag.role === 'else';
    }
    return branched;
  }
}
