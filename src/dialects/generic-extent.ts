import { memoize } from '../memoize.js';
import { isLineEnd, matchEnd, skipBlanks } from '../syntax/chars.js';
import type { Grammar, Lexeme, Scanner } from '../syntax/grammar.js';
import { pattern, toLineEnd } from '../syntax/lexemes.js';
import type { Node } from '../syntax/node.js';

// How far a statement reaches in a language that nobody has described.

interface Bracket {
  at: number;
  char: string;
  outer: Bracket | undefined;
  /** Itself if it is ever closed, or else the nearest one around it that is. */
  closed?: Bracket;
}

const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** For each line end, `;` and `}`, the bracket that is open after it. One that is never closed is only text. */
const openBrackets = memoize((outer: Scanner) => {
  const found = new Map<number, Bracket>();
  const { text, grammar } = outer;
  if (!/[([]/.test(text)) return found;
  const scanner = outer.again();
  const all: Bracket[] = [];
  let top: Bracket | undefined;
  const isString = (at: number, startsWord: boolean): boolean =>
    text[at] !== ';' && grammar.strings.length > 0 && scanner.lexemeAt(at, startsWord) !== undefined;
  for (let at = 0, startsWord = true; at < text.length; at++) {
    const char = text[at];
    if (scanner.classOf(text.charCodeAt(at)) === 0) startsWord = false;
    else if (scanner.commentAt(at, startsWord) || isString(at, startsWord)) at = scanner.end - 1;
    else {
      startsWord = /[\s;{}]/.test(char);
      if ('([{'.includes(char)) {
        top = { at, char, outer: top };
        all.push(top);
      } else if (char in OPENERS) {
        // A stray `)` closes nothing, but a stray `(` does not keep a `]` or `}` from closing.
        while (top && top.char !== '{' && top.char !== OPENERS[char] && char !== ')') top = top.outer;
        if (top?.char === OPENERS[char]) [top.closed, top] = [top, top.outer];
      }
      if (top && top.char !== '{' && /[\r\n;}]/.test(char)) found.set(at, top);
    }
  }
  for (const bracket of all) bracket.closed ??= bracket.char === '{' ? undefined : bracket.outer?.closed;
  return found;
});

function isInBrackets(scanner: Scanner, node: Node | undefined, at: number): boolean {
  const bracket = node && openBrackets(scanner).get(at)?.closed;
  return node !== undefined && bracket !== undefined && bracket.char !== '{' && bracket.at >= node.start;
}

/** How far into its line an offset is. A statement far into a long line counts as very far. */
function columnOf(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && offset - at < 200 && !isLineEnd(text.charCodeAt(at - 1))) at--;
  return text.slice(at, offset).replaceAll('\t', '        ').length;
}

const OPERATOR = /^[:+?]?=$|^=>$/;
/** A setting, the head of a block, or an INI section. */
const OWN_STATEMENT = /[\w.$@-]{1,200}[ \t]*[:+]?=|[\w.-][\w .\t-]{0,200}\{|\[[\w .-]{1,200}\][ \t]*(?:[\r\n]|$)/y;

function continues(scanner: Scanner, end: number, next: number): boolean {
  const { text, head, words } = scanner;
  if (!head || next >= text.length) return false;
  if (isInBrackets(scanner, head, scanner.skipGap(end, false))) return true;
  const last = words[words.length - 1] ?? '';
  const ending = text[end - 1];
  if (text[next] === '}' || !/[=>\\,)nrd&|]/.test(ending)) return false;
  const isDeeper = columnOf(text, next) > columnOf(text, head.start);
  const isAdjacent = matchEnd(/[ \t]*(?:\r\n?|\n)[ \t]*/y, text, end) === next;
  // `C:\` is a whole value.
  if (ending === '\\') return isAdjacent && (isDeeper || /[\s,;]/.test(text[end - 2]));
  // An empty value is followed by the next statement.
  if (OPERATOR.test(last)) return isDeeper || matchEnd(OWN_STATEMENT, text, next) < 0;
  // Base64 ends in `=` too.
  if (ending === '=') return text[next] === '(' || (isDeeper && words.length === 1);
  if (ending === ')') return isDeeper && text[next] === '(';
  if (last === 'then') return words[0] === 'if' || words[0] === 'else';
  return isDeeper && /^(?:and|or|&&|\|\|)$|,$/.test(last);
}

/** `a = ( { … }, { … } )` is one node, and so is a line with `%{name}` in the middle. */
function resumes(block: Node, scanner: Scanner): boolean {
  const { text } = scanner;
  if (isInBrackets(scanner, block, block.close)) return true;
  const after = skipBlanks(text, block.end);
  const isExpansion = matchEnd(/(?<=[$%])\{[^\s{}]*\}/y, text, block.open) > 0;
  return isExpansion && matchEnd(/[^\s;}#]/y, text, after) > 0;
}

const isNagios = memoize(({ text }: Scanner) =>
  /^[ \t]*define[ \t]+(?:host|service|contact|command|timeperiod)[a-z]*[ \t]*\{/m.test(text),
);
const semicolonComment = toLineEnd(';');

/** Among Nagios's objects, `;` starts a comment. */
export const nagiosComment: Lexeme = {
  kind: 'comment',
  starts: ';',
  scan: (scanner, start) =>
    isNagios(scanner) && scanner.text[start - 1] !== '\\' ? semicolonComment.scan(scanner, start) : -1,
};

export const extent: Pick<Grammar, 'others' | 'continues' | 'resumes'> = {
  others: [
    pattern('opaque', ';', /;/y, {
      when: (scanner, at) => isNagios(scanner) || isInBrackets(scanner, scanner.head, at),
    }),
  ],
  continues,
  resumes,
};
