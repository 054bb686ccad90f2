import { addTo } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { memoize } from '../memoize.js';
import { eachNode, type Node } from '../syntax/node.js';
import type { AppliedFixes } from './applied-fixes.js';

// Where to look first for the fixes that cause a problem. A wrong guess costs only time.

const byWord = memoize(({ fixes }: AppliedFixes): Map<string, Fix[]> => {
  const index = new Map<string, Fix[]>();
  for (const fix of fixes) {
    const words = new Set<string>();
    const note = (node: Node): void => {
      for (const word of node.words) words.add(word);
    };
    for (const node of [...fix.gone, ...fix.adds]) {
      note(node);
      eachNode(node, note);
      if (node.parent) note(node.parent);
    }
    for (const word of words) addTo(index, word, fix);
  }
  return index;
});

/** The fixes that take away or write the rarest of some words. */
export function fixesNaming(applied: AppliedFixes, texts: string[]): Fix[] {
  const words = texts.flatMap((text) => [text, text.slice(text.lastIndexOf(' ') + 1)]);
  const lists = words.map((word) => byWord(applied).get(word) ?? []);
  return lists.filter(({ length }) => length > 0).sort((a, b) => a.length - b.length)[0] ?? [];
}

/** The fixes in a node of the new tree. */
export function fixesInNew(applied: AppliedFixes, { path }: Doc, node: Node): Fix[] {
  const margin = node.parent ? 0 : 1;
  const [start, last] = [applied.newAnchor(path, node.start), applied.newAnchor(path, node.end - 1)];
  return applied.fixesIn(path, { start: start - margin, end: last + 1 + margin * 2 ** 30 });
}

/** The fixes in a node of the new tree, then in each block around it, then in its group of files. */
export function* fixesAround(applied: AppliedFixes, doc: Doc, node: Node): Generator<Fix[]> {
  for (let around: Node | undefined = node; around; around = around.parent) yield fixesInNew(applied, doc, around);
  const { groups } = applied.before;
  yield applied.fixes.filter((fix) => groups.of(fix.doc.path) === groups.of(doc.path));
}
