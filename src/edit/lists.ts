import { addTo } from '../collections.js';
import type { WordList } from '../dialects/contract/writing.js';
import type { Doc } from '../dialects/dialect.js';
import { NO_LIST } from '../dialects/writing.js';
import { memoize } from '../memoize.js';
import { skipSpace, skipSpaceBack } from '../syntax/chars.js';
import { Flag, type Node, wordBit } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';

// The lists in one node: its own words, those between brackets, and those inside an expression.

export interface List {
  items: Range[];
  /** How many of them the program needs. */
  fewest: number;
  /** The bracket that opens it, if one does, and where that stands. */
  bracket?: string;
  open?: number;
  joiner?: string;
}

/** The list that an item is in, and its index there, by where the item starts. An outer list comes first. */
type Places = Map<number, { list: List; index: number }[]>;

export const listsIn = memoize(
  (doc: Doc, node: Node): List[] => {
    return [
      ...listsOfWords(doc, node),
      ...doc
        .wordRanges(node)
        .flatMap((range, index) => (isExpression(doc, node, index) ? listsInExpression(doc, range) : [])),
    ];
  },
  (_doc, node) => node,
);

export const placesIn = memoize(
  (doc: Doc, node: Node): Places => {
    const places: Places = new Map();
    for (const list of listsIn(doc, node))
      for (const [index, { start }] of list.items.entries()) addTo(places, start, { list, index });
    return places;
  },
  (_doc, node) => node,
);

function isExpression(doc: Doc, node: Node, index: number): boolean {
  if (doc.dialect.grammar.assign?.value !== 'expression') return false;
  // Outside an assignment, as in `where a in ["b"]`, a list is one word.
  return (node.computed & wordBit(index)) !== 0 || doc.text[doc.rangeOfWord(node, index).start] === '[';
}

/** Which of a node's words form a list without brackets around them. */
export function wordListOf(doc: Doc, node: Node): WordList | undefined {
  const own = doc.dialect.writing?.list?.(node);
  if (own || node.type !== 'statement') return own;
  return { from: node.parent?.has(Flag.List) ? 0 : 1, fewest: 1 };
}

/** A word without the comma that a dialect which has no commas of its own reads as part of it. */
export function withoutComma(doc: Doc, { start, end }: Range): Range {
  return { start, end: end - start > 1 && doc.text[end - 1] === ',' ? end - 1 : end };
}

function listsOfWords(doc: Doc, node: Node): List[] {
  const code = doc.view('code');
  const own = wordListOf(doc, node) ?? NO_LIST;
  const bracketed = doc.dialect.writing?.inBrackets?.(node) ?? { from: 0, fewest: 0 };
  const outer: List = { items: [], fewest: own.fewest, joiner: own.joiner };
  const lists = [outer];
  const open = [{ list: outer, words: own }];
  const brackets = doc.dialect.grammar.opensValue ? /[{}]/g : /[[\]()]/g;
  let at = node.start;
  doc.wordRanges(node).forEach((word, index) => {
    const range = withoutComma(doc, word);
    for (const { 0: bracket, index: offset } of code.slice(at, range.start).matchAll(brackets)) {
      if ('[({'.includes(bracket)) {
        const words = bracket === '(' ? own : bracketed;
        const list = { items: [], fewest: words.fewest, bracket, open: at + offset };
        lists.push(list);
        open.push({ list, words });
      } else if (open.length > 1) open.pop();
    }
    at = range.end;
    const { list, words } = open[open.length - 1];
    if (node.words[index] === words.joiner) return;
    if (range.end > range.start && index >= words.from && index < node.words.length - (words.fixed ?? 0))
      list.items.push(range);
  });
  // Where lists have brackets, words without them are one value.
  if (node.has(Flag.Assigned) && doc.dialect.grammar.assign?.lists)
    outer.items.length = Math.min(outer.items.length, 1);
  return lists.filter((list) => hasWholeItems(code, list));
}

/** Among commas or between parentheses or braces, two words with only a blank between them are parts of one item. */
function hasWholeItems(code: string, { items, bracket }: List): boolean {
  const gaps = items.slice(1).map(({ start }, index) => code.slice(items[index].end, start));
  const isParted = bracket === '(' || bracket === '{' || gaps.some((gap) => gap.includes(','));
  return !isParted || gaps.every((gap) => /[,\r\n]/.test(gap));
}

/** The tuples in an expression, and the arguments of its calls. */
function listsInExpression(doc: Doc, range: Range): List[] {
  const code = doc.expressions();
  const lists: List[] = [];
  const open: { list: List | undefined; from: number }[] = [];
  for (const { 0: mark, index } of code.slice(range.start, range.end).matchAll(/[[\](){},]/g)) {
    const at = range.start + index;
    if ('[({'.includes(mark)) {
      // After a name, `(` is a call and `[` an index. Elsewhere `(` only groups.
      const followsName = /[\w\])]/.test(code[at - 1]);
      const isLoop = /^for\s/.test(code.slice(skipSpace(code, at + 1), skipSpace(code, at + 1) + 4));
      const isList = mark === '(' ? followsName : mark === '[' && !followsName && !isLoop;
      const list = isList ? { items: [], fewest: mark === '(' ? 1 : 0, bracket: mark, open: at } : undefined;
      if (list) lists.push(list);
      open.push({ list, from: at + 1 });
      continue;
    }
    const inner = mark === ',' ? open.at(-1) : open.pop();
    if (!inner) continue;
    const start = skipSpace(code, inner.from);
    if (start < at) inner.list?.items.push({ start, end: skipSpaceBack(code, at) });
    inner.from = at + 1;
  }
  return lists;
}
