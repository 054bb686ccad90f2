import { memoize } from '../memoize.js';
import type { Document } from '../syntax/document.js';
import type { Range } from '../syntax/spans.js';

// Comments that mean something to bracelint, and that a fix must therefore treat with care.

export interface Suppression extends Range {
  kind: 'disable' | 'enable' | 'disable-line' | 'disable-next-line';
  /** Empty for every rule. */
  ids: string[];
}

export interface RegionMarker extends Range {
  name: string;
  opens: boolean;
}

const SUPPRESSION = /^(?:\W{1,8}|REM )\s*bracelint-(disable-next-line|disable-line|disable|enable)(?![\w-])(.*)/is;
const WORDED_MARKER = /^[^\w\r\n]{1,200}(BEGIN|END)[ \t]+(\S[^\r\n]{0,300})\s*\W{0,8}$/;
const LEADER = String.raw`^[ \t]*(?=[^\w\s"]|(?:@?[Rr][Ee][Mm]|dnl)\b)(?:@?[Rr][Ee][Mm]|dnl|[^\w\s]{1,8}?)[ \t]*`;
const TAG_LINE = new RegExp(String.raw`${LEADER}<\{(/?)([^{}\r\n]{1,300})\}>[^\w\r\n]{0,20}$`, 'gm');
const WORDED_LINE = new RegExp(`${LEADER}(?:BEGIN|END)[ \\t].*`, 'gm');

/** A comment's text without the closing delimiter or ornament at its end. */
function withoutTail(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s*/#%=~<>}-]/.test(text[end - 1])) end--;
  return text.slice(0, text.startsWith('*)', end - 2) ? end - 2 : end).trimEnd();
}

export function suppressionOf(doc: Document, comment: Range): Suppression | undefined {
  const [, kind, rest] = SUPPRESSION.exec(doc.slice(comment)) ?? [];
  if (!kind) return undefined;
  const ids = withoutTail(rest.split(/(?:^|\s)--(?:\s|$)/)[0]).split(/[\s,]+/);
  return { ...comment, kind: kind.toLowerCase() as Suppression['kind'], ids: ids.filter(Boolean) };
}

export function suppressionsOf(doc: Document): Suppression[] {
  if (!doc.text.includes('bracelint-')) return [];
  return [...doc.parsed.comments.within()].flatMap((comment) => suppressionOf(doc, comment) ?? []);
}

/** Every `BEGIN`, `END`, `<{NAME}>` and `<{/NAME}>`, in order. */
export function regionMarkersOf(doc: Document): RegionMarker[] {
  return findMarkers(doc);
}

function lineRange({ 0: line, index }: RegExpExecArray): Range {
  return { start: index + line.search(/\S/), end: index + line.trimEnd().length };
}

const findMarkers = memoize((doc: Document): RegionMarker[] => {
  const { text } = doc;
  const markers: RegionMarker[] = [];
  if (text.includes('BEGIN') || text.includes('END')) {
    // Plain text has no comments, so there any comment leader will do.
    const plain = doc.dialect.grammar.comments.length === 0;
    for (const range of plain ? [...text.matchAll(WORDED_LINE)].map(lineRange) : doc.parsed.comments.within()) {
      const [, word, name] = WORDED_MARKER.exec(doc.slice(range).replace(/^@?rem/i, '#')) ?? [];
      if (word) markers.push({ ...range, name: withoutTail(name), opens: word === 'BEGIN' });
    }
  }
  for (const line of text.includes('<{') ? text.matchAll(TAG_LINE) : []) {
    markers.push({ ...lineRange(line), name: line[2].trim(), opens: line[1] === '' });
  }
  return markers.sort((a, b) => a.start - b.start);
});
