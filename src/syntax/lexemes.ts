import { BACKSLASH, isLineEnd, lineEndFrom, matchEnd, pastLineEnd, runWithout } from './chars.js';
import { ParseError } from './faults.js';
import type { Lexeme, Scanner } from './grammar.js';

type Placement = Pick<Lexeme, 'at'>;

export function unclosed(what: string, start: number, length: number): ParseError {
  return new ParseError(`This ${what} is never closed.`, start, start + length);
}

/** A comment from `open` to the line end. With `splices`, a backslash carries it onto the next line. */
export function toLineEnd(open: string, options: Placement & { splices?: boolean } = {}): Lexeme {
  return {
    kind: 'comment',
    starts: open[0],
    at: options.at,
    open,
    scan: ({ text }, start) => {
      if (!text.startsWith(open, start)) return -1;
      return options.splices ? splicedLineEnd(text, start) : lineEndFrom(text, start);
    },
  };
}

function splicedLineEnd(text: string, start: number): number {
  let end = lineEndFrom(text, start);
  while (end < text.length && text.charCodeAt(end - 1) === BACKSLASH) end = lineEndFrom(text, pastLineEnd(text, end));
  return end;
}

/** A delimited comment. */
export function between(open: string, close: string, options: Placement & { nests?: boolean } = {}): Lexeme {
  return {
    kind: 'comment',
    starts: open[0],
    at: options.at,
    open,
    close,
    scan: ({ text }, start) => {
      if (!text.startsWith(open, start)) return -1;
      for (let at = start + open.length, depth = 1; at < text.length; ) {
        if (text.startsWith(close, at)) {
          at += close.length;
          if (--depth === 0) return at;
        } else if (options.nests && text.startsWith(open, at)) {
          at += open.length;
          depth++;
        } else at++;
      }
      throw unclosed('comment', start, open.length);
    },
  };
}

/** `#`, `//` and the C block comment. */
export function threeCommentStyles(options: Placement = {}): Lexeme[] {
  return [toLineEnd('#', options), toLineEnd('//', options), between('/*', '*/', options)];
}

export interface Interpolation {
  /** One or two. Each ends with the bracket that opens the code. */
  opens: string[];
  /** Text that looks like an opener and is not. */
  literals?: string[];
}

export interface QuoteOptions extends Placement {
  close?: string;
  /** What a backslash hides: any next character (the default), only the closing quote, or nothing. */
  escapes?: 'pairs' | 'quote' | 'none';
  /** With `outermost`, a string inside another's interpolation may span lines after all. */
  oneLine?: boolean | 'outermost';
  /** If it is not closed: an error (the default), no string at all, or a string to the end of the line. */
  unclosed?: 'nothing' | 'line';
  interpolation?: Interpolation;
  /** Whether a string can open here. */
  when?(scanner: Scanner, start: number): boolean;
  /** Sticky. What may follow the closing quote. */
  followedBy?: RegExp;
}

function lengthAt(candidates: string[], text: string, at: number): number {
  for (const candidate of candidates) if (text.startsWith(candidate, at)) return candidate.length;
  return 0;
}

/** Past the text at `at` that only looks like the start of an interpolation, or -1 if there is none. */
export function skipLiteral(text: string, at: number, { literals }: Interpolation): number {
  const length = literals ? lengthAt(literals, text, at) : 0;
  return length > 0 ? at + length : -1;
}

/** Past the interpolation at `at`, or -1 if there is none. The literal text before it began at `piece`. */
export function skipHole(scanner: Scanner, piece: number, at: number, { opens }: Interpolation): number {
  const length = lengthAt(opens, scanner.text, at);
  if (length === 0) return -1;
  scanner.strings.add(piece, at);
  scanner.openHoles++;
  const end = scanner.skipBrackets(at + length - 1);
  scanner.openHoles--;
  scanner.holes.push({ start: at, end });
  return end;
}

