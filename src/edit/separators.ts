import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import {
  endsLine,
  matchEnd,
  opensLine,
  skipBlanks,
  skipBlanksBack,
  skipSpace,
  skipSpaceBack,
} from '../syntax/chars.js';
import type { Range } from '../syntax/spans.js';
import type { Cut, Fix } from './fix.js';

// Which commas and blanks go with the elements that are taken out of a list.

export interface ElementCuts {
  /** Elements that have their lines to themselves, and so are tidied away as a node is. */
  lines: Cut[];
  pieces: Cut[];
}

/** The removals of neighbouring elements of one list. */
function runsOf(removals: readonly Fix[]): Fix[][] {
  const runs: Fix[][] = [];
  for (const fixes of groupBy(removals, (fix) => fix.place?.list).values()) {
    fixes.forEach((fix, at) => {
      if (fixes[at - 1]?.place?.index !== (fix.place?.index ?? 0) - 1) runs.push([]);
      runs[runs.length - 1].push(fix);
    });
  }
  return runs;
}

export function elementCuts(doc: Doc, removals: readonly Fix[], fillsLines: (cut: Cut) => boolean): ElementCuts {
  const cuts: ElementCuts = { lines: [], pieces: [] };
  for (const run of runsOf(removals)) {
    const spans = withCommas(doc, run);
    const joined = withJoiner(run) ?? closingUp(doc, run, spans);
    if (joined) cuts.pieces.push({ ...joined, fixes: run });
    for (const span of joined ? [] : spans) {
      const spliced = doc.dialect.grammar.splices ? matchEnd(/[ \t]*\\(?=[\r\n])/y, doc.text, span.end) : -1;
      const line = { ...span, end: Math.max(span.end, spliced) };
      if (fillsLines(line)) cuts.lines.push(line);
      else cuts.pieces.push(withBlanks(doc, span));
    }
  }
  return cuts;
}

/** Where a word parts the elements, a run takes the one after it, or at the end of its list the one before. */
function withJoiner(run: Fix[]): Range | undefined {
  const [first, last] = [run[0], run[run.length - 1]];
  if (!first.place?.list.joiner || !last.place) return undefined;
  const { items } = first.place.list;
  const next = items[last.place.index + 1];
  return next ? { start: first.start, end: next.start } : { start: items[first.place.index - 1].end, end: last.end };
}

/** A run's elements, the commas between them and one of those around them, joined where only blanks part them. */
function withCommas(doc: Doc, run: Fix[]): Cut[] {
  const code = doc.view('code');
  const [first, last] = [run[0], run[run.length - 1]];
  const [before, after] = [skipSpaceBack(code, first.start) - 1, skipSpace(code, last.end)];
  const sharesLine = !opensLine(code, first.start);
  // Where commas start the lines, an element's own is the one before it.
  const takesBefore =
    code[before] === ',' &&
    (code[after] === ','
      ? sharesLine && endsLine(code, last.end)
      : sharesLine || !endsLine(code, last.end) || !doc.dialect.writing?.trailingComma);
  const spans: Cut[] = [];
  const take = (start: number, end: number, fix: Fix): void => {
    const previous = spans.at(-1);
    if (!previous || skipBlanks(doc.text, previous.end) < start) spans.push({ start, end, fixes: [fix] });
    else {
      previous.end = end;
      if (previous.fixes.at(-1) !== fix) previous.fixes.push(fix);
    }
  };
  if (takesBefore) take(before, before + 1, first);
  for (const fix of run) {
    take(fix.start, fix.end, fix);
    const comma = skipSpace(code, fix.end);
    if (code[comma] === ',' && !(takesBefore && fix === last)) take(comma, comma + 1, fix);
  }
  return spans;
}

/** A run at either end of a list takes the line ends too, if it shares a line with what opens or closes the list. */
function closingUp(doc: Doc, run: Fix[], spans: Cut[]): Range | undefined {
  const { text, parsed } = doc;
  const [first, last] = [run[0], run[run.length - 1]];
  if (!first.place || !last.place) return undefined;
  const { items } = first.place.list;
  const [previous, next] = [items[first.place.index - 1], items[last.place.index + 1]];
  const { end } = spans[spans.length - 1];
  let range: Range | undefined;
  if (!previous && next && !opensLine(text, first.start)) range = { start: first.start, end: next.start };
  else if (previous && !next) {
    const isSpliced = text[skipSpaceBack(text, first.start) - 1] === '\\';
    const start = text[end - 1] === ',' ? skipSpaceBack(text, first.start) : previous.end;
    if (isSpliced || !endsLine(doc.view('code'), end)) range = { start, end };
  }
  if (!range || !parsed.comments.within(range.start, range.end).next().done) return undefined;
  // The neighbours may have something else between them, such as a nested list.
  const gaps = text.slice(range.start, first.start) + text.slice(last.end, range.end);
  return /^[\s,\\]*$/.test(gaps) ? range : undefined;
}

function withBlanks({ text }: Doc, span: Cut): Cut {
  const { start, end } = span;
  const next = skipBlanks(text, end);
  if (opensLine(text, start)) return { ...span, end: next };
  if (text[start] === ',') return span;
  const isLast = next === end || endsLine(text, end);
  const isFirst = skipBlanksBack(text, start) === start;
  if (isFirst || !(isLast || /[\])};{#/]/.test(text[next]))) return { ...span, end: next };
  return { ...span, start: skipBlanksBack(text, start) };
}
