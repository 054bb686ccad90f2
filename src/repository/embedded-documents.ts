import type { Embedded } from '../embedded/embedded.js';

/** One container's documents, by their paths. */
export type Documents = ReadonlyMap<string, Embedded>;

/** The documents of some containers. */
export type EmbeddedByContainer = ReadonlyMap<string, Documents>;

export const NO_DOCUMENTS: Documents = new Map();

export function byPath(documents: Embedded[]): Documents {
  return documents.length > 0 ? new Map(documents.map((one) => [one.info.path, one])) : NO_DOCUMENTS;
}
