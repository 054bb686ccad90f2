import { cached } from '../collections.js';
import type { Dialect, Doc, DocPlace } from '../dialects/dialect.js';
import { planTextEdit } from '../edit/plan.js';
import { memoize } from '../memoize.js';
import { requiredText } from '../select/regex.js';
import type { Selector } from '../select/selector.js';
import { type Captures, type Match, Truth, YES } from '../select/truth.js';
import type { Where } from '../syntax/document.js';
import { type Node, nodeAround } from '../syntax/node.js';
import type { Visit } from '../syntax/place.js';
import type { Range } from '../syntax/spans.js';
import { type Check, type CheckContext, quote, type Report, withLines } from './rule.js';
import { SearchedText } from './searched-text.js';

export interface CodeOptions {
  /** With the flags `g`, `m` and, if it has named groups, `d`. */
  regex: RegExp;
  where?: Where;
  unless?: RegExp;
  within?: Selector[];
  replace?: string;
}

/** The statement or block head that holds `offset`; failing that, its line. */
function headAround(doc: Doc, offset: number): Range {
  const node = nodeAround(doc.root, offset, offset + 1);
  if (node.type === 'statement') return node;
  if (node.type === 'block' && offset <= node.open) return { start: node.start, end: node.open + 1 };
  const line = doc.lines.lineOf(offset);
  return { start: doc.lines.startOf(line), end: doc.lines.endOf(line) };
}

function bodyOf(node: Node): Range {
  return node.type === 'block' ? { start: node.open + 1, end: node.close } : node;
}

function capturesOf(found: RegExpExecArray, doc: Doc, toFile: (offset: number) => number): Captures {
  const groups = Object.entries(found.indices?.groups ?? {});
  return Object.fromEntries(groups.map(([name, at]) => [name, at ? doc.text.slice(toFile(at[0]), toFile(at[1])) : '']));
}

/** Reports each match of a regex in the text that `where` leaves. */
export function code({ regex, where = 'code', unless, within, replace }: CodeOptions): Check {
  const testedHeads = memoize((_doc: Doc) => new Map<string, boolean>());

  function isExcused(doc: Doc, offset: number): boolean {
    if (!unless) return false;
    const { start, end } = headAround(doc, offset);
    return cached(testedHeads(doc), `${start} ${end}`, () => unless.test(doc.view('code').slice(start, end)));
  }

  function search(doc: Doc, range: Range, outer: Match, context: CheckContext, visit?: Visit<Dialect>): void {
    const searched = SearchedText.of(doc, where);
    const from = searched.fromFile(range.start);
    const text = searched.text.slice(from, searched.fromFile(range.end));
    const toFile = (offset: number): number => searched.toFile(from + offset);
    for (const found of text.matchAll(regex)) {
      const [start, end] = [toFile(found.index), toFile(found.index + found[0].length)];
      const subject = doc.text.slice(start, end);
      // A match of nothing but blanked text, or past the last line end, is a match of nothing that is there.
      if (
        found[0].trim() === '' &&
        (subject.trim() !== '' || (start === doc.text.length && /[\r\n]$|^$/.test(doc.text.slice(-1))))
      )
        continue;
      if (isExcused(doc, start + Math.max(found[0].search(/\S/), 0))) continue;
      const plan: Report['plan'] =
        replace === undefined
          ? undefined
          : (_places, fill) =>
              withLines(fill(replace), (lines) => planTextEdit(doc, { start, end }, lines, where === 'comments'));
      const captures = { ...outer.captures, ...capturesOf(found, doc, toFile) };
      const node = nodeAround(doc.root, start, Math.min(start + 1, end));
      const describe = (): string => `Unexpected ${quote(subject)}.`;
      context.report({ doc, node, start, end, subject, truth: outer.truth, captures, describe, plan }, visit);
    }
  }

  function searchInside(place: DocPlace, match: Match, context: CheckContext): void {
    search(place.doc, bodyOf(place.node), match, context, place.visit);
    if (place.visit.includes.size === 0 || match.truth !== Truth.Yes) return;
    place.walk(
      () => undefined,
      (visit) => context.covers(visit.doc) && search(visit.doc, visit.doc.root, match, context, visit),
    );
  }

  return {
    probes: within?.map((selector) => ({ selector, visit: searchInside, reachesIncludes: true })) ?? [],
    file: within ? undefined : (doc, context) => search(doc, doc.root, YES, context),
    needs: requiredText(regex),
    hasRegex: true,
    lexical: !within,
  };
}
