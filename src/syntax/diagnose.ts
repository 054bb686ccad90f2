import { opensLine } from './chars.js';
import { ParseError } from './faults.js';
import type { Scanner } from './grammar.js';
import { unclosed } from './lexemes.js';
import { Lines } from './lines.js';
import { Flag, type Node } from './node.js';

/** A block's head, short enough for a message. */
export function describeBlock(block: Node): string {
  const head = block.words.join(' ').replace(/\s+/g, ' ').trim();
  if (!head) return 'This block';
  return `The block \`${head.length > 60 ? `${head.slice(0, 59)}…` : head}\``;
}

/** The parser notices a missing quote or brace long after the place. This points at the likely cause instead. */
export function likelyCause(error: ParseError, root: Node, scanner: Scanner): ParseError {
  const { suspectQuote, source } = scanner;
  if (suspectQuote >= 0) return unclosed('quote', suspectQuote, 1);
  if (error.kind !== 'brace') return error;
  const lines = new Lines(source);
  const block = firstOutdented(root, source, lines);
  if (!block) return error;
  const message = `${describeBlock(block)} is missing its \`}\`: the one on line ${lines.lineOf(block.close)} is indented less.`;
  return new ParseError(message, block.start, block.open + 1, 'brace');
}

/** The first block to be closed by a brace that, going by its indentation, was meant for an outer one. */
function firstOutdented(parent: Node, source: string, lines: Lines): Node | undefined {
  for (const block of parent.children) {
    if (block.type !== 'block') continue;
    const inner = firstOutdented(block, source, lines);
    if (inner) return inner;
    if (block.close < 0 || block.has(Flag.List) || !opensLine(source, block.close)) continue;
    if (lines.indentWidthAt(block.close) < lines.indentWidthAt(block.start)) return block;
  }
  return undefined;
}
