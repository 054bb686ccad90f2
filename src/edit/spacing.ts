import type { Doc } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import { eachNode, type Node } from '../syntax/node.js';
import { continuesChain } from './hazards.js';

// Whether a file sets its blocks apart with blank lines.

/** What the neighbours do, for a pair of two blocks and for a block beside a statement. */
interface Habit {
  blocks?: boolean;
  mixed?: boolean;
}

export function hasBlankLine({ text }: Doc, start: number, end: number): boolean {
  return /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text.slice(start, end));
}

/** Adds what a block's children show to what is known. The last pair of each kind decides. */
function learn(doc: Doc, block: Node, habit: Habit): Habit {
  let previous: Node | undefined;
  for (const node of block.children) {
    if (!node.hasWords) continue;
    const isOnNewLine = previous && doc.lines.lineOf(previous.end) < doc.lines.lineOf(node.start);
    if (previous && isOnNewLine && !continuesChain(doc, node) && (previous.type === 'block' || node.type === 'block'))
      habit[previous.type === node.type ? 'blocks' : 'mixed'] = hasBlankLine(doc, previous.end, node.start);
    previous = node;
  }
  return habit;
}

/** The habits of the blocks of each name, for one that has too few children to show any. */
const habitsByName = memoize((doc: Doc): Map<string, Habit> => {
  const habits = new Map<string, Habit>();
  eachNode(doc.root, (node) => {
    if (node.children.length > 1) habits.set(node.name, learn(doc, node, habits.get(node.name) ?? {}));
  });
  return habits;
});

/** Whether a blank line belongs between two children of `block`, one of which is new. */
export function standApart(doc: Doc, block: Node, first: Node, second: Node): boolean {
  if ((first.type !== 'block' && second.type !== 'block') || continuesChain(doc, second)) return false;
  const verdict = ({ blocks, mixed }: Habit = {}): boolean | undefined =>
    first.type === second.type ? (blocks ?? mixed) : (mixed ?? blocks);
  const own = verdict(learn(doc, block, {}));
  if (own !== undefined || block.type === 'root') return own === true;
  return verdict(habitsByName(doc).get(block.name)) === true;
}
