export type NodeType = 'root' | 'block' | 'statement' | 'comment' | 'raw';

export const Flag = {
  /** Its name is followed by an assignment operator. */
  Assigned: 1,
  /** It ends with its `;`. */
  Terminated: 2,
  /** A block in square brackets. */
  List: 4,
  /** A template marker or include tag that may expand to any number of nodes. */
  Supplies: 8,
  /** A block whose closing brace also closes a block in another branch of a conditional. */
  SharedBrace: 16,
  /** Embedded code whose extent depends on how its braces are counted. */
  Doubtful: 32,
  /** It stands in one branch of a conditional expression. */
  Conditional: 64,
} as const;

const NO_WORDS: string[] = [];
const NO_CHILDREN: Node[] = [];

/** A node as the engine keeps it: offsets into the text. `library/` turns it into unist. */
export class Node {
  type: NodeType;
  start: number;
  end: number;
  parent: Node | undefined;
  /** The name, then the arguments. Empty for roots, comments and raw text. */
  words: string[] = NO_WORDS;
  /** The number of its first word among those of its text; see `WordRanges`. */
  firstWord = -1;
  /** A block's body. A statement has children if its expression holds objects. */
  children: Node[] = NO_CHILDREN;
  /** Offsets of a block's first opening and last closing brace. */
  open = -1;
  close = -1;
  flags = 0;
  /** One bit for each word that is an expression or interpolates; see `wordBit`. */
  computed = 0;

  constructor(type: NodeType, start: number, end: number, parent: Node | undefined) {
    this.type = type;
    this.start = start;
    this.end = end;
    this.parent = parent;
  }

  get name(): string {
    return this.words[0] ?? '';
  }

  /** Blocks and statements, as against comments and raw text. */
  get hasWords(): boolean {
    return this.words.length > 0;
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }
}

/** Words past the thirtieth share a bit, which errs towards "cannot be known". */
export function wordBit(index: number): number {
  return 1 << Math.min(index, 29);
}

/** Calls `visit` on everything below `root`, in source order. */
export function eachNode(root: Node, visit: (node: Node, depth: number) => void, depth = 1): void {
  for (const child of root.children) {
    visit(child, depth);
    if (child.children.length > 0) eachNode(child, visit, depth + 1);
  }
}

/** The index of the last item whose `key` is at most `value`, or -1. */
export function lastAtOrBefore(length: number, key: (index: number) => number, value: number): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(middle) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The index of the last child of `parent` that starts at or before `offset`, or -1. */
export function childIndexAt({ children }: Node, offset: number): number {
  return lastAtOrBefore(children.length, (index) => children[index].start, offset);
}

/** The innermost node that holds the whole range. */
export function nodeAround(root: Node, start: number, end: number): Node {
  for (let node = root; ; ) {
    const child = node.children[childIndexAt(node, start)];
    if (!child || child.end < end || child.end <= start) return node;
    node = child;
  }
}

/** The siblings after `node`, or with a step of -1 before it, nearest first. */
export function* siblingsOf(node: Node, step: 1 | -1): Generator<Node> {
  if (!node.parent) return;
  const { children } = node.parent;
  for (let at = childIndexAt(node.parent, node.start) + step; at >= 0 && at < children.length; at += step) {
    yield children[at];
  }
}

/** The nearest sibling on one side that is not a comment. */
export function neighbourOf(node: Node, step: 1 | -1): Node | undefined {
  for (const sibling of siblingsOf(node, step)) if (sibling.type !== 'comment') return sibling;
  return undefined;
}

/** The nearest block or statement on one side. */
export function wordSibling(node: Node, step: 1 | -1): Node | undefined {
  for (const sibling of siblingsOf(node, step)) if (sibling.hasWords) return sibling;
  return undefined;
}

export function sameWords(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((word, index) => word === b[index]);
}
