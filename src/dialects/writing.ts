import type { Node } from '../syntax/node.js';
import type { Test, WordList } from './contract/writing.js';

export function passes(test: Test | undefined, node: Node): boolean {
  return test instanceof RegExp ? test.test(node.words.join(' ')) : (test?.(node) ?? true);
}

/** A test for a name, written as a list of words or patterns. */
export function oneOf(names: string, flags = ''): RegExp {
  return new RegExp(`^(?:${names.trim().split(/\s+/).join('|')})$`, flags);
}

export function childNamed({ children }: Node, name: string): Node | undefined {
  return children.find((child) => child.name === name);
}

export function isTopLevel({ parent }: Node): boolean {
  return parent?.type === 'root';
}

/** For a statement whose words are not a list at all. */
export const NO_LIST: WordList = { from: Number.POSITIVE_INFINITY, fewest: 0 };
