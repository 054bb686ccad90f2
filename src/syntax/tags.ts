import { lastAtOrBefore } from './node.js';

export type TagRole = 'open' | 'else' | 'close';

/** A stretch of text that is expanded or left out as one. */
interface Branch {
  /** Where the tag that opened its structure starts; -1 at the top level. */
  opener: number;
  outer: Branch | undefined;
}

/** A tag of a template's control structure, or a C preprocessor conditional. */
export interface Tag {
  role: TagRole;
  start: number;
  end: number;
  /** Where the tag that opened this structure starts, or -1 if none did. */
  opener: number;
  /** The branch that the text after it is in. */
  next: Branch;
}

/** A file's control tags, in order. One marker may hold several. */
export class Tags {
  readonly all: Tag[] = [];
  private readonly top: Branch = { opener: -1, outer: undefined };

  add(roles: readonly TagRole[], start: number, end: number): void {
    if (start < (this.all.at(-1)?.end ?? 0)) return;
    for (const role of roles) {
      const current = this.all.at(-1)?.next ?? this.top;
      const opener = role === 'open' ? start : current.opener;
      const next = role === 'open' ? { opener, outer: current } : (role === 'close' && current.outer) || { ...current };
      this.all.push({ role, start, end, opener, next });
    }
  }

  /** The index of the last tag that ends at or before `offset`. */
  private lastBefore(offset: number): number {
    return lastAtOrBefore(this.all.length, (index) => this.all[index].end, offset);
  }

  private branchAt(offset: number): Branch {
    return this.all[this.lastBefore(offset)]?.next ?? this.top;
  }

  private isInsideTag(offset: number): boolean {
    return (this.all[this.lastBefore(offset) + 1]?.start ?? offset) < offset;
  }

  *within(start: number, end: number): Generator<Tag> {
    const { all } = this;
    for (let index = this.lastBefore(start) + 1; index < all.length && all[index].start < end; index++)
      yield all[index];
  }

  /** Whether the range holds only whole control structures. */
  balancedIn(start: number, end: number): boolean {
    if (this.all.length === 0) return true;
    return this.branchAt(start) === this.branchAt(end) && !this.isInsideTag(start) && !this.isInsideTag(end);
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
    let [a, b]: (Branch | undefined)[] = [this.branchAt(first), this.branchAt(second)];
    while (a && b && a !== b) {
      if (a.opener === b.opener && a.outer === b.outer) return a.opener >= 0;
      if (a.opener > b.opener) a = a.outer;
      else b = b.outer;
    }
    return false;
  }
}
