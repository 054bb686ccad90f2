import type { Doc } from '../dialects/dialect.js';
import { overlaps, touching } from '../fix/edit-map.js';
import type { Spot } from '../graph/symbols.js';
import { nodeAround } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';

/** Sorted, disjoint ranges in each of some files. */
export type RangesByDoc<T extends Range> = ReadonlyMap<Doc, readonly T[]>;

/** A spot, then each include statement on the way to it. Taking away any of them takes the spot out of the config. */
function* route(spot: Spot): Generator<[Doc, number]> {
  yield [spot.visit.doc, spot.offset];
  for (let { via } = spot.visit; via; via = via.visit.via) yield [via.visit.doc, via.node.start];
}

/** The ranges that hold a spot or an include that leads to it. */
export function coversOf<T extends Range>(spot: Spot, ranges: RangesByDoc<T>): T[] {
  const found: T[] = [];
  for (const [doc, offset] of route(spot)) {
    const range = rangeAround(ranges.get(doc) ?? [], offset);
    if (range) found.push(range);
  }
  return found;
}

/** The statement or head at an offset; inside embedded code, its line. */
function extentAt(doc: Doc, offset: number): Range {
  const node = nodeAround(doc.root, offset, offset + 1);
  if (node.type === 'statement') return node;
  if (node.type === 'block' && offset <= node.open) return { start: node.start, end: node.open };
  return { start: offset, end: doc.lines.endOf(doc.lines.lineOf(offset)) };
}

/** The ranges that reach into the statement at a spot, or into an include that leads to it. */
export function changesAt<T extends Range>(spot: Spot, ranges: RangesByDoc<T>): T[] {
  return [...route(spot)].flatMap(([doc, offset]) => {
    const inDoc = ranges.get(doc);
    if (!inDoc || inDoc.length === 0) return [];
    const extent = extentAt(doc, offset);
    return touching(inDoc, extent.start, extent.end).filter((range) => overlaps(range, extent));
  });
}
