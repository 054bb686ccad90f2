import type { Doc } from '../dialects/dialect.js';
import type { Node } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { List } from './lists.js';

/** A range of the old text and what replaces it. Nothing is ever reprinted, so nothing else can change. */
export interface Edit extends Range {
  text: string;
  /** What the new text must parse as: whole `nodes` (the default), only `comments`, or any `text`. */
  yields?: 'nodes' | 'comments' | 'text';
}

/** One planned change to one file. Its range is what it claims against other fixes. */
export interface Fix extends Range {
  doc: Doc;
  /** The sibling nodes that it takes away, and those that its text brings. */
  gone: Node[];
  adds: Node[];
  /** Its edits. A removal has none, since what it tidies away depends on the removals around it. */
  edits?: Edit[];
  /** Whether the range is taken out of the config: removed, or commented out. */
  removes: boolean;
  /** A removal that leaves the comment lines above it. */
  keepsComments?: boolean;
  /** A removal that leaves even the comment at the end of its line. */
  keepsLineComment?: boolean;
  /** For a change to an included file on behalf of a block that includes it: how many such places must all want it. */
  users?: number;
  /** The block that it adds a child to. */
  appendsTo?: Node;
  /** A removal from the inside of a statement or of embedded code. */
  inText?: boolean;
  /** A removal of one element of a list. */
  element?: true;
  /** Where that element stands, unless it is a node of its own. */
  place?: { list: List; index: number };
}

/** A fix, or the reason why it is held back. */
export type Plan = Fix | string;

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const parts: string[] = [];
  let at = 0;
  for (const edit of edits) {
    parts.push(text.slice(at, edit.start), edit.text);
    at = edit.end;
  }
  parts.push(text.slice(at));
  return parts.join('');
}

/** Text to delete, and the removals that it serves. */
export interface Cut extends Range {
  fixes: Fix[];
}
