import { lineEndFrom } from '../syntax/chars.js';
import { ParseError } from '../syntax/faults.js';
import { evidenceFor, isConfigPath } from './detect.js';
import type { Dialect } from './dialect.js';
import { readDocument } from './templates.js';

// Whether a file that does not parse is a broken config, or something else.

/** Larger files get the benefit of no more parsing. */
const MAX_RETRIED_LENGTH = 1 << 20;

function faultOf(path: string, text: string, dialect: Dialect): ParseError | 'other' | undefined {
  try {
    readDocument(path, text, dialect);
    return undefined;
  } catch (error) {
    return error instanceof ParseError ? error : 'other';
  }
}

function withoutLine(text: string, at: number): string {
  const start = Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at)) + 1;
  return text.slice(0, start) + text.slice(lineEndFrom(text, at));
}

/** Whether one small edit makes it parse. */
function isOneSlip(path: string, text: string, dialect: Dialect, { start, end }: ParseError): boolean {
  const insert = (at: number, added: string): string => text.slice(0, at) + added + text.slice(at);
  const close = dialect.grammar.resumes ? '\n};' : '\n}';
  const mended = [
    text + close,
    text + close + close,
    insert(end, ';'),
    insert(start + 1, text[start]),
    withoutLine(text, start),
  ];
  return mended.some((version) => faultOf(path, version, dialect) === undefined);
}

/** Whether it goes wrong at once, and again without that line. A short text must do so once more. */
function isWrongThroughout(path: string, text: string, dialect: Dialect): boolean {
  let rest = text;
  for (let count = 0; count < (text.length > 500 ? 2 : 3); count++) {
    const fault = faultOf(path, rest, dialect);
    if (!(fault instanceof ParseError) || fault.message.startsWith('The block')) return false;
    if ((rest.slice(0, fault.start).match(/^[ \t]*[^\s#]/gm)?.length ?? 0) > 3) return false;
    rest = withoutLine(rest, fault.start);
  }
  return true;
}

/** `isNamed` says that its name gave the dialect. Otherwise its content did. */
export function isBrokenConfig(
  path: string,
  text: string,
  dialect: Dialect,
  error: ParseError,
  isNamed: boolean,
): boolean {
  const points = evidenceFor(dialect, path, text);
  if (text.length > MAX_RETRIED_LENGTH) return isNamed || points >= 2;
  if (isNamed) return dialect.detection.optIn === true || points >= 1 || !isWrongThroughout(path, text, dialect);
  const hasPlace = isConfigPath(path) || points % 1 > 0;
  if (hasPlace && points >= 2) return true;
  return (hasPlace || points >= 3) && isOneSlip(path, text, dialect, error);
}
