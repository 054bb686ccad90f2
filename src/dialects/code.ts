import { matchEnd, opensLine } from '../syntax/chars.js';
import type { Scanner } from '../syntax/grammar.js';
import type { Node } from '../syntax/node.js';

// What the programming languages have in common.

/** A line goes on if it ends with an operator or a comma, or the next one starts with a member or a logical operator. */
export function continuesExpression({ text }: Scanner, end: number, next: number): boolean {
  const tail = text.slice(Math.max(end - 2, 0), end);
  if (/(?:[,=]|&&|\|\||[^+]\+|\s[-*/?:])$/.test(tail)) return true;
  return matchEnd(/\??\.[A-Za-z_]|&&|\|\||\?[:?\s]/y, text, next) >= 0;
}

/** After a closure may come a member, an argument or an operator; after `do` or `repeat`, its `while`. */
export function resumesExpression(block: Node, { text }: Scanner, next: number): boolean {
  if (
    matchEnd(/\??\.[A-Za-z_]/y, text, next) >= 0 &&
    !(opensLine(text, next) && /^(?:switch|if|for)$/.test(block.name))
  )
    return true;
  if (/^(?:do|repeat)$/.test(block.name)) return block.words.length === 1 && matchEnd(/while\b/y, text, next) >= 0;
  return !opensLine(text, next) && matchEnd(/[,(?&|+]|as\b|\w+:\s*\{/y, text, next) >= 0;
}

/** Whether the `/` at `at` opens a regex and not a division, going by what precedes it. */
export function opensRegex({ text }: Scanner, at: number, operands: RegExp): boolean {
  const before = text.slice(Math.max(at - 40, 0), at).trimEnd();
  return (
    !operands.test(before) ||
    /\b(?:return|case|in|node|if|unless|elsif|and|or|assert)$/.test(before) ||
    opensLine(text, at)
  );
}
