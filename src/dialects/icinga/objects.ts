import { memoize } from '../../memoize.js';
import { type Node, wordBit } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import { rootOf } from '../reading-order.js';

// Objects, templates and apply rules, as far as they can be read without running the language.

export interface Item {
  place: DocPlace;
  keyword: string;
  type: string;
  /** What it may be called: its text, or `$Name` for a constant and then its value. None if it is computed. */
  names: string[];
  /** Its statements, those inside conditions too. */
  body: DocPlace[];
}

const CONTROL = /^(?:if|else|for|while|try|except)$/;

const constantsOf = memoize((root: DocPlace): Map<string, string> => {
  const constants = new Map<string, string>();
  for (const { node, doc } of root.children()) {
    const found = node.name === 'const' ? /^const\s+(\w+)\s*=\s*"([^"\\]*)"[;,]?$/.exec(doc.slice(node)) : null;
    if (found) constants.set(found[1], found[2]);
  }
  return constants;
});

export function offsetOf(place: DocPlace, index: number): number {
  return place.word(index).insideQuotes.start;
}

/** The names that a word may stand for. */
function meaningsOf(place: DocPlace, word: string, isText: boolean): string[] {
  if (isText) return place.doc.template?.inWord.test(word) ? [] : [word];
  const value = constantsOf(rootOf(place)).get(word);
  return /^[A-Z]\w*$/.test(word) ? [`$${word}`, ...(value === undefined ? [] : [value])] : [];
}

/** The same for a word of a head or an `import`, which is not parsed as an expression. */
export function nameAt(place: DocPlace, index: number): string[] {
  const { node, doc } = place;
  if (index >= node.words.length || /^[+(]/.test(node.words[index + 1] ?? '')) return [];
  return meaningsOf(place, node.words[index], doc.text[offsetOf(place, index) - 1] === '"');
}

/** The same for a word of an attribute's value. */
export function valueAt(place: DocPlace, index: number): string[] {
  const { words, computed } = place.node;
  // The words past a certain number share the mark of an expression.
  const isText = index < 29 ? (computed & wordBit(index)) === 0 : place.doc.text[offsetOf(place, index) - 1] === '"';
  return index < words.length ? meaningsOf(place, words[index], isText) : [];
}

export function attributeOf({ name }: Node): string {
  return name.replace(/^this\./, '').replace(/[.[].*/s, '');
}

function statementsIn(block: DocPlace): DocPlace[] {
  return block.children().flatMap((place) => (CONTROL.test(place.node.name) ? statementsIn(place) : place));
}

export function itemAt(place: DocPlace): Item | undefined {
  const { type, words } = place.node;
  if (type !== 'block' || words.length < 2 || !/^(?:object|template|apply)$/.test(words[0])) return undefined;
  return itemOfBlock(place);
}

const itemOfBlock = memoize((place: DocPlace): Item => {
  const [keyword, type] = place.node.words;
  const names = keyword === 'apply' && isLoop(place.node) ? [] : nameAt(place, 2);
  return { place, keyword, type, names, body: statementsIn(place) };
});

export function isLoop({ words }: Node): boolean {
  return words.slice(2).some((word) => /^for(?:\(|$)/.test(word));
}

/** The item whose attribute a statement is. */
export function itemAround(place: DocPlace): Item | undefined {
  const holder = place.closest(({ name }) => !CONTROL.test(name));
  return holder && itemAt(holder);
}

export const itemsIn = memoize((root: DocPlace): Item[] => statementsIn(root).flatMap((place) => itemAt(place) ?? []));

export function settingOf({ body }: Item, attribute: string): DocPlace | undefined {
  return body.findLast(({ node }) => attributeOf(node) === attribute);
}

/** The names that an attribute holds. */
export function valuesOf(item: Item, attribute: string): string[] {
  const places = item.body.filter(({ node }) => attributeOf(node) === attribute);
  return places.flatMap((place) => place.node.words.flatMap((_, index) => (index > 0 ? valueAt(place, index) : [])));
}
