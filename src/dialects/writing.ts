import type { Node } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { Doc } from './dialect.js';

/** One change that a formatter would make. */
export interface Restyling extends Range {
  text: string;
  /** The lines that are aligned together, where that is the reason. */
  group?: Range;
}

/** A language's standard formatter, as the sorted changes that it would make. */
export interface Formatter {
  spacing(text: string): Restyling[];
  spelling?(doc: Doc): Restyling[];
}

/** What a fix must know of a language to write into it. */
export interface Writing {
  /** Whether a directive is one of a list, told apart by its first argument. */
  repeats?(node: Node): boolean;
  /** A file that it would leave alone before a fix is left alone by it afterwards. */
  formatter?: Formatter;
}
