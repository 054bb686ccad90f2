import { CLOSE_BRACE, CLOSE_BRACKET, COMMA, matchEnd, OPEN_BRACE, OPEN_BRACKET } from './chars.js';
import type { Assignment } from './grammar.js';
import { Node } from './node.js';
import type { Scanner } from './scanner.js';
import { opensValueBlock } from './values.js';

// Most rules look into few of a file's blocks. The others must be known to parse, but need no nodes.

/** Whether nothing is expected to look into a top-level block. `body` is a guess at its text. */
export type IsIdle = (block: Node, body: string) => boolean;

/** A block whose children are parsed if they are asked for after all. */
export class SkimmedBlock extends Node {
  private body: Node[] | undefined;
  private readonly fill: () => void;

  constructor(head: Node, open: number, close: number, fill: () => void) {
    super('block', head.start, close + 1, head.parent);
    this.body = undefined;
    this.words = head.words;
    this.open = open;
    this.close = close;
    this.fill = fill;
  }

  override get isUnread(): boolean {
    return this.body === undefined;
  }

  // @ts-expect-error In `Node` it is a plain property, which is quicker for all other nodes.
  override get children(): Node[] {
    if (!this.body) this.fill();
    return this.body as Node[];
  }

  override set children(children: Node[]) {
    this.body = children;
  }
}

/** Not sure to parse. Only the parser says what is wrong. */
const UNSURE = -1;
const MAX_NESTING = 50;
const QUOTE = 34;
const EQUALS = 61;
const COLON = 58;

const NAME = /[\w.-]+ */y;
/** Space, and assignments of a name or a number. They have nothing in them for the scanner to record. */
const PLAIN_LINES = /[ \t\r\n]*(?:[\w.-]+ *= *[\w.-]+[\r\n][ \t\r\n]*){0,50}/y;
const SPACE = /[ \t\r\n]*/y;
const BLANKS = / */y;

/**
 * Where the `}` of the body that starts at `at` stands, if the parser is sure to find it there and no fault before it;
 * else -1. It knows only the usual forms, and scans values as the parser does.
 */
export function skimBody(scanner: Scanner, assign: Assignment, at: number, depth = 0): number {
  const { text } = scanner;
  while (at !== UNSURE && depth < MAX_NESTING) {
    at = scanner.skipGap(matchEnd(PLAIN_LINES, text, at), true);
    const code = text.charCodeAt(at);
    if (code === CLOSE_BRACE) return at;
    at = code === COMMA ? at + 1 : skimNode(scanner, assign, at, depth);
  }
  return UNSURE;
}

function skimNode(scanner: Scanner, assign: Assignment, at: number, depth: number): number {
  const { text } = scanner;
  for (let words = 0; at < text.length; words++) {
    const code = text.charCodeAt(at);
    const end = code === QUOTE && scanner.lexemeAt(at) ? matchEnd(BLANKS, text, scanner.end) : matchEnd(NAME, text, at);
    if (end >= 0) at = end;
    else if (words === 0) return UNSURE;
    else if (code === OPEN_BRACE) {
      const close = skimBody(scanner, assign, at + 1, depth + 1);
      return close === UNSURE ? UNSURE : close + 1;
    } else if ((code === EQUALS || code === COLON) && scanner.operatorAt(at) === 1) {
      return skimValue(scanner, assign, scanner.skipGap(at + 1, false), true, depth);
    } else return UNSURE;
  }
  return UNSURE;
}

function skimValue(scanner: Scanner, assign: Assignment, at: number, endsAtLine: boolean, depth: number): number {
  const code = scanner.text.charCodeAt(at);
  let rest = at;
  if ((code === OPEN_BRACE || code === OPEN_BRACKET) && opensValueBlock(scanner, at, assign)) {
    const close = (code === OPEN_BRACE ? skimBody : skimList)(scanner, assign, at + 1, depth + 1);
    if (close === UNSURE) return UNSURE;
    rest = close + 1;
  }
  const end = scanner.skipExpression(rest, endsAtLine);
  return end > at ? end : UNSURE;
}

function skimList(scanner: Scanner, assign: Assignment, at: number, depth: number): number {
  const { text } = scanner;
  while (at !== UNSURE && depth < MAX_NESTING) {
    at = scanner.skipGap(matchEnd(SPACE, text, at), true);
    const code = text.charCodeAt(at);
    if (code === CLOSE_BRACKET) return at;
    at = code === COMMA ? at + 1 : skimValue(scanner, assign, at, false, depth);
  }
  return UNSURE;
}