export function quoted(open: string, options: QuoteOptions = {}): Lexeme {
  const { close = open, escapes = 'pairs', oneLine, interpolation } = options;
  const closeCode = close.charCodeAt(0);
  let plain: RegExp | undefined;

  function scan(scanner: Scanner, start: number): number {
    const { text } = scanner;
    if (open.length > 1 && !text.startsWith(open, start)) return -1;
    if (options.when && !options.when(scanner, start)) return -1;
    if (options.unclosed && start < (scanner.unclosedUntil.get(lexeme) ?? 0)) return -1;
    const from = start + open.length;
    let piece = from;
    let at = from;
    let spansLines = false;
    let escaped = false;
    plain ??= runWithout(['\r', '\n', '\\', close, ...(interpolation?.opens ?? [])].map((one) => one.charCodeAt(0)));
    for (; at < text.length; at++) {
      at = matchEnd(plain, text, at);
      if (at === text.length) break;
      const code = text.charCodeAt(at);
      if (code === closeCode && (close.length === 1 || text.startsWith(close, at))) {
        if (piece > from) scanner.strings.add(piece, at);
        scanner.setContent(from, at, piece > from, escaped ? close[0] : '');
        return closed(scanner, start, at + close.length, spansLines);
      }
      if (isLineEnd(code)) {
        if (oneLine === true || (oneLine && scanner.openHoles === 0)) break;
        spansLines = true;
        continue;
      }
      const literalEnd = interpolation ? skipLiteral(text, at, interpolation) : -1;
      const holeEnd = interpolation && literalEnd < 0 ? skipHole(scanner, piece, at, interpolation) : -1;
      if (holeEnd >= 0) piece = holeEnd;
      if (literalEnd >= 0 || holeEnd >= 0) at = Math.max(literalEnd, holeEnd) - 1;
      else if (code === BACKSLASH && escapes !== 'none') {
        const hidesQuote = text.charCodeAt(at + 1) === closeCode;
        escaped ||= hidesQuote;
        if (hidesQuote || escapes === 'pairs') at = Math.max(at + 1, pastLineEnd(text, at + 1) - 1);
      }
    }
    at = Math.min(at, text.length);
    if (!options.unclosed) throw unclosed('quote', start, open.length);
    if (options.unclosed === 'line') {
      scanner.setContent(from, at);
      return at;
    }
    scanner.unclosedUntil.set(lexeme, at);
    return -1;
  }

  function closed(scanner: Scanner, start: number, end: number, spansLines: boolean): number {
    // A "closing" quote with a word stuck to it is more likely the opening quote of the next string.
    if (spansLines && scanner.suspectQuote < 0 && matchEnd(/[^\s;,)\]}{]/y, scanner.text, end) >= 0) {
      scanner.suspectQuote = start;
    }
    if (options.followedBy && !scanner.markers && matchEnd(options.followedBy, scanner.text, end) < 0) {
      throw new ParseError('Text follows this closing quote with no space between.', end - 1, end + 1);
    }
    return end;
  }

  const lexeme: Lexeme = { kind: 'string', starts: open[0], at: options.at, scan };
  return lexeme;
}

/** A string without escapes whose closing delimiter depends on how the sticky pattern `open` matched. */
export function fenced(
  starts: string,
  open: RegExp,
  close: (match: RegExpExecArray) => string,
  kind: 'string' | 'comment' = 'string',
): Lexeme {
  return {
    kind,
    starts,
    scan: (scanner, start) => {
      open.lastIndex = start;
      const match = open.exec(scanner.text);
      if (!match) return -1;
      const [from, fence] = [open.lastIndex, close(match)];
      const end = scanner.text.indexOf(fence, from);
      if (end < 0) throw unclosed(kind, start, match[0].trimEnd().length);
      if (kind === 'string') scanner.setContent(from, end);
      return end + fence.length;
    },
  };
}

/** Whatever a sticky pattern matches. It must give up within a bounded distance, or scanning is no longer linear. */
export function pattern(
  kind: Exclude<Lexeme['kind'], 'string'>,
  starts: string,
  sticky: RegExp,
  options: Pick<QuoteOptions, 'at' | 'when'> = {},
): Lexeme {
  return {
    kind,
    starts,
    at: options.at,
    scan: (scanner, start) => (options.when?.(scanner, start) === false ? -1 : matchEnd(sticky, scanner.text, start)),
  };
}
