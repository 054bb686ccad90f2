import { Flag, type Node } from './node.js';
import type { Tag, Tags } from './tags.js';

/** A block that ends with another's closing brace, and shares that block's children from `from` on. */
export interface Twin {
  container: Node;
  from: number;
}

interface Conditional {
  /** How many blocks were open when the current branch began. */
  base: number;
  /** The blocks that each earlier branch left open. */
  leftOpen: Node[][];
  /** How many blocks the first branch closed, and how many of those braces this branch has yet to repeat. */
  closed: number;
  repeats: number;
}

/** Keeps the parser's stack of open blocks right where only one of several branches will be expanded. */
export class Branches {
  readonly twins = new Map<Node, Twin>();
  private readonly conditionals: Conditional[] = [];
  private readonly tags: Tag[];
  private readonly stack: Node[];
  private next = 0;

  constructor(tags: Tags, stack: Node[]) {
    this.tags = tags.all;
    this.stack = stack;
  }

  /** Acts on the tags that start before `offset`. */
  advanceTo(offset: number): void {
    while (this.next < this.tags.length && this.tags[this.next].start < offset) {
      const tag = this.tags[this.next++];
      if (tag.role === 'open') this.conditionals.push({ base: this.stack.length, leftOpen: [], closed: 0, repeats: 0 });
      else if (tag.role === 'else') this.startBranch();
      else this.endConditional(tag.end);
    }
  }

  /** Whether a `}` here only repeats one that an earlier branch had. If so it is counted. */
  repeatsBrace(): boolean {
    const conditional = this.conditionals.at(-1);
    if (!conditional || conditional.repeats === 0 || this.stack.length !== conditional.base) return false;
    conditional.repeats--;
    return true;
  }

  finish(end: number): void {
    this.advanceTo(end);
    while (this.conditionals.length > 0) this.endConditional(end);
    for (const [twin, { container }] of [...this.twins].reverse()) {
      twin.close = container.close;
      twin.end = container.end;
    }
  }

  private startBranch(): void {
    const conditional = this.conditionals.at(-1);
    if (!conditional) return;
    const opened = this.stack.length - conditional.base;
    if (opened > 0) conditional.leftOpen.push(this.stack.splice(conditional.base));
    if (opened < 0) {
      conditional.closed -= opened;
      conditional.base = this.stack.length;
    }
    conditional.repeats = conditional.closed;
  }

  private endConditional(end: number): void {
    const conditional = this.conditionals.pop();
    if (!conditional || conditional.leftOpen.length === 0) return;
    const branches = [...conditional.leftOpen, this.stack.splice(conditional.base)];
    const containers = branches.reduce((most, branch) => (branch.length >= most.length ? branch : most));
    this.stack.push(...containers);
    for (const branch of branches) {
      branch.forEach((block, depth) => {
        block.flags |= Flag.SharedBrace;
        if (branch !== containers) this.twins.set(block, { container: containers[depth], from: end });
      });
    }
  }
}
