import { cached, groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import { skipSpace } from '../syntax/chars.js';
import { Flag, type Node, nodeAround, wordBit } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import { touching } from './edit-map.js';
import type { Fix, Plan } from './fix.js';
import { type List, listsIn, placesIn, withoutComma, wordListOf } from './lists.js';
import { planRemoval } from './plan.js';
import { markersOf } from './template-hazards.js';

/** Something that `element` can match. */
export interface Element extends Range {
  word: string;
  computed: boolean;
  /** The items of the lists inside it, if it is an expression such as `toset(["a", "b"])`. */
  inner: Element[];
}

/** A node's arguments, and the entries of a block that is a list. Its name counts where that is one of a list too. */
export function elementsOf(doc: Doc, node: Node): Element[] {
  const inList = node.parent?.has(Flag.List) === true;
  const own = wordElements(doc, node).slice(inList || wordListOf(doc, node)?.from === 0 ? 0 : 1);
  const isList = node.type === 'block' && (node.has(Flag.List) || doc.dialect.writing?.holdsList?.(node));
  const entries = (isList ? node.children : []).flatMap((child) => {
    const words = child.type === 'statement' || child.children.length === 0 ? wordElements(doc, child) : [];
    return node.has(Flag.List) ? words : words.slice(0, 1);
  });
  return [...own, ...entries].filter(({ start, end }) => end > start);
}

/** Whether an expression holds nothing but calls on flat lists, so that their items are all there is to know. */
function isMadeOfLists(doc: Doc, { start, end }: Range): boolean {
  const code = doc.view('bare').slice(start, end);
  return code.includes('[') && /^[\s,)]*$/.test(code.replace(/(?<![\w)\]])\[(?!\s*for\s)[^[\]{}]*\]|\b\w+\(/g, ''));
}

function wordElements(doc: Doc, node: Node): Element[] {
  const ranges = doc.wordRanges(node);
  const elements = ranges.map((written, index): Element => {
    const range = withoutComma(doc, written);
    const word = range.end < written.end ? node.words[index].replace(/,$/, '') : node.words[index];
    const computed = (node.computed & wordBit(index)) !== 0 && !isMadeOfLists(doc, range);
    return { ...range, word, computed, inner: [] };
  });
  for (const places of doc.dialect.grammar.assign?.value === 'expression' ? placesIn(doc, node).values() : []) {
    const { list, index } = places[places.length - 1];
    const item = list.items[index];
    const [outer] = touching(elements, item.start + 1, item.start + 1);
    const source = doc.slice(item);
    const string = /^(["'])((?:(?!\1)[^\\]|\\.)*)\1$/.exec(source)?.[2];
    if (list.bracket !== '[' || !outer || outer.start === item.start || (!string && /[[{]/.test(source))) continue;
    outer.inner.push({ ...item, word: string ?? source, computed: string?.includes('${') ?? true, inner: [] });
  }
  return elements;
}

/** Each element of a list, or argument of a call, that holds an offset, innermost first. */
export function itemsAround(doc: Doc, offset: number): (Range & { list: List })[] {
  const found = new Map<string, Range & { list: List }>();
  for (let holder = nodeAround(doc.root, offset, offset + 1); holder.parent; holder = holder.parent) {
    const { parent } = holder;
    const lists = parent.has(Flag.List) ? [entriesOf(parent), ...listsIn(doc, holder)] : listsIn(doc, holder);
    for (const list of lists) {
      const item = rangeAround(list.items, offset);
      if (item) cached(found, `${item.start} ${item.end}`, () => ({ start: item.start, end: item.end, list }));
    }
  }
  return [...found.values()].sort((a, b) => b.start - a.start || a.end - b.end);
}

function entriesOf({ children, open }: Node): List {
  return { items: children.filter((child) => child.hasWords), fewest: 0, bracket: '[', open };
}

/**
 * Takes the element of a list, or the argument of a call, that stands at `range` in `node`. Which separator goes with
 * it depends on the other elements that go, so `rewrite` decides that.
 */
export function planElementRemoval(doc: Doc, node: Node, range: Range): Plan {
  const { start, end } = range;
  for (let holder = nodeAround(doc.root, start, end); holder.parent; holder = holder.parent) {
    const inList = holder.parent.has(Flag.List) || (holder !== node && doc.dialect.writing?.holdsList?.(holder.parent));
    const isEntry = holder.start === start && (holder.end === end || !holder.parent.has(Flag.List));
    if (inList && isEntry && holder.parent.type === 'block')
      return { ...planRemoval(doc, holder, false), element: true };
    const place = placesIn(doc, holder)
      .get(start)
      ?.find(({ list, index }) => list.items[index].end === end);
    if (!place) continue;
    const fix: Fix = { doc, start, end, gone: [], adds: [], removes: true, inText: true, element: true, place };
    return overdrawn([fix]).get(fix) ?? strandedComma(doc, place.list, place.index) ?? fix;
  }
  const entry = nodeAround(doc.root, start, end);
  const isOfObject = entry !== node && entry.hasWords && entry.start === start && entry.end === end;
  return isOfObject ? { ...planRemoval(doc, entry, false), element: true } : 'It is not an element of a list.';
}

function strandedComma(doc: Doc, { items }: List, index: number): string | undefined {
  const code = doc.view('code');
  if (index === 0 || doc.dialect.writing?.trailingComma || code[skipSpace(code, items[index].end)] === ',')
    return undefined;
  const gap = { start: items[Math.max(index - 2, 0)].end, end: items[index].start };
  const comma = doc.slice(gap).lastIndexOf(',');
  const isApart = comma >= 0 && !doc.parsed.tags.balancedIn(gap.start + comma, gap.end);
  return isApart ? "Its `,` is on the other side of a template's control tag." : undefined;
}

/** The items that are there whichever way a template is expanded. */
const certainItems = memoize(
  (doc: Doc, list: List): Set<Range> => {
    const { items } = list;
    const hasTag = ({ start, end }: Range): boolean =>
      touching(markersOf(doc), start + 1, end - 1).some(({ kind }) => kind === 'tag');
    return new Set(items.filter((item) => !hasTag(item) && doc.parsed.tags.balancedIn(items[0].start, item.start)));
  },
  (_doc, list) => list,
);

/** The removals that would leave a list with fewer elements than its program needs. The last ones stay. */
export function overdrawn(fixes: readonly Fix[]): Map<Fix, string> {
  const held = new Map<Fix, string>();
  for (const [list, own] of groupBy(fixes, (fix) => fix.place?.list)) {
    if (!list || list.fewest === 0) continue;
    const items = certainItems(own[0].doc, list);
    const reason =
      list.fewest === 1 ? 'It is the last element, and one is needed.' : `At least ${list.fewest} elements are needed.`;
    let left = items.size;
    for (const fix of own) {
      const cost = Number(items.has(list.items[fix.place?.index ?? 0]));
      if (left - cost < list.fewest) held.set(fix, reason);
      else left -= cost;
    }
  }
  return held;
}
