import type { Block, Root, Statement } from './tree.js';
/**
 * The nodes below `tree` that a selector matches, in source order. A match that rests on an unknown value is left out.
 * Throws an error that shows the fault if the selector is not valid.
 */
export declare function select(tree: Root | Block | Statement, selector: string): (Block | Statement)[];
