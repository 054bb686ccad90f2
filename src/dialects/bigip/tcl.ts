import { lineEndFrom, opensLine } from '../../syntax/chars.js';
import type { Embedded, Scanner } from '../../syntax/grammar.js';

/** The end of the quoted text that opens at `start`, or -1 if that quote opens nothing. */
function quotedEnd(text: string, start: number, limit: number): number {
  const before = text[start - 1];
  if (!/[\s[({]/.test(before)) return -1;
  // `{"}` is a braced quote character, so after a brace only a string that closes on its line counts.
  const braced = before === '{';
  if (braced && text[start + 1] === '}') return -1;
  for (let at = start + 1, commands = 0; at < limit; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '[' && /^[^\r\n]*\]/.test(text.slice(at, at + 300))) commands++;
    else if (char === ']' && commands > 0) commands--;
    else if (char === '"' && commands === 0) return at + 1;
    else if (char === '\n' || char === '\r') {
      if (braced) return -1;
      commands = 0;
    }
  }
  return -1;
}

/** Stock Tcl counts every brace that is not escaped. */
function stockClose(text: string, from: number, limit: number): number {
  for (let at = from, depth = 1; at < limit; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

/** A device leaves out comment lines and quoted text. Records both, and comments after `;`, as it goes. */
function deviceClose(scanner: Scanner, from: number, limit: number): number {
  const { text } = scanner;
  let commentEnd = 0;
  for (let at = from, depth = 1; at < limit; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '{') depth++;
    else if (char === '}' && --depth === 0) return at;
    else if (at < commentEnd) continue;
    else if (char === '#' && opensLine(text, at)) {
      const end = Math.min(lineEndFrom(text, at), limit);
      scanner.comments.add(at, end);
      at = end - 1;
    } else if (char === '#' && /[;{][ \t]*$/.test(text.slice(Math.max(at - 80, 0), at))) {
      // Its braces still count, so it is recorded only as far as the first of them.
      commentEnd = Math.min(lineEndFrom(text, at), limit);
      scanner.comments.add(at, at + text.slice(at, commentEnd).search(/[{}]|$/));
    } else if (char === '"') {
      const end = quotedEnd(text, at, limit);
      if (end < 0) continue;
      scanner.strings.add(at + 1, end - 1);
      at = end - 1;
    }
  }
  return -1;
}

export const tclAsOnDevice: Embedded = (scanner, from) => {
  const close = deviceClose(scanner, from, scanner.text.length);
  return { close, doubtful: stockClose(scanner.text, from, close + 1) !== close };
};

export const tclAsStock: Embedded = (scanner, from) => {
  const close = stockClose(scanner.text, from, scanner.text.length);
  return { close, doubtful: deviceClose(scanner, from, close + 1) !== close };
};
