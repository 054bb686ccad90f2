import { memoize } from '../memoize.js';
import { CR, LF, lineEndFrom, matchEnd, pastLineEnd, runWithout } from './chars.js';
import type { Lexeme, Scanner } from './grammar.js';
import { type Interpolation, skipHole, skipLiteral, unclosed } from './lexemes.js';

const plainRunOf = memoize(({ opens }: Interpolation): RegExp => {
  return runWithout([CR, LF, ...opens.map((open) => open.charCodeAt(0))]);
});

/** Reads whole lines from `from` until one that `isEnd` accepts, and returns the end of that line's text. */
export function readHeredoc(
  scanner: Scanner,
  from: number,
  isEnd: (line: string) => boolean,
  interpolation?: Interpolation,
): number {
  const { text } = scanner;
  const plain = interpolation && plainRunOf(interpolation);
  let piece = from;
  for (let at = from, bodyEnd = from; at < text.length; at = pastLineEnd(text, at)) {
    let lineEnd = lineEndFrom(text, at);
    if (isEnd(text.slice(at, lineEnd))) {
      if (piece > from) scanner.strings.add(piece, bodyEnd);
      scanner.setContent(from, bodyEnd, piece > from);
      return lineEnd;
    }
    for (; interpolation && plain && at < lineEnd; at++) {
      at = matchEnd(plain, text, at);
      if (at >= lineEnd) break;
      const literalEnd = skipLiteral(text, at, interpolation);
      const holeEnd = literalEnd < 0 ? skipHole(scanner, piece, at, interpolation) : -1;
      if (holeEnd >= 0) piece = holeEnd;
      if (holeEnd > lineEnd) lineEnd = lineEndFrom(text, holeEnd);
      at = Math.max(at, literalEnd - 1, holeEnd - 1);
    }
    at = bodyEnd = lineEnd;
  }
  return -1;
}

/** A heredoc. The sticky pattern `open` captures the tag and takes the line end. */
export function heredoc(
  open: RegExp,
  isEnd: (line: string, tag: string) => boolean,
  options: Pick<Lexeme, 'at'> & { interpolation?: Interpolation } = {},
): Lexeme {
  return {
    kind: 'string',
    starts: '<',
    at: options.at,
    scan: (scanner, start) => {
      open.lastIndex = start;
      const match = open.exec(scanner.text);
      if (!match) return -1;
      const end = readHeredoc(scanner, open.lastIndex, (line) => isEnd(line, match[1]), options.interpolation);
      if (end < 0) throw unclosed('heredoc', start, match[0].trimEnd().length);
      return end;
    },
  };
}
