import type { DocPlace } from './dialect.js';

export function wordOffsets(place: DocPlace): number[] {
  return place.node.words.map((_, index) => place.word(index).insideQuotes.start);
}
