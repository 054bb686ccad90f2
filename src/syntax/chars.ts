export const TAB = 9;
export const LF = 10;
export const CR = 13;
const DOS_END_OF_FILE = 26;
export const SPACE = 32;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const COMMA = 44;
export const SEMICOLON = 59;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;

/** What stands for each kind of template marker in the text that the scanner reads. */
export const MASK = { value: 1, tag: 2, comment: 3 } as const;

const REST_OF_LINE = /[^\r\n]*/y;

export function isLineEnd(code: number): boolean {
  return code === LF || code === CR;
}

export function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === 11 || code === 12 || code === DOS_END_OF_FILE;
}

export function isSpace(code: number): boolean {
  return code === SPACE || (code >= TAB && code <= CR) || code === DOS_END_OF_FILE;
}

/** The first offset from `at` that is not a blank on the same line. */
export function skipBlanks(text: string, at: number): number {
  while (at < text.length && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Where the blanks that end at `at` begin. */
export function skipBlanksBack(text: string, at: number): number {
  while (at > 0 && isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

/** The first offset from `at` that is neither a blank nor a line end. */
export function skipSpace(text: string, at: number): number {
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** Where the blanks and line ends that end at `at` begin. */
export function skipSpaceBack(text: string, at: number): number {
  while (at > 0 && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

/** The offset of the next line end from `at`, or the text's length. */
export function lineEndFrom(text: string, at: number): number {
  return at < text.length ? matchEnd(REST_OF_LINE, text, at) : at;
}

/** The offset after the line end at `at`; `at` itself if there is none. */
export function pastLineEnd(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code === CR && text.charCodeAt(at + 1) === LF) return at + 2;
  return isLineEnd(code) ? at + 1 : at;
}

/** Whether only blanks stand before `at` on its line. */
export function opensLine(text: string, at: number): boolean {
  const before = skipBlanksBack(text, at);
  return before === 0 || isLineEnd(text.charCodeAt(before - 1));
}

/** Whether only blanks stand from `at` to the end of its line. */
export function endsLine(text: string, at: number): boolean {
  const after = skipBlanks(text, at);
  return after === text.length || isLineEnd(text.charCodeAt(after));
}

/** Where a sticky `pattern` that matches at `at` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * A sticky pattern for a run of anything but some characters. Unlike a loop it is quick before V8 has optimised
 * anything, which is for most of a short run.
 */
export function runWithout(codes: Iterable<number>): RegExp {
  return new RegExp(`[^${Array.from(codes, (code) => `\\u${code.toString(16).padStart(4, '0')}`).join('')}]*`, 'y');
}
