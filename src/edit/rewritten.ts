import type { Doc } from '../dialects/dialect.js';
import type { EditMap } from './edit-map.js';
import type { Edit, Fix } from './fix.js';

export interface OwnedEdit extends Edit {
  fixes: Fix[];
  /** It only keeps the file formatted: what it touches means what it did, and is no part of the fix's new text. */
  cosmetic?: boolean;
}

/** A file after some fixes, checked against the file before. */
export interface Rewrite {
  before: Doc;
  after: Doc;
  map: EditMap<OwnedEdit>;
}
