import type { Document } from '../../syntax/document.js';
import type { Language } from '../../syntax/grammar.js';
import type { Node } from '../../syntax/node.js';
import type { Range } from '../../syntax/spans.js';

/** One change that a formatter would make. */
export interface Restyling extends Range {
  text: string;
  /** The lines that are aligned together, where that is the reason. */
  group?: Range;
}

/** A language's standard formatter, as the sorted changes that it would make. */
export interface Formatter<L extends Language> {
  spacing(text: string): Restyling[];
  spelling?(doc: Document<L>): Restyling[];
}

/** The words of a node that are a list. */
export interface WordList {
  /** The index of the first, and how many words after the last are not part of it. */
  from: number;
  fixed?: number;
  /** How many the program needs. */
  fewest: number;
  /** The word that stands between them, if one does. */
  joiner?: string;
}

/** A pattern for a node's words, parted by spaces, or any test of the node. */
export type Test = RegExp | ((node: Node) => boolean);

/** New text that would be refused, or not do what it should, on the wrong side of some sibling. */
export interface Precedence {
  /** The block that it is added to. The top level has no words. */
  in?: Test;
  adding?: Test;
  before?: RegExp | ((sibling: Node, added: Node) => boolean);
  /** It stays behind these, whatever it is to go before. */
  after?: RegExp;
}

/** What a fix must know of a language to write into it. */
export interface Writing<L extends Language> {
  /** New text goes before the first sibling that one of these names, and else last. */
  order?: Precedence[];
  /** The name that a node defines, where a definition belongs before its uses. */
  defines?(node: Node): string | undefined;
  /**
   * The words that say which setting a child of `block` is: `set` replaces the one that has the same. By default they
   * are its name, or a block's whole head. `source` is how it starts in the text.
   */
  setting?(node: Node, block: Node, source: string): string[] | undefined;
  /** Whether a block, once it has lost all its children, is as good as absent. By default it is. */
  prunable?(block: Node): boolean;
  /** How an expression is written inside a string. */
  interpolate?(expression: string): string;
  /** A node's list, if it is not all the arguments of a statement, of which one must stay. */
  list?(node: Node): WordList | undefined;
  /** The same for the words between its square brackets. By default they are a list that may be empty. */
  inBrackets?(node: Node): WordList | undefined;
  /** Whether a block's children are the entries of a list. */
  holdsList?(block: Node): boolean;
  /** Whether only blanks part those entries if they are on one line, where a line end parts other nodes. */
  listsOnLine?(block: Node): boolean;
  /** A comma may follow the last element of a list. */
  trailingComma?: boolean;
  /** Marks a comment that the program keeps with the statement after it. */
  annotation?: RegExp;
  /** A file that it would leave alone before a fix is left alone by it afterwards. */
  formatter?: Formatter<L>;
  /** The names of blocks that carry on the block before them. */
  chains?: string[];
  /** Whether a `,` must stand between this node and a new one after it, where commas are otherwise optional. */
  needsComma?(node: Node, doc: Document<L>): boolean;
  /** The names that make up the list which a directive belongs to, if a block inherits it only while it has none. */
  inheritedList?(name: string): string[] | undefined;
  /** How to write a node that a plugin made, without its braces, where the usual way would be wrong. */
  write?(words: string[], isBlock: boolean, asWord: (word: string) => string): string | undefined;
}
