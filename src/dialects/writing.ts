import type { Node } from '../syntax/node.js';

/** What a fix must know of a language to write into it. */
export interface Writing {
  /** Whether a directive is one of a list, told apart by its first argument. */
  repeats?(node: Node): boolean;
}
